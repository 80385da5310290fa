// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CREASE_FINDER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CREASE_FINDER_H

#include <CGAL/Blended_charts/internal/contour/Field_sampler.h>
#include <CGAL/Blended_charts/internal/contour/find_roots.h>
#include <CGAL/Blended_charts/internal/numerics/Sym3.h>

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A function's linear model at a point.
struct Tangent_plane {
  /// The foot of the point on the plane, and the unit normal; that is zero on a kink.
  Vec3 point, normal;
  double slope = 0;

  bool exists() const { return normal != Vec3{}; }
};

/// Normals that differ by more than about 25 degrees may have a crease between them.
inline bool are_across_crease(const Tangent_plane& a, const Tangent_plane& b) {
  constexpr double crease_cosine = 0.9;
  return a.exists() && b.exists() && dot(a.normal, b.normal) < crease_cosine;
}

/// Finds the points where the smooth pieces of a surface meet, from the function's values alone.
class Crease_finder {
public:
  /// Two or three pieces, and where to look for their meeting.
  struct Query {
    std::vector<Tangent_plane> sides;
    Vec3 guess;
    double length = 0;
    /// The normal of the wall on which the point must stay, or zero.
    Vec3 wall = {};
  };

  Crease_finder(Field_sampler& sampler, const Box& box, double precision)
      : m_sampler(sampler), m_box(box), m_step_share(std::cbrt(precision)) {}

  /// The plane at each point, by differences over a small share of its length.
  std::vector<Tangent_plane> planes_at(const std::vector<Vec3>& points,
                                       const std::vector<double>& lengths) const {
    std::vector<Vec3> stencils;
    for (std::size_t i = 0; i < points.size(); ++i) {
      stencils.push_back(in_box(points[i]));
      for (int n = 0; n < 6; ++n) {
        Vec3 p = stencils[7 * i];
        p[n / 2] += (n % 2 == 0 ? -m_step_share : m_step_share) * lengths[i];
        stencils.push_back(in_box(p));
      }
    }
    const std::vector<double> values = m_sampler(stencils);

    std::vector<Tangent_plane> planes(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Vec3* p = &stencils[7 * i];
      const double* f = &values[7 * i];
      Vec3 gradient, kink;
      for (int axis = 0; axis < 3; ++axis) {
        const int low = 1 + 2 * axis, high = low + 1;
        const double back = p[0][axis] - p[low][axis], ahead = p[high][axis] - p[0][axis];
        gradient[axis] = (f[high] - f[low]) / (back + ahead);
        if ((std::min)(back, ahead) > (back + ahead) / 4)
          kink[axis] = (f[high] - f[0]) / ahead - (f[0] - f[low]) / back;
      }
      if (const double slope = norm(gradient); std::isnormal(slope) && norm(kink) < kink_share * slope)
        planes[i] = {p[0] - f[0] / slope * (gradient / slope), gradient / slope, slope};
    }
    return planes;
  }

  /// The meeting point of each query, if its planes still differ when they are taken much nearer to it. On a
  /// bend that is merely tight they do not.
  std::vector<std::optional<Vec3>> find(std::vector<Query> queries) const {
    const std::vector<bool> is_confirmed = close_in(queries);
    // The sides of a thin wedge meet far from where they were seen, so their bending takes further rounds.
    for (int round = 1; round < rounds; ++round)
      close_in(queries);
    std::vector<std::optional<Vec3>> found(queries.size());
    for (std::size_t q = 0; q < queries.size(); ++q)
      if (is_confirmed[q] && are_across_crease(queries[q].sides[0], queries[q].sides[1]))
        found[q] = meet(queries[q]);
    put_on_surface(queries, found);
    return found;
  }

