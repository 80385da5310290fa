// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CONTOUR_IMAGE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CONTOUR_IMAGE_IMPL_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/caps/crop.h>
#include <CGAL/Blended_charts/internal/contour/Part_selector.h>
#include <CGAL/Blended_charts/internal/contour/Sampled_grid.h>
#include <CGAL/Blended_charts/internal/contour/collapse_short_edges.h>
#include <CGAL/Blended_charts/internal/contour/contour_from_seeds.h>
#include <CGAL/Blended_charts/internal/contour/remove_isolated_zeros.h>
#include <CGAL/Blended_charts/internal/image/Placed_volume.h>
#include <CGAL/Blended_charts/internal/image/Spline_field.h>
#include <CGAL/Blended_charts/internal/image/close_handles.h>
#include <CGAL/Blended_charts/internal/image/contour_image.h>
#include <CGAL/Blended_charts/internal/image/find_object.h>
#include <CGAL/Blended_charts/internal/image/keep_volumes.h>
#include <CGAL/Blended_charts/internal/image/prune_regions.h>
#include <CGAL/Blended_charts/internal/image/reduce_noise.h>
#include <CGAL/Blended_charts/internal/image/settle_thin_sheets.h>
#include <CGAL/Blended_charts/internal/image/smooth_mask.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The most pairs of neighbouring voxels that a surface may pass between.
inline constexpr std::size_t most_image_crossings = 4'000'000;

