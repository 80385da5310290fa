// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_IS_ENCLOSED_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_IS_ENCLOSED_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/query/cast_ray.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether a ray grazes the surface or meets an edge of the proxy, so that its hits may be counted wrongly.
inline bool is_doubtful(const Hit& hit) {
  return std::abs(hit.cosine) < 0.02 ||
         *std::min_element(hit.at.barycentric.begin(), hit.at.barycentric.end()) < 1e-7;
}

/// Whether a ray from `point` crosses a closed surface an odd number of times. A doubtful ray gives way to
/// another.
inline bool is_enclosed(const Surface_core& surface, const Vec3& point) {
  constexpr int most_rays = 8;
  Random random(1);
  int odd = 0;
  for (int k = 0; k < most_rays; ++k) {
    const Vec3 direction{random.uniform(-1, 1), random.uniform(-1, 1), random.uniform(-1, 1)};
    const std::vector<Hit> hits = all_hits(surface, point, direction);
    if (std::none_of(hits.begin(), hits.end(), is_doubtful))
      return hits.size() % 2 == 1;
    odd += int(hits.size() % 2);
  }
  return 2 * odd > most_rays;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_IS_ENCLOSED_H
