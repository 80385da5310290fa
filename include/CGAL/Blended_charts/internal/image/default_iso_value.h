// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DEFAULT_ISO_VALUE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DEFAULT_ISO_VALUE_H

#include <CGAL/Blended_charts/internal/image/Volume.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Midway between the medians of the dark and the bright voxels. Otsu's rule parts the two classes, but its
/// threshold leans toward the background, because the voxels of the edge pull on the smaller class's mean.
inline double two_class_threshold(const Volume& volume, double lowest, double highest) {
  constexpr std::size_t bins = 4096;
  const double width = (highest - lowest) / (bins - 1);
  std::vector<double> counts(bins), sums(bins);
  for (const float value : volume.values)
    counts[std::lround((std::max)(value - lowest, 0.0) / width)] += 1;
  for (std::size_t bin = 1; bin < bins; ++bin) {
    sums[bin] = sums[bin - 1] + counts[bin] * double(bin);
    counts[bin] += counts[bin - 1];
  }

  double dark = 0, best_spread = -1;
  for (std::size_t bin = 0; bin + 1 < bins; ++bin) {
    const double rest = counts.back() - counts[bin];
    const double spread =
        counts[bin] * rest * squared((sums.back() - sums[bin]) / rest - sums[bin] / counts[bin]);
    if (spread > best_spread) {
      best_spread = spread;
      dark = counts[bin];
    }
  }
  const auto value_at_rank = [&](double rank) {
    return lowest + width * double(std::lower_bound(counts.begin(), counts.end(), rank) - counts.begin());
  };
  return (value_at_rank(dark / 2) + value_at_rank((dark + counts.back()) / 2)) / 2;
}

/// Whether so many voxels equal `level` that it cannot be a surface that passes between them.
inline bool has_plateau(const Volume& volume, double level) {
  constexpr double least_share = 0.2;
  const auto count =
      std::count_if(volume.values.begin(), volume.values.end(), [&](float value) { return value == level; });
  return double(count) > least_share * double(volume.values.size());
}

inline constexpr float air_in_ct = -1000;

/// Whether the corners of each slice are filled with a value far below that of air, as CT scanners do.
/// Resampling leaves a few values in between.
inline bool has_ct_padding(const Volume& volume, float lowest, float highest) {
  constexpr float highest_padding = -2000, lowest_air = -1300;
  if (lowest > highest_padding || highest <= air_in_ct)
    return false;
  std::size_t padding = 0, between = 0;
  for (const float value : volume.values)
    if (value < lowest_air)
      ++(value == lowest ? padding : between);
  return 2 * between < padding;
}

/// The level that a user most likely means in an image that is no label map: the zero of a signed distance,
/// or between dark and bright. \pre `lowest < highest` are the extremes of `volume`.
inline double default_iso_value(const Volume& volume, float lowest, float highest) {
  bool are_whole = true;
  float second_lowest = highest;
  for (const float value : volume.values) {
    are_whole = are_whole && value == std::trunc(value);
    second_lowest = value > lowest ? (std::min)(second_lowest, value) : second_lowest;
  }
  if (second_lowest == highest)
    return (double(lowest) + second_lowest) / 2;

  const bool is_padded = has_ct_padding(volume, lowest, highest);
  const double threshold = two_class_threshold(volume, is_padded ? air_in_ct : lowest, highest);
  // Noise about a background of zero also has both signs, but a far larger surface.
  const bool is_distance = !are_whole && !is_padded && lowest < 0 && highest > 0 && !has_plateau(volume, 0) &&
                           volume.crossings(0) <= 2 * volume.crossings(threshold);
  return is_distance ? 0 : threshold;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DEFAULT_ISO_VALUE_H
