// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_VOXEL_IMAGE_H
#define CGAL_BLENDED_CHARTS_VOXEL_IMAGE_H

#include <CGAL/Blended_charts/internal/base/bind_members.h>

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// A 3D image with one number per voxel, and its place in space. The centre of voxel `(i, j, k)` is at
/// `origin + i * axes[0] + j * axes[1] + k * axes[2]`.
struct Voxel_image {
  /// The number of voxels along each axis.
  std::array<std::size_t, 3> size{};
  /// Voxel `(i, j, k)` is at the index `i + size[0] * (j + size[1] * k)`.
  std::vector<float> values = {};
  /// The centre of the first voxel.
  std::array<double, 3> origin{};
  /// The step from a voxel to the next, for each axis. The axes may be turned, mirrored or sheared.
  std::array<std::array<double, 3>, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  /// The same voxels as `values`, if they are whole numbers that a `float` would round, as labels above 2^24
  /// are; else empty. An entry counts only while it rounds to its entry in `values`.
  std::vector<double> exact_values = {};
};

} // namespace CGAL::Blended_charts

/// \cond SKIP_IN_MANUAL
CGAL_BLENDED_CHARTS_BIND_MEMBERS(CGAL::Blended_charts, Voxel_image, &Self::size, &Self::values, &Self::origin,
                                 &Self::axes);
/// \endcond

#endif // CGAL_BLENDED_CHARTS_VOXEL_IMAGE_H