CGAL_BLENDED_CHARTS_INLINE void check_image(const Voxel_image& image) {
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

/// The grid with `split` cells to a voxel.
inline Grid grid_for_volume(const Volume& volume, double split) {
  Grid grid{{{}, volume.position(volume.values.size() - 1)}};
  for (int axis = 0; axis < 3; ++axis)
    grid.cells[axis] =
        Index(std::clamp(std::round(split * grid.box.high[axis]), 1.0, double(most_cells_per_axis)));
  return grid;
}

/// A point in each cell of `grid` between two voxels of opposite signs.
inline std::vector<Vec3> seeds_between_voxels(const Volume& volume, const Grid& grid) {
  const Vec3 cell = grid.cell_extent();
  std::vector<Vec3> seeds;
  volume.for_each_pair([&](std::size_t a, std::size_t b, int axis) {
    if (is_inside(volume.values[a]) == is_inside(volume.values[b]))
      return;
    const Vec3 start = volume.position(a);
    const auto steps = int(std::ceil(1 / cell[axis]));
    for (int i = 0; i < steps; ++i)
      seeds.emplace_back(start)[axis] += (i + 0.5) / steps;
  });
  return seeds;
}

/// Removes the specks and the unwanted parts of an object, and makes its voxels coarse enough to be fitted.
/// Returns whether they were made coarser.
inline bool simplify_object(Placed_volume& image, const Contour_options& options, Selection_report& report) {
  // A larger surface would take minutes to follow within half a voxel.
  constexpr std::size_t most_crossings_by_default = 700'000;
  // The largest parts about a box need not be the largest in it.
  Part_choice parts = options.parts;
  if (options.crop_box && parts.count)
    parts.count = (std::max)(*parts.count, most_image_parts);
  image.crop(options.closes);
  for (bool is_coarser = false;; is_coarser = true) {
    // Zeros, which averaging may give, count as background.
    for (float& value : image.volume.values)
      value = value == 0 ? Volume::least_magnitude : value;
    // Caps will join the surfaces of a solid that reaches the image's edge.
    if (options.closes)
      image.pad(true);
    cancellation_point();
    Region_pruner(image.volume, image.spacing()).prune(parts, report);
    if (options.closes)
      image.unpad();
    image.crop(options.closes);
    if (options.resolution || image.volume.crossings(0) <= most_crossings_by_default || !image.coarsen())
      return is_coarser;
  }
}

/// Keeps the surface a little way from the centres of voxels, so that marching cubes makes no slivers.
inline void keep_off_centres(Volume& volume) {
  constexpr float least_ratio = 0.05F;
  volume.for_each_pair([&](std::size_t a, std::size_t b, int) {
    float &first = volume.values[a], &second = volume.values[b];
    if (is_inside(first) != is_inside(second)) {
      first = std::copysign((std::max)(std::abs(first), least_ratio * std::abs(second)), first);
      second = std::copysign((std::max)(std::abs(second), least_ratio * std::abs(first)), second);
    }
  });
}

CGAL_BLENDED_CHARTS_INLINE Triangles contour_volume(Volume volume, std::optional<double> split,
                                                    bool is_rough) {
  constexpr double fewest_cells = 20'000, finest_split = 16;
  const auto crossings = double(volume.crossings(0));
  if (!split)
    split = (std::min)(finest_split, std::ceil(std::sqrt(fewest_cells / (std::max)(crossings, 1.0))));
  const Grid grid = grid_for_volume(volume, *split);
  if (crossings > double(most_crossed_cells) * squared(max_norm(grid.cell_extent())))
    throw_grid_too_fine();
  // Where sheets come within a cell of each other, collapsing the slivers could make them cross.
  const bool avoids_slivers = is_rough && split == 1.0;
  if (avoids_slivers)
    keep_off_centres(volume);
  const std::vector<Vec3> seeds = seeds_between_voxels(volume, grid);
  cancellation_point();
  Triangles mesh = contour_from_seeds(Spline_field(std::move(volume)), grid, seeds);
  if (!avoids_slivers)
    collapse_short_edges(mesh);
  cancellation_point();
  remove_isolated_zeros(mesh, grid);
  return mesh;
}

/// As `contour_volume()`, but the surface goes straight on from the outermost voxels to their outer faces,
/// and is capped there.
inline Triangles capped_contour(Volume volume, std::optional<double> split, bool is_rough) {
  Placed_volume image{std::move(volume), {}};
  const Box whole = image.extent;
  image.pad(false);
  const bool has_solid_corner = is_inside(image.volume.values[0]);
  Triangles mesh = contour_volume(std::move(image.volume), split, is_rough);
  for (Vec3& point : mesh.points)
    point -= Vec3{1, 1, 1};
  clip_to_box(mesh, whole);
  if (has_solid_corner || !Adjacency(mesh).is_closed())
    cap_on_walls(mesh, whole);
  return mesh;
}

/// \throws Invalid_parameter if the voxels in and about `box` have no surface between them.
inline void crop_image(Placed_volume& image, const Box& box) {
  const Box extent = mapped(image.extent, [&](const Vec3& p) { return image.frame.to_space(p); });
  if (!image.crop_to(box) || image.volume.crossings(0) == 0)
    throw_empty_box(box, extent);
}

CGAL_BLENDED_CHARTS_INLINE Image_contour contour_image(Voxel_image image, const Contour_options& options) {
  options.check();
  check_image(image);
  std::optional<double> split;
  if (options.resolution)
    split = *options.resolution / double(*std::max_element(image.size.begin(), image.size.end()) - 1);
  Placed_volume placed{{image.size, std::move(image.values)}, Image_frame::of(image)};
  Volume& volume = placed.volume;

  Image_contour contour;
  contour.object = find_object(volume, std::exchange(image.exact_values, {}), placed.spacing(), options);

  cancellation_point();
  if (contour.object.is_mask) {
    contour.was_upsampled = !options.resolution && placed.undo_upsampling();
  } else {
    // Blurring and averaging lower the noise, but not its power at the wavelengths that they leave.
    contour.noise = {surface_noise(volume) * placed.shortest_side(), placed.shortest_side()};
    reduce_noise(volume);
  }
  // The threshold and the noise are those of the whole image, so that a box does not change the shape.
  if (options.crop_box)
    crop_image(placed, *options.crop_box);
  contour.is_coarsened = simplify_object(placed, options, contour.selection);
  cancellation_point();
  contour.voxel_size = placed.shortest_side();
  // Rounding to whole voxels leaves this much noise, even where the steps have been smoothed out of sight.
  constexpr double noise_of_steps = 0.18;
  if (contour.object.is_mask)
    contour.noise = {noise_of_steps * contour.voxel_size, contour.voxel_size};
  if (const std::size_t crossings = volume.crossings(0); crossings > most_image_crossings)
    throw Invalid_target(message("the surface passes between ", crossings,
                                 " pairs of voxels, and the limit is ", most_image_crossings,
                                 ": leave the grid resolution to be chosen, or crop the image"));
  if (!options.keeps_handles)
    contour.selection.closed_handles = close_handles(volume);
  if (contour.object.is_mask)
    smooth_mask(volume, placed.spacing());

  cancellation_point();
  const bool is_rough =
      !options.keeps_handles && contour.selection.closed_handles + contour.selection.small_parts > 0;
  if (is_rough)
    settle_thin_sheets(volume);
  if (!options.keeps_handles)
    join_across_saddles(volume);

  const Box whole_voxels = placed.voxels().padded(0.5);
  contour.mesh = (options.closes ? capped_contour : contour_volume)(std::move(volume), split, is_rough);
  if (contour.mesh.faces.empty())
    throw Invalid_target("the image's surface is too small for the grid: choose another iso value or other "
                         "labels, or raise the grid resolution");
  if (contour.object.is_mask)
    keep_volumes(contour.mesh, whole_voxels);
  // Voxels that were made coarser may reach beyond the image.
  if (options.closes)
    crop(contour.mesh, placed.extent, true);
  for (Vec3& point : contour.mesh.points)
    point = placed.frame.to_space(point);
  if (placed.frame.determinant() < 0)
    reverse_faces(contour.mesh);

  if (options.crop_box)
    crop(contour.mesh, *options.crop_box, options.closes);

  Part_selector selector(contour.mesh);
  const double least_area =
      options.parts.count ? 0 : crumb_area(selector.largest_area(), squared(contour.voxel_size));
  std::move(selector).select({options.parts.count.value_or(most_image_parts), options.parts.fills},
                             contour.selection, least_area);
  return contour;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CONTOUR_IMAGE_IMPL_H
