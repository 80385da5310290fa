// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CONTOUR_IMAGE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CONTOUR_IMAGE_H

#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/contour/Contour_options.h>
#include <CGAL/Blended_charts/internal/contour/collapse_short_edges.h>
#include <CGAL/Blended_charts/internal/contour/contour_from_seeds.h>
#include <CGAL/Blended_charts/internal/image/Image_frame.h>
#include <CGAL/Blended_charts/internal/image/Spline_field.h>
#include <CGAL/Blended_charts/internal/image/default_iso_value.h>
#include <CGAL/Blended_charts/internal/image/reduce_noise.h>
#include <CGAL/Blended_charts/internal/image/smooth_mask.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The most pairs of neighbouring voxels that a surface may pass between.
inline constexpr std::size_t most_image_crossings = 4'000'000;

inline void check_image(const Voxel_image& image) {
  const auto [x, y, z] = image.size;
  if (x < 2 || y < 2 || z < 2 || double(x) * double(y) * double(z) != double(image.values.size()))
    throw Invalid_parameter(
        message("an image needs two voxels or more along each axis, and a value for each; this has ", x,
                " x ", y, " x ", z, " voxels and ", image.values.size(), " values"));
  if (image.values.size() >= no_index)
    throw Invalid_parameter(message("an image must have fewer than ", no_index, " voxels: crop it"));
  if (!Image_frame::of(image).is_valid())
    throw Invalid_parameter("the image's origin and axes must be finite, and its voxels must not be flat");
}

/// Gives the voxels that are not numbers the lowest value, and clamps infinite ones. Returns the range.
inline std::pair<float, float> fill_gaps(Volume& volume) {
  float lowest = std::numeric_limits<float>::max(), highest = -lowest;
  bool has_nan = false;
  for (const float value : volume.values) {
    has_nan = has_nan || std::isnan(value);
    if (std::isfinite(value)) {
      lowest = std::min(lowest, value);
      highest = std::max(highest, value);
    }
  }
  // A mask may be stored as ones in a sea of gaps.
  if (lowest == highest && has_nan)
    lowest = std::min(0.0F, highest - 1);
  if (lowest >= highest)
    throw Invalid_target("the image has no surface: all its voxels have the same value, or none");
  for (float& value : volume.values)
    value = value > lowest ? std::min(value, highest) : lowest;
  return {lowest, highest};
}

/// Makes `level` the zero of `volume`, with positive values on the side that most of its outermost voxels
/// have. Returns whether one side has a single value, so that the voxels tell on which side they are and no
/// more.
inline bool make_signed(Volume& volume, double level, float lowest, float highest) {
  bool has_dark_shades = false, has_bright_shades = false;
  for (float& value : volume.values) {
    // The extremes count as on their own side of a level that equals them.
    const bool is_dark = value < level || value == lowest;
    has_dark_shades = has_dark_shades || (is_dark && value != lowest);
    has_bright_shades = has_bright_shades || (!is_dark && value != highest);
    const float size = std::max(float(std::abs(value - level) / (double(highest) - lowest)), 1e-30F);
    value = is_dark ? -size : size;
  }

  long vote = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const std::size_t stride = volume.stride(axis), block = stride * volume.size[axis];
    for (std::size_t first = 0; first < volume.values.size(); first += block)
      for (std::size_t voxel = first; voxel < first + stride; ++voxel)
        vote += long(volume.values[voxel] > 0) - long(volume.values[voxel + block - stride] < 0);
  }
  if (vote <= 0)
    for (float& value : volume.values)
      value = -value;
  return !has_dark_shades || !has_bright_shades;
}

/// The grid of the voxels, split for a small surface and coarsened for a huge one.
inline Grid grid_for_volume(const Volume& volume, std::size_t crossings, const Contour_options& options) {
  constexpr double fewest_cells = 20'000, most_cells = 1'000'000, finest_split = 16;
  const Box box{{}, {double(volume.size[0] - 1), double(volume.size[1] - 1), double(volume.size[2] - 1)}};
  const double split = double(crossings) > most_cells
                           ? std::sqrt(most_cells / double(crossings))
                           : std::min(finest_split, std::ceil(std::sqrt(fewest_cells / double(crossings))));
  return Grid::with_resolution(
      box,
      Index(std::min<double>(options.resolution.value_or(split * max_norm(box.high)), most_cells_per_axis)));
}

/// A point in each cell of `grid` between two voxels of opposite signs.
inline std::vector<Vec3> seeds_between_voxels(const Volume& volume, const Grid& grid) {
  const Vec3 cell = grid.cell_extent();
  std::vector<Vec3> seeds;
  volume.for_each_pair([&](std::size_t a, std::size_t b, int axis) {
    if (is_inside(volume.values[a]) == is_inside(volume.values[b]))
      return;
    const Vec3 start{double(volume.coordinate(a, 0)), double(volume.coordinate(a, 1)),
                     double(volume.coordinate(a, 2))};
    const auto steps = int(std::ceil(1 / cell[axis]));
    for (int i = 0; i < steps; ++i)
      seeds.emplace_back(start)[axis] += (i + 0.5) / steps;
  });
  return seeds;
}

struct Image_contour {
  Triangles mesh;
  double iso_value = 0;
};

/// A level set of the smooth interpolant of `image`, in space, with normals that point out of the object.
inline Image_contour contour_image(Voxel_image image, const Contour_options& options) {
  options.check();
  check_image(image);
  const Image_frame frame = Image_frame::of(image);
  Volume volume{image.size, std::move(image.values)};
  const auto [lowest, highest] = fill_gaps(volume);
  const double level = options.iso_value ? *options.iso_value : default_iso_value(volume, lowest, highest);
  if (level < lowest || level > highest)
    throw Invalid_target(message("the image has no surface at the iso value ", level, ": choose one between ",
                                 lowest, " and ", highest));

  const bool is_mask = make_signed(volume, level, lowest, highest);
  if (!is_mask)
    reduce_noise(volume);
  const std::size_t crossings = volume.crossings(0);
  if (crossings > most_image_crossings)
    throw Invalid_target(message("the surface at the iso value ", level, " passes between ", crossings,
                                 " pairs of voxels, and the limit is ", most_image_crossings,
                                 ": choose a value clear of the noise, or crop the image"));
  if (is_mask)
    smooth_mask(volume, {norm(frame.axes[0]), norm(frame.axes[1]), norm(frame.axes[2])});

  const Grid grid = grid_for_volume(volume, crossings, options);
  if (double(crossings) > double(most_crossed_cells) * squared(max_norm(grid.cell_extent())))
    throw_grid_too_fine();
  const std::vector<Vec3> seeds = seeds_between_voxels(volume, grid);
  Triangles mesh = contour_from_seeds(Spline_field(std::move(volume)), grid, seeds);
  collapse_short_edges(mesh);
  remove_isolated_zeros(mesh, grid);
  if (mesh.faces.empty())
    throw Invalid_target(
        message("the image's surface at the iso value ", level,
                " is too small for the grid: change the iso value, or raise the grid resolution"));
  for (Vec3& point : mesh.points)
    point = frame.to_space(point);
  if (frame.determinant() < 0)
    reverse_faces(mesh);
  return {std::move(mesh), level};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CONTOUR_IMAGE_H
