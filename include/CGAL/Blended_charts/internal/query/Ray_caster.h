// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_RAY_CASTER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_RAY_CASTER_H

#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/query/Cell_tree.h>
#include <CGAL/Blended_charts/internal/query/Hit.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Meets one ray with a surface. Cells are split until the ray misses their bounds or can cross them only
/// once; Newton's method then finds the point on the surface itself.
class Ray_caster {
public:
  /// \throws Invalid_parameter if the ray has no direction or is not finite.
  Ray_caster(const Surface_core& surface, const Vec3& source, const Vec3& direction)
      : m_surface(surface), m_tree(cell_tree(surface)),
        m_direction(normalized(direction / max_norm(direction))), m_right(any_orthogonal(m_direction)),
        m_up(cross(m_direction, m_right)), m_start(dot(source - m_tree.box().centre(), m_direction)),
        m_origin(source - m_start * m_direction) {
    if (!is_finite(squared_norm(source)) || !is_finite(direction) || max_norm(direction) == 0)
      throw Invalid_parameter(
          message("the ray from ", source, " along ", direction, " must be finite and have a direction"));
  }

  /// By rising distance.
  std::vector<Hit> all_hits() { return cast(false); }

  std::optional<Hit> first_hit() {
    const std::vector<Hit> hits = cast(true);
    return hits.empty() ? std::nullopt : std::optional<Hit>(hits.front());
  }

private:
  /// More splits separate the two hits of a ray that barely dips into the surface, and slow down rays that
  /// run along it.
  static constexpr int most_splits = 9;
  /// Hits that are nearer than this share of the diagonal are one.
  static constexpr double same_hit = 1e-9;

  using Net = std::array<Vec3, 6>;

  std::vector<Hit> cast(bool first_only) {
    m_hits.clear();
    const double begin = (std::max)(m_start, -m_tree.box().diagonal());
    double length = infinity;
    m_tree.boxes().visit_along(m_origin + begin * m_direction, m_direction, length, [&](Index i) {
      search(m_tree.cell(i), 0);
      for (std::size_t k = 0; first_only && k < m_hits.size(); ++k)
        length = (std::min)(length, m_hits[k].distance + m_start - begin + same_hit * m_tree.size());
    });
    std::stable_sort(m_hits.begin(), m_hits.end(),
                     [](const Hit& a, const Hit& b) { return a.distance < b.distance; });
    const double apart = same_hit * m_tree.size() + 100 * m_tree.noise();
    m_hits.erase(std::unique(m_hits.begin(), m_hits.end(),
                             [&](const Hit& a, const Hit& b) { return norm(b.point - a.point) < apart; }),
                 m_hits.end());
    return m_hits;
  }

  /// A vector with the ray along z.
  Vec3 seen(const Vec3& v) const { return {dot(v, m_right), dot(v, m_up), dot(v, m_direction)}; }

  /// Whether the ray passes farther than `pad` from the hull of `net`.
  bool misses(const Net& net, double pad) const {
    const auto is_apart = [&](const Vec3& axis) {
      double low = infinity, high = -infinity;
      for (const Vec3& p : net) {
        low = (std::min)(low, dot(p, axis));
        high = (std::max)(high, dot(p, axis));
      }
      return (std::max)(low, -high) > pad * norm(axis);
    };
    if (is_apart({1, 0, 0}) || is_apart({0, 1, 0}))
      return true;
    for (int c = 0; c < 3; ++c)
      if (is_apart(cross(net[next_corner(c)] - net[c], {0, 0, 1})))
        return true;
    return std::all_of(net.begin(), net.end(), [&](const Vec3& p) { return p.z + pad < m_start; });
  }

  /// Bounds on the Jacobian of the cell as the ray sees it.
  static std::array<double, 2> jacobian_range(const Net& net) {
    std::array<double, 2> range{infinity, -infinity};
    for (const Vec3& ds : {net[3] - net[0], net[1] - net[3], net[4] - net[5]})
      for (const Vec3& dt : {net[5] - net[0], net[4] - net[3], net[2] - net[5]})
        range = {(std::min)(range[0], 4 * cross(ds, dt).z), (std::max)(range[1], 4 * cross(ds, dt).z)};
    return range;
  }

  void search(const Quadratic_cell& cell, int splits) {
    Net net;
    std::transform(cell.control.begin(), cell.control.end(), net.begin(),
                   [&](const Vec3& p) { return seen(p - m_origin); });
    const double pad = cell.drift + m_tree.noise();
    if (misses(net, pad))
      return;
    const auto [low, high] = jacobian_range(net);
    const double width = cell.width();
    if ((std::max)(high, -low) <= 4 * width * m_tree.noise())
      return; // the ray runs within a flat piece
    // An error as large as the pad can turn the tangents by about ten times that over the width.
    const bool is_one_to_one = (std::max)(low, -high) > 10 * pad * width;
    if (is_one_to_one || splits == most_splits) {
      const std::optional<Barycentric> root = solve(cell.domain.location({1.0 / 3, 1.0 / 3, 1.0 / 3}));
      const Barycentric b = root ? cell.domain.local(*root) : Barycentric{-1, 1, 1};
      if ((std::min)({b[0], b[1], b[2]}) > -0.25 || splits == most_splits)
        return;
    }
    for (const Cell_domain& quarter : cell.domain.quarters())
      search(make_cell(m_surface, quarter), splits + 1);
  }

  /// Where in its face Newton's method leads from `at`. A point that is not behind the source becomes a hit.
  std::optional<Barycentric> solve(Location at) {
    constexpr int most_steps = 12;
    for (int k = 0; k < most_steps; ++k) {
      const Point_jet<1> jet = evaluate<1>(m_surface, at);
      const Vec3 p = seen(jet[0] - m_origin), ds = seen(jet[1]), dt = seen(jet[2]), normal = cross(ds, dt);
      if (std::abs(p.x) + std::abs(p.y) <= 4 * m_tree.noise()) {
        if (p.z - m_start >= -8 * m_tree.noise())
          m_hits.push_back({at, jet[0], (std::max)(p.z - m_start, 0.0), normalized(normal).z});
        return at.barycentric;
      }
      const double s = -cross(p, dt).z / normal.z, t = -cross(ds, p).z / normal.z;
      if (!is_finite(s + t))
        break;
      Barycentric& b = at.barycentric;
      b = {(std::max)(b[0] - s - t, 0.0), (std::max)(b[1] + s, 0.0), (std::max)(b[2] + t, 0.0)};
      const double sum = b[0] + b[1] + b[2];
      b = {b[0] / sum, b[1] / sum, b[2] / sum};
    }
    return std::nullopt;
  }

  const Surface_core& m_surface;
  const Cell_tree& m_tree;
  Vec3 m_direction, m_right, m_up;
  /// The ray is measured from its point next to the surface's centre, so that a far source costs no
  /// precision. It begins at `m_start`.
  double m_start;
  Vec3 m_origin;
  std::vector<Hit> m_hits;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_RAY_CASTER_H
