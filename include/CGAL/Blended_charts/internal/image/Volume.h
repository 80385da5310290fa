// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_VOLUME_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_VOLUME_H

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Voxels with no place in space.
struct Volume {
  std::array<std::size_t, 3> size{};
  std::vector<float> values;

  /// The difference between the indices of neighbours along `axis`.
  std::size_t stride(int axis) const { return axis == 0 ? 1 : axis == 1 ? size[0] : size[0] * size[1]; }
  std::size_t coordinate(std::size_t voxel, int axis) const { return voxel / stride(axis) % size[axis]; }

  /// Calls `visit(a, b, axis)` for each two voxels that share a face, the lower first.
  template <class Visit>
  void for_each_pair(const Visit& visit) const {
    for (int axis = 0; axis < 3; ++axis) {
      const std::size_t step = stride(axis), block = step * size[axis];
      for (std::size_t first = 0; first < values.size(); first += block)
        for (std::size_t voxel = first; voxel + step < first + block; ++voxel)
          visit(voxel, voxel + step, axis);
    }
  }

  /// Calls `visit(neighbor)` for each voxel that shares a face with `voxel`.
  template <class Visit>
  void for_each_neighbor(std::size_t voxel, const Visit& visit) const {
    for (int axis = 0; axis < 3; ++axis) {
      const std::size_t i = coordinate(voxel, axis);
      if (i > 0)
        visit(voxel - stride(axis));
      if (i + 1 < size[axis])
        visit(voxel + stride(axis));
    }
  }

  /// How many neighbours lie on opposite sides of `level`: the area of that surface, in faces of voxels.
  std::size_t crossings(double level) const {
    std::size_t count = 0;
    for_each_pair(
        [&](std::size_t a, std::size_t b, int) { count += (values[a] < level) != (values[b] < level); });
    return count;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_VOLUME_H
