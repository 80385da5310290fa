// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TARGETS_ANY_TARGET_H
#define CGAL_BLENDED_CHARTS_TARGETS_ANY_TARGET_H

#include <CGAL/Blended_charts/internal/target/Target_handle.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// One of the package's targets, chosen at run time, as when a file may hold a mesh, points or an image. It
/// shares the target's data, and is accepted wherever that target is.
/// \cgalModels{ImplicitFunction}
class Any_target : public internal::Target_handle {
public:
  /// Holds a `Mesh_distance`, a `Bounded_function`, a `Point_set_distance` or an `Image_function`.
  Any_target(const internal::Target_handle& target) : Target_handle(target) {}
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TARGETS_ANY_TARGET_H
