// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CAST_RAY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CAST_RAY_H

#include <CGAL/Blended_charts/internal/query/Hit.h>

#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Where a ray meets `surface`, by rising distance.
/// \throws Invalid_parameter if the ray has no direction or is not finite.
std::vector<Hit> all_hits(const Surface_core& surface, const Vec3& source, const Vec3& direction);

/// The first of those.
std::optional<Hit> first_hit(const Surface_core& surface, const Vec3& source, const Vec3& direction);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/query/cast_ray_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CAST_RAY_H
