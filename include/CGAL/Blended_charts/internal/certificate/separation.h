// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_SEPARATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_SEPARATION_H

#include <CGAL/Blended_charts/internal/certificate/Enclosure.h>

#include <algorithm>
#include <array>
#include <initializer_list>

namespace CGAL::Blended_charts::internal {

/// Up to three points, and the point of their hull that is nearest to the origin.
struct Simplex {
  std::array<Vec3, 3> points;
  int size = 0;
  Vec3 nearest;

  /// The nearest of the simplices that have `point` and some of these.
  Simplex with(const Vec3& point) const {
    Simplex best{{point}, 1, point};
    const auto consider = [&](const Simplex& other) {
      if (squared_norm(other.nearest) < squared_norm(best.nearest))
        best = other;
    };
    for (int k = 0; k < size; ++k) {
      const Vec3 a = points[k] - point;
      if (const double along = -dot(a, point); along > 0 && along < squared_norm(a))
        consider({{point, points[k]}, 2, point + along / squared_norm(a) * a});
      for (int l = 0; l < k; ++l) {
        const Vec3 b = points[l] - point, normal = cross(a, b);
        const double s = dot(normal, cross(b, point)), t = dot(normal, cross(point, a));
        if (s > 0 && t > 0 && s + t < squared_norm(normal))
          consider({{point, points[k], points[l]}, 3, dot(normal, point) / squared_norm(normal) * normal});
      }
    }
    return best;
  }
};

/// Whether a plane through the origin is found that has all of a convex set on one side. `lowest(direction)`
/// is the point of the set with the least product, and `guess` a first normal. The search is that of Gilbert,
/// Johnson and Keerthi, but only the last product is evidence, so its own rounding does no harm.
template <class Lowest>
bool excludes_origin(const Lowest& lowest, const Vec3& guess) {
  constexpr int most_steps = 10; // A closer call is cheaper to decide on smaller cells.
  Simplex simplex{{}, 0, guess};
  for (int step = 0; step < most_steps; ++step) {
    const Vec3 point = lowest(simplex.nearest);
    if (dot(point, simplex.nearest) > 0)
      return true;
    const Simplex next = simplex.with(point);
    if (step > 0 && !(squared_norm(next.nearest) < squared_norm(simplex.nearest)))
      return false;
    simplex = next;
  }
  return false;
}

/// Whether two hulls are proven to have no point in common.
inline bool are_apart(const Hull<6>& a, const Hull<6>& b) {
  return excludes_origin([&](const Vec3& direction) { return a.lowest(direction) - b.lowest(-direction); },
                         a.centre() - b.centre());
}

/// Whether it is proven that no sum of positive multiples of the tangents is zero. A way on the surface that
/// runs only along these then never comes back to its start.
template <std::size_t Size>
bool span_pointed_cone(const std::array<Tangent_hull, Size>& tangents) {
  Vec3 guess;
  for (const Tangent_hull& tangent : tangents)
    guess += normalized(tangent.centre());
  return excludes_origin(
      [&](const Vec3& direction) {
        Vec3 best = tangents[0].lowest(direction);
        for (std::size_t k = 1; k < Size; ++k)
          if (const Vec3 point = tangents[k].lowest(direction); dot(point, direction) < dot(best, direction))
            best = point;
        return best;
      },
      guess);
}

inline Tangent_hull operator-(const Tangent_hull& tangent) {
  return {{-tangent.points[0], -tangent.points[1], -tangent.points[2]}, tangent.error};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_SEPARATION_H
