// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_SETTLE_THIN_SHEETS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_SETTLE_THIN_SHEETS_H

#include <CGAL/Blended_charts/internal/image/voxel_topology.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The mean size of the two neighbours of `voxel` along an axis, if both are on the other side; the largest
/// over the axes, or zero.
/// \pre `voxel` is not outermost.
inline float pinch_on(const Volume& volume, std::size_t voxel) {
  const bool is_object = volume.values[voxel] < 0;
  float pinch = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const float before = volume.values[voxel - volume.stride(axis)],
                after = volume.values[voxel + volume.stride(axis)];
    if ((before < 0) != is_object && (after < 0) != is_object)
      pinch = (std::max)(pinch, std::abs(before + after) / 2);
  }
  return pinch;
}

/// Where noise barely carries a voxel across zero, the surface has a fin or a crack far thinner than a voxel,
/// which no smooth surface can follow. Those go if the topology allows, and else get thicker.
inline void settle_thin_sheets(Volume& volume) {
  // A voxel's value over its pinch. A sheet at the first ratio is 0.6 voxels thick, and at the second 0.8.
  constexpr float faint = 0.43F, solid = 0.67F;
  std::vector<bool> is_settled(volume.values.size());
  volume.for_each_outermost([&](std::size_t voxel) { is_settled[voxel] = true; });
  std::vector<std::size_t> thin;
  for (std::size_t voxel = 0; voxel < volume.values.size(); ++voxel)
    if (!is_settled[voxel] && pinch_on(volume, voxel) > 0)
      thin.push_back(voxel);

  const Block_reader blocks(volume);
  for (std::size_t i = 0; i < thin.size(); ++i) {
    const std::size_t voxel = thin[i];
    float& value = volume.values[voxel];
    if (const float pinch = pinch_on(volume, voxel);
        !is_settled[voxel] && std::abs(value) < faint * pinch && blocks.is_simple(voxel)) {
      value = std::copysign((std::max)(faint * pinch / 2, Volume::least_magnitude), -value);
      is_settled[voxel] = true;
      volume.for_each_neighbor(voxel, [&](std::size_t next) {
        if (!is_settled[next])
          thin.push_back(next);
      });
    }
  }
  for (const std::size_t voxel : thin) {
    float& value = volume.values[voxel];
    value = std::copysign((std::max)(std::abs(value), solid * pinch_on(volume, voxel)), value);
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_SETTLE_THIN_SHEETS_H
