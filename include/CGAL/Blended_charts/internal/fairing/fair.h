// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_H

#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <memory>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// The shape that a target stands for: its mesh without noise or voxel steps, and with the corners of its
/// borders.
struct Fairing {
  /// Null if the target is that already.
  std::unique_ptr<const Mesh_target> shape;
  /// The standard deviation of the noise, and the length below which detail was removed.
  double noise = 0, smoothing = 0;
  /// The corners that were found on its borders.
  std::size_t corners = 0;
};

/// Removes the detail below `smoothing` from a target that has a mesh, or what is found to be noise if that
/// is not given. The result keeps well within `tolerance` of a mesh.
Fairing fair(const Target& target, std::optional<double> smoothing, std::optional<double> tolerance,
             bool finds_corners);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/fairing/fair_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_H
