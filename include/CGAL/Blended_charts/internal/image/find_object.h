// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_FIND_OBJECT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_FIND_OBJECT_H

#include <CGAL/Blended_charts/internal/contour/Contour_options.h>
#include <CGAL/Blended_charts/internal/image/Image_object.h>
#include <CGAL/Blended_charts/internal/image/default_iso_value.h>
#include <CGAL/Blended_charts/internal/image/labels.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Gives the voxels that are not numbers the lowest value, and clamps infinite ones. Returns the range.
inline std::pair<double, double> fill_gaps(Volume& volume, const Exact_values& values) {
  double lowest = (std::numeric_limits<float>::max)(), highest = -lowest;
  bool has_nan = false;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const double value = values[i];
    has_nan = has_nan || is_nan(value);
    if (is_finite(value)) {
      lowest = (std::min)(lowest, value);
      highest = (std::max)(highest, value);
    }
  }
  // A mask may be stored as ones in a sea of gaps.
  if (lowest == highest && has_nan)
    lowest = (std::min)(0.0, highest - 1);
  if (lowest >= highest)
    throw Invalid_target("the image has no surface: all its voxels have the same value, or none");
  for (float& value : volume.values)
    value = value > float(lowest) ? (std::min)(value, float(highest)) : float(lowest);
  return {lowest, highest};
}

/// Makes `level` the zero of `volume`, with the dark voxels negative. Returns whether one side has a single
/// value, so that the voxels tell on which side they are and no more.
inline bool make_signed(Volume& volume, const Exact_values& values, double level, double lowest,
                        double highest) {
  bool has_dark_shades = false, has_bright_shades = false;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const double value = values[i];
    // The extremes count as on their own side of a level that equals them.
    const bool is_dark = value < level || value == lowest;
    has_dark_shades = has_dark_shades || (is_dark && value != lowest);
    has_bright_shades = has_bright_shades || (!is_dark && value != highest);
    const auto size = float(std::abs(value - level) / (highest - lowest));
    volume.values[i] = (is_dark ? -1.0F : 1.0F) * (std::max)(size, Volume::least_magnitude);
  }
  return !has_dark_shades || !has_bright_shades;
}

/// The share of the walls of the image, by area, that the positive voxels have.
inline double positive_wall_share(const Volume& volume, const Vec3& spacing) {
  double positive = 0, total = 0;
  volume.for_each_on_walls([&](std::size_t voxel, int axis) {
    positive += volume.values[voxel] > 0 ? 1 / spacing[axis] : 0;
    total += 1 / spacing[axis];
  });
  return positive / total;
}

inline bool has_every_corner(const Volume& volume, Inside side) {
  for (unsigned corner = 0; corner < 8; ++corner) {
    std::size_t voxel = 0;
    for (unsigned axis = 0; axis < 3; ++axis)
      voxel += (corner >> axis & 1U) * (volume.size[axis] - 1) * volume.stride(int(axis));
    if ((volume.values[voxel] > 0) != (side == Inside::above))
      return false;
  }
  return true;
}

/// Takes for the outside the side that has most of the walls. But an object that is to be capped may be
/// cropped so tightly that it has those, so the `usual` side then stays the solid unless it also has every
/// corner.
inline void guess_inside(const Volume& volume, const Vec3& spacing, bool is_to_be_capped, Inside usual,
                         Image_object& object) {
  const double share = positive_wall_share(volume, spacing);
  object.inside = share > 0.5 ? Inside::below : Inside::above;
  if (is_to_be_capped && !has_every_corner(volume, usual))
    object.inside = usual;
  object.is_inside_in_doubt = object.inside != usual || (is_to_be_capped && share > 0 && share < 1);
}

/// Makes `volume` negative in the object and positive elsewhere. `exact` is as in a `Voxel_image`.
inline Image_object find_object(Volume& volume, const std::vector<double>& exact, const Vec3& spacing,
                                const Contour_options& options) {
  const Exact_values values(volume.values, exact);
  const auto [lowest, highest] = fill_gaps(volume, values);
  Image_object object;
  if (is_label_map(values))
    object.labels = distinct_values(values);
  if (!options.labels.empty()) {
    select_labels(volume, values, options.labels, object.labels);
    return object;
  }

  const double level = options.iso_value          ? *options.iso_value
                       : object.labels.size() > 1 ? (object.labels[0] + object.labels[1]) / 2
                                                  : default_iso_value(volume, float(lowest), float(highest));
  if (level < lowest || level > highest)
    throw Invalid_target(message("the image has no surface at the iso value ", level, ": choose one between ",
                                 lowest, " and ", highest));
  object.iso_value = level;
  const bool is_on_plateau = has_plateau(volume, level);
  object.is_mask =
      make_signed(volume, values, level, lowest, highest) || !object.labels.empty() || is_on_plateau;
  const bool is_distance = level == 0 && !object.is_mask;
  if (options.inside)
    object.inside = *options.inside;
  else
    guess_inside(volume, spacing, options.closes, is_distance ? Inside::below : Inside::above, object);
  const float sign = object.inside == Inside::above ? -1 : 1;
  for (float& value : volume.values)
    value = object.is_mask ? std::copysign(1.0F, sign * value) : sign * value;
  return object;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_FIND_OBJECT_H
