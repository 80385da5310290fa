// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CAST_RAY_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CAST_RAY_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/query/Ray_caster.h>
#include <CGAL/Blended_charts/internal/query/cast_ray.h>

#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE std::vector<Hit> all_hits(const Surface_core& surface, const Vec3& source,
                                                     const Vec3& direction) {
  return Ray_caster(surface, source, direction).all_hits();
}

CGAL_BLENDED_CHARTS_INLINE std::optional<Hit> first_hit(const Surface_core& surface, const Vec3& source,
                                                        const Vec3& direction) {
  return Ray_caster(surface, source, direction).first_hit();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CAST_RAY_IMPL_H
