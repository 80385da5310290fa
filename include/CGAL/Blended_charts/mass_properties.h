// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_MASS_PROPERTIES_H
#define CGAL_BLENDED_CHARTS_MASS_PROPERTIES_H

#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/query/integrals.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// The measures of a solid of unit density.
template <class GeomTraits>
struct Mass_properties {
  /// The volume, which is never negative.
  double volume = 0;
  /// The centre of mass.
  typename GeomTraits::Point_3 centroid;
  /// The tensor of inertia about the centroid: the integral of `|r|² I - r rᵀ`.
  std::array<std::array<double, 3>, 3> inertia{};
};

/// \ingroup PkgBlendedChartsQueries
/// The volume, centroid and inertia of the solid that `surface`, a `Blended_chart_surface`, bounds, to about
/// six digits or more. The normals may point all out of the solid, or all into it.
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws Invalid_mesh if the surface has a border, or its faces have no common orientation.
template <class Surface, class NamedParameters = parameters::Default_named_parameters>
Mass_properties<typename Surface::Geom_traits>
mass_properties(const Surface& surface, const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::threads>(np);
  const internal::Moments moments =
      internal::with_threads_of(np, [&] { return internal::moments(internal::Access::core(surface)); });
  const internal::Sym3 s = (moments.volume < 0 ? -1 : 1) * moments.second;
  return {std::abs(moments.volume),
          internal::from_vec3<typename Surface::Point_3>(moments.centroid),
          {{{s.yy + s.zz, -s.xy, -s.xz}, {-s.xy, s.xx + s.zz, -s.yz}, {-s.xz, -s.yz, s.xx + s.yy}}}};
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_MASS_PROPERTIES_H
