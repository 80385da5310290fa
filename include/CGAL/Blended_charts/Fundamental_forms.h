// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_FUNDAMENTAL_FORMS_H
#define CGAL_BLENDED_CHARTS_FUNDAMENTAL_FORMS_H

#include <array>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// The fundamental forms at a point, in the variables of `Derivatives`.
struct Fundamental_forms {
  /// `E`, `F`, `G`: the products `ds * ds`, `ds * dt` and `dt * dt`.
  std::array<double, 3> first{};
  /// `L`, `M`, `N`: the products of the unit normal with `dss`, `dst` and `dtt`. With this usual sign, the
  /// `Curvatures` are the eigenvalues of minus the second form over the first.
  std::array<double, 3> second{};
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_FUNDAMENTAL_FORMS_H
