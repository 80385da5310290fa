// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CLOSEST_ON_SURFACE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CLOSEST_ON_SURFACE_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/query/Cell_tree.h>
#include <CGAL/Blended_charts/internal/query/closest_on_surface.h>
#include <CGAL/Blended_charts/internal/query/descend.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Above this convexity, a minimum is taken to be the only one within a cell.
inline constexpr double clear_convexity = 0.3;

inline Descent closest_on_cell(const Quadratic_cell& cell, const Vec3& query, double noise) {
  const auto from = [&](const Barycentric& start) {
    return descend([&](const Barycentric& b) { return cell.jet(b); }, start, query,
                   [](const Barycentric&) { return 0.02; }, noise);
  };
  Descent best = from({1.0 / 3, 1.0 / 3, 1.0 / 3});
  if (best.convexity < clear_convexity)
    for (const Barycentric& corner : {Barycentric{1, 0, 0}, {0, 1, 0}, {0, 0, 1}})
      if (const Descent other = from(corner);
          squared_norm(other.point - query) < squared_norm(best.point - query))
        best = other;
  return best;
}

CGAL_BLENDED_CHARTS_INLINE Nearest closest_in_face(const Surface_core& surface, const Location& start,
                                                   const Vec3& query, double noise) {
  const auto from = [&](const Barycentric& first) {
    // Face coordinates bend on the scale of the distance to the nearest vertex.
    const auto last_step = [](const Barycentric& b) {
      return 2e-5 * (1 - (std::max)({b[0], b[1], b[2]})) + 1e-13;
    };
    return descend(
        [&](const Barycentric& b) {
          return evaluate<2>(surface, {start.face, b});
        },
        first, query, last_step, noise);
  };
  Descent found = from(start.barycentric);
  // A face may open by half a turn or more at a corner. Its two edges then do not show all the ways down.
  const auto corner = std::find(found.at.begin(), found.at.end(), 1.0) - found.at.begin();
  for (int k = 1; k < 4 && corner < 3; ++k) {
    constexpr double radius = 1e-5;
    Barycentric probe{};
    probe[corner] = 1 - radius;
    probe[next_corner(int(corner))] = radius * k / 4;
    probe[previous_corner(int(corner))] = radius * (4 - k) / 4;
    if (norm(evaluate_point(surface, {start.face, probe}) - query) < norm(found.point - query) - noise)
      found = from(probe);
  }
  const Vec3 offset = query - found.point, normal = normalized(found.normal);
  const double distance = norm(offset), height = std::abs(dot(offset, normal));
  // What Newton's method leaves along the tangents would be most of a very small distance.
  const bool is_foot = found.has_converged && found.is_inside() && found.convexity > 0 && normal != Vec3{} &&
                       distance - height < 1e-9 * distance + 1e6 * noise;
  return {{start.face, found.at},
          found.point,
          is_foot ? height : distance,
          is_foot ? normal : Vec3{},
          found.convexity};
}

/// A cell that may hold the closest point, with its own closest point.
struct Candidate_cell {
  Candidate_cell(const Cell_tree& tree, const Quadratic_cell& cell, const Vec3& query)
      : domain(cell.domain), closest(closest_on_cell(cell, query, tree.noise())),
        distance(norm(query - closest.point)) {
    const double height = std::abs(dot(query - closest.point, normalized(closest.normal)));
    const double aside = std::sqrt((std::max)(squared(distance) - squared(height), 0.0));
    lower_bound = std::sqrt(squared((std::max)(height - cell.error, 0.0)) +
                            squared((std::max)(aside - cell.drift, 0.0)));
    squared_upper_bound = squared(height + cell.error) + squared(aside + cell.drift);
    may_hide_minima = cell.error > settled_error * tree.size() + 8 * tree.noise() &&
                      cell.domain.can_be_split() &&
                      curvature_per_error * cell.error * distance > closest.convexity * squared(cell.width());
  }

  /// Whether a descent from here would only lead to `known` again.
  bool leads_to(const Nearest& known) const {
    if (closest.is_inside() || known.at.face != domain.face || known.normal == Vec3{} ||
        (std::min)(known.convexity, closest.convexity) < clear_convexity)
      return false;
    const Barycentric b = domain.local(known.at.barycentric);
    return std::abs(b[1] - closest.at[1]) + std::abs(b[2] - closest.at[2]) < 0.5;
  }

  friend bool operator<(const Candidate_cell& a, const Candidate_cell& b) { return a.distance < b.distance; }

  /// A cubic error bends a cell of unit width by this many times its bound.
  static constexpr double curvature_per_error = 30;
  /// Minima that differ by less than this share of the diagonal may be mistaken for each other. Less slows
  /// down the queries that are far from the surface.
  static constexpr double settled_error = 1e-5;

  Cell_domain domain;
  Descent closest;
  double distance, lower_bound, squared_upper_bound;
  /// Whether the query is so far that the error of the cell could give the distance a second minimum.
  bool may_hide_minima;
};

/// The cells whose bounds leave room for the closest point.
inline std::vector<Candidate_cell> candidate_cells(const Cell_tree& tree, const Vec3& query) {
  std::vector<Candidate_cell> candidates;
  candidates.reserve(8);
  double bound = infinity, squared_bound = infinity;
  tree.boxes().visit_near(query, squared_bound, [&](Index i) {
    if (tree.is_beyond(i, query, bound))
      return;
    if (const Candidate_cell candidate(tree, tree.cell(i), query); candidate.lower_bound <= bound) {
      candidates.push_back(candidate);
      squared_bound = (std::min)(squared_bound, candidate.squared_upper_bound);
      bound = std::sqrt(squared_bound);
    }
  });
  return candidates;
}

/// Replaces `best` by any nearer point in the pieces of `candidates`.
inline void search_cells(const Surface_core& surface, std::vector<Candidate_cell> candidates,
                         const Vec3& query, Nearest& best) {
  const Cell_tree& tree = cell_tree(surface);
  std::sort(candidates.begin(), candidates.end());
  for (const Candidate_cell& candidate : candidates) {
    if (candidate.lower_bound >= best.distance)
      continue;
    if (candidate.may_hide_minima) {
      std::vector<Candidate_cell> quarters;
      for (const Cell_domain& quarter : candidate.domain.quarters())
        quarters.emplace_back(tree, make_cell(surface, quarter), query);
      search_cells(surface, std::move(quarters), query, best);
    } else if (!candidate.leads_to(best)) {
      const Nearest found =
          closest_in_face(surface, candidate.domain.location(candidate.closest.at), query, tree.noise());
      if (found.distance < best.distance)
        best = found;
    }
  }
}

/// \throws Invalid_parameter unless the square of the distance to `point` is a finite number.
inline void check_query(const Vec3& point) {
  if (!is_finite(4 * squared_norm(point)))
    throw Invalid_parameter(message("the query point ", point, " is not finite, or too large"));
}

CGAL_BLENDED_CHARTS_INLINE Nearest closest_on_surface(const Surface_core& surface, const Vec3& query) {
  check_query(query);
  Nearest best;
  search_cells(surface, candidate_cells(cell_tree(surface), query), query, best);
  return best;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_CLOSEST_ON_SURFACE_IMPL_H
