// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_DERIVATIVES_H
#define CGAL_BLENDED_CHARTS_DERIVATIVES_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// A point of a surface with its partial derivatives. At barycentric coordinates `(1 - s - t, s, t)`, the
/// variables are `s` and `t`.
///
/// \tparam GeomTraits a CGAL kernel
template <class GeomTraits>
struct Derivatives {
  /// The point.
  typename GeomTraits::Point_3 point;
  /// Its derivative by `s`.
  typename GeomTraits::Vector_3 ds;
  /// Its derivative by `t`.
  typename GeomTraits::Vector_3 dt;
  /// Its second derivative by `s`.
  typename GeomTraits::Vector_3 dss;
  /// Its derivative by `s` and `t`.
  typename GeomTraits::Vector_3 dst;
  /// Its second derivative by `t`.
  typename GeomTraits::Vector_3 dtt;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_DERIVATIVES_H
