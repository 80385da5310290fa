// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_LOCATED_FAULT_H
#define CGAL_BLENDED_CHARTS_LOCATED_FAULT_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// The ways in which a surface can be unsound.
enum class Fault_kind {
  fold,             ///< It turns back on itself, or a crease has closed.
  self_intersection ///< It passes through itself.
};

/// \ingroup PkgBlendedChartsQueries
/// A place where a surface is not sound.
///
/// \tparam Surface a `Blended_chart_surface`
template <class Surface>
struct Located_fault {
  /// What is wrong there.
  Fault_kind kind = Fault_kind::fold;
  /// The face of the proxy, and the place in it.
  typename Surface::Location location;
  /// The point of the surface at that location.
  typename Surface::Point_3 point;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_LOCATED_FAULT_H