  /// The normal of the wall that `p` lies on, or zero.
  Vec3 wall_at(const Vec3& p) const {
    Vec3 normal;
    for (int axis = 0; axis < 3 && normal == Vec3{}; ++axis)
      normal[axis] = p[axis] == m_box.low[axis] || p[axis] == m_box.high[axis];
    return normal;
  }

private:
  /// One-sided slopes that differ by this share show a kink.
  static constexpr double kink_share = 0.05;
  /// Each round takes the planes anew, at this share of the way from where the last ones meet.
  static constexpr double approach = 0.25;
  static constexpr int rounds = 3;
  /// How far from the query and from the surface a point may be, in lengths of the query.
  static constexpr double reach = 3, miss_share = 4e-3;

  /// Takes the planes of each query nearer to their meeting, and returns whether they are still those of its
  /// sides.
  std::vector<bool> close_in(std::vector<Query>& queries) const {
    std::vector<Vec3> nearer;
    std::vector<double> lengths;
    for (const Query& query : queries)
      for (const Tangent_plane& side : query.sides) {
        const Vec3 first = meet(query).value_or(query.guess);
        nearer.push_back(first + approach * (side.point - first));
        lengths.push_back(query.length);
      }
    const std::vector<Tangent_plane> planes = planes_at(nearer, lengths);
    std::vector<bool> is_confirmed(queries.size(), true);
    auto plane = planes.begin();
    for (std::size_t q = 0; q < queries.size(); ++q)
      for (Tangent_plane& side : queries[q].sides) {
        const auto is_like = [&](const Tangent_plane& other) { return !are_across_crease(*plane, other); };
        // So near, a point may have slipped onto the kink or over it. The earlier plane is then the better.
        is_confirmed[q] =
            is_confirmed[q] && std::any_of(queries[q].sides.begin(), queries[q].sides.end(), is_like);
        if (plane->exists() && is_like(side))
          side = *plane;
        ++plane;
      }
    return is_confirmed;
  }

  /// Moves each point a little along the mean normal, onto the surface, or drops it if that is not enough.
  void put_on_surface(const std::vector<Query>& queries, std::vector<std::optional<Vec3>>& found) const {
    std::vector<Vec3> ends;
    for (std::size_t q = 0; q < queries.size(); ++q) {
      Vec3 normal;
      for (const Tangent_plane& side : queries[q].sides)
        normal += side.normal - dot(side.normal, queries[q].wall) * queries[q].wall;
      const Vec3 point = found[q].value_or(queries[q].guess),
                 step = miss_share * queries[q].length * normalized(normal);
      ends.insert(ends.end(), {in_box(point - step), in_box(point + step)});
    }
    const std::vector<double> values = m_sampler(ends);
    std::vector<Bracket> brackets;
    for (std::size_t q = 0; q < queries.size(); ++q)
      if (found[q] && is_inside(values[2 * q]) && !is_inside(values[2 * q + 1]))
        brackets.emplace_back(ends[2 * q], values[2 * q], ends[2 * q + 1], values[2 * q + 1]);
      else
        found[q].reset();
    const std::vector<Vec3> roots = find_roots(std::move(brackets), m_sampler);
    auto root = roots.begin();
    for (std::optional<Vec3>& point : found)
      if (point)
        point = *root++;
  }

  Vec3 in_box(Vec3 p) const {
    for (int axis = 0; axis < 3; ++axis)
      p[axis] = std::clamp(p[axis], m_box.low[axis], m_box.high[axis]);
    return p;
  }

  std::optional<Vec3> meet(const Query& query) const {
    const bool is_free = query.sides.size() == 2 && query.wall == Vec3{};
    const Vec3 held = is_free ? normalized(cross(query.sides[0].normal, query.sides[1].normal)) : query.wall;
    Sym3 matrix = outer(held, held);
    Vec3 right;
    for (const Tangent_plane& side : query.sides) {
      matrix += outer(side.normal, side.normal);
      right += dot(side.normal, side.point - query.guess) * side.normal;
    }
    Vec3 shift = solve(matrix, right);
    shift -= dot(shift, query.wall) * query.wall;
    if (!(norm(shift) < reach * query.length) || in_box(query.guess + shift) != query.guess + shift)
      return std::nullopt;
    return query.guess + shift;
  }

  Field_sampler& m_sampler;
  Box m_box;
  double m_step_share;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CREASE_FINDER_H
