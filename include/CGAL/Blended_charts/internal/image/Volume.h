// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_VOLUME_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_VOLUME_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Voxels with no place in space.
struct Volume {
  std::array<std::size_t, 3> size{};
  std::vector<float> values;

  /// A value that tells a side is at least this far from zero, so that negating it changes the side.
  static constexpr float least_magnitude = 1e-30F;

  /// The difference between the indices of neighbours along `axis`.
  std::size_t stride(int axis) const { return axis == 0 ? 1 : axis == 1 ? size[0] : size[0] * size[1]; }
  std::size_t coordinate(std::size_t voxel, int axis) const { return voxel / stride(axis) % size[axis]; }
  Vec3 position(std::size_t voxel) const {
    return {double(coordinate(voxel, 0)), double(coordinate(voxel, 1)), double(coordinate(voxel, 2))};
  }

  /// Calls `visit(a, b, axis)` for each two voxels that share a face, the lower first.
  template <class Visit>
  void for_each_pair(const Visit& visit) const {
    cancellation_point();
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

  /// Calls `visit(voxel, axis)` for each voxel of the two outermost layers across each axis.
  template <class Visit>
  void for_each_on_walls(const Visit& visit) const {
    for (int axis = 0; axis < 3; ++axis) {
      const std::size_t step = stride(axis), block = step * size[axis];
      for (std::size_t first = 0; first < values.size(); first += block)
        for (std::size_t voxel = first; voxel < first + step; ++voxel) {
          visit(voxel, axis);
          visit(voxel + block - step, axis);
        }
    }
  }

  /// The same for `visit(voxel)`.
  template <class Visit>
  void for_each_outermost(const Visit& visit) const {
    for_each_on_walls([&](std::size_t voxel, int) { visit(voxel); });
  }

  /// Calls `visit(a, b, c, d)` for each square of voxels with the negative diagonal `a`, `b` and the positive
  /// diagonal `c`, `d`.
  template <class Visit>
  void for_each_saddle(const Visit& visit) const {
    for_each_pair([&](std::size_t a, std::size_t b, int axis) {
      const bool is_negative = values[a] < 0;
      const int across = (axis + 1) % 3;
      if ((values[b] < 0) == is_negative || coordinate(a, across) + 1 == size[across])
        return;
      const std::size_t beside_a = a + stride(across), beside_b = b + stride(across);
      if ((values[beside_b] < 0) != is_negative || (values[beside_a] < 0) == is_negative)
        return;
      if (is_negative)
        visit(a, beside_b, b, beside_a);
      else
        visit(b, beside_a, a, beside_b);
    });
  }

  /// The mean difference between neighbours on opposite sides of zero, or one if there are none.
  float typical_step() const {
    double sum = 0, count = 0;
    for_each_pair([&](std::size_t a, std::size_t b, int) {
      if ((values[a] < 0) != (values[b] < 0)) {
        sum += std::abs(values[a] - values[b]);
        ++count;
      }
    });
    return count > 0 ? float(sum / count) : 1;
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
