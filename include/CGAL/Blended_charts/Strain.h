// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_STRAIN_H
#define CGAL_BLENDED_CHARTS_STRAIN_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsElasticity
/// The Green-Lagrange strain at one location, by its principal values and directions. A length that grows by
/// the factor `k` has the strain `(k² − 1) / 2`.
///
/// \tparam GeomTraits a CGAL kernel
template <class GeomTraits>
struct Strain {
  /// The least strain in any direction.
  double min = 0;
  /// The greatest.
  double max = 0;
  /// The unit tangent of the rest state along which the strain is least.
  typename GeomTraits::Vector_3 min_direction;
  /// That along which it is greatest.
  typename GeomTraits::Vector_3 max_direction;
  /// The elastic energy per area of the rest state.
  double energy_density = 0;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_STRAIN_H
