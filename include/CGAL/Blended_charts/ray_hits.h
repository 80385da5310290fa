// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_RAY_HITS_H
#define CGAL_BLENDED_CHARTS_RAY_HITS_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Located_point.h>
#include <CGAL/Blended_charts/internal/query/cast_ray.h>
#include <CGAL/Blended_charts/internal/query/located_point.h>

#include <optional>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// The points where `ray` crosses `surface`, from either side, the nearest first. A point on an edge or a
/// vertex of the proxy counts once. Where the ray only touches the surface or runs within it, it may have no
/// hit. The search is that of `closest_location()`.
///
/// \throws Invalid_parameter if `ray` is degenerate or not finite.
template <class Surface>
std::vector<Located_point<Surface>> ray_hits(const Surface& surface,
                                             const typename Surface::Geom_traits::Ray_3& ray) {
  std::vector<Located_point<Surface>> hits;
  for (const internal::Hit& hit :
       internal::all_hits(internal::Access::core(surface), internal::to_vec3(ray.source()),
                          internal::to_vec3(ray.to_vector())))
    hits.push_back(internal::located_point(surface, hit));
  return hits;
}

/// \ingroup PkgBlendedChartsQueries
/// The first of `ray_hits()`, if there is one. It takes less time than they do.
///
/// \throws Invalid_parameter if `ray` is degenerate or not finite.
template <class Surface>
std::optional<Located_point<Surface>> first_ray_hit(const Surface& surface,
                                                    const typename Surface::Geom_traits::Ray_3& ray) {
  if (const std::optional<internal::Hit> hit =
          internal::first_hit(internal::Access::core(surface), internal::to_vec3(ray.source()),
                              internal::to_vec3(ray.to_vector())))
    return internal::located_point(surface, *hit);
  return std::nullopt;
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_RAY_HITS_H
