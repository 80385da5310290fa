// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_REDUCE_NOISE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_REDUCE_NOISE_H

#include <CGAL/Blended_charts/internal/image/Volume.h>
#include <CGAL/Blended_charts/internal/numerics/quantile.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The standard deviation of the noise, from the second differences along some rows. Flat padding does not
/// count.
inline double noise_of(const Volume& volume) {
  constexpr std::size_t most_samples = 100'000;
  // The median size of a second difference of standard normal numbers.
  constexpr double median_of_unit_noise = 1.652;
  const std::vector<float>& v = volume.values;
  std::vector<double> bends;
  for (std::size_t i = 1; i + 1 < v.size(); i += v.size() / most_samples * 2 + 1)
    if (v[i - 1] != v[i] || v[i] != v[i + 1])
      bends.push_back(std::abs(double(v[i - 1]) - 2.0 * v[i] + v[i + 1]));
  if (bends.empty())
    return 0;
  return median(std::move(bends)) / median_of_unit_noise;
}

/// The standard deviation by which white noise in the values moves the surface, in voxels. It comes from
/// fourth differences, which a smooth field hardly has, and is zero if most of the image is flat.
inline double surface_noise(const Volume& volume) {
  constexpr std::size_t most_samples = 100'000;
  // The median size of a fourth difference of standard normal numbers.
  constexpr double median_of_unit_noise = 5.643;
  const std::vector<float>& v = volume.values;
  std::vector<double> differences{0};
  for (std::size_t i = 2; i + 2 < v.size(); i += v.size() / most_samples * 2 + 1)
    if (const std::size_t x = volume.coordinate(i, 0); x >= 2 && x + 2 < volume.size[0])
      differences.push_back(std::abs(6.0 * v[i] - 4.0 * v[i - 1] - 4.0 * v[i + 1] + v[i - 2] + v[i + 2]));
  const double noise = median(std::move(differences)) / median_of_unit_noise, step = volume.typical_step();
  // The step across the surface is on average 2/3 of the slope, and noise alone makes one of sqrt(pi) times
  // its size. Where that is most of the step, the slope is only guessed.
  return noise / (1.5 * std::sqrt((std::max)(squared(step) - pi * squared(noise), squared(step / 2))));
}

/// The voxels that are alone on their side of zero, and nearer to it than `limit`.
inline std::size_t count_specks(const Volume& volume, double limit) {
  std::size_t count = 0;
  for (std::size_t voxel = 0; voxel < volume.values.size(); ++voxel) {
    bool is_speck = std::abs(volume.values[voxel]) < limit;
    if (is_speck)
      volume.for_each_neighbor(voxel, [&](std::size_t next) {
        is_speck = is_speck && (volume.values[next] < 0) != (volume.values[voxel] < 0);
      });
    count += is_speck;
  }
  return count;
}

/// Averages with the weights 1/4, 1/2, 1/4 along each axis.
inline void blur(Volume& volume) {
  for (int axis = 0; axis < 3; ++axis) {
    const std::size_t stride = volume.stride(axis), block = stride * volume.size[axis];
    std::vector<float> before(stride);
    for (std::size_t first = 0; first < volume.values.size(); first += block) {
      float* const values = volume.values.data() + first;
      std::copy(values, values + stride, before.begin());
      for (std::size_t row = 0; row < block; row += stride)
        for (std::size_t i = 0; i < stride; ++i) {
          const float here = values[row + i], after = row + stride < block ? values[row + stride + i] : here;
          values[row + i] = (before[i] + 2 * here + after) / 4;
          before[i] = here;
        }
    }
  }
}

/// Blurs grey values once if their noise reaches across zero. Each speck would else be a part that the proxy
/// must hold, and the surface would be riddled with handles.
inline void reduce_noise(Volume& volume) {
  // Noise seldom carries a voxel further past zero than this many deviations.
  constexpr double deepest_speck = 1;
  // Fewer specks may be the cut tips of thin parts.
  constexpr std::size_t fewest_specks = 8;
  if (count_specks(volume, deepest_speck * noise_of(volume)) >= fewest_specks)
    blur(volume);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_REDUCE_NOISE_H
