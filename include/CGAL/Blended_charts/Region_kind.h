// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_REGION_KIND_H
#define CGAL_BLENDED_CHARTS_REGION_KIND_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// The elementary surface on which a region lies.
enum class Region_kind {
  /// A flat.
  plane,
  /// A bore, a shaft, or a fillet along a straight edge.
  cylinder,
  /// A taper, or a chamfer along a circle.
  cone,
  /// A ball, or the corner of three fillets.
  sphere,
  /// A ring, or a fillet along a circle.
  torus
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_REGION_KIND_H
