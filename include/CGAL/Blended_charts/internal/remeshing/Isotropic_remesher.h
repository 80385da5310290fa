// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_ISOTROPIC_REMESHER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_ISOTROPIC_REMESHER_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/proxy/valence.h>
#include <CGAL/Blended_charts/internal/remeshing/Size_field.h>
#include <CGAL/Blended_charts/internal/remeshing/Triangle_shape.h>
#include <CGAL/Blended_charts/internal/remeshing/edge_middle.h>

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The remeshing of Botsch and Kobbelt: long edges are split, short ones collapse, flips even out the
/// valences, and vertices move to the middle of their neighbours.
///
/// CGAL's `isotropic_remeshing()` does the same on a mesh, but cannot serve here. It needs an orientation.
/// Its projection is given a point and not where that came from, so it may jump across a thin wall. And it
/// leaves the vertices of constrained edges on their chords, where ours must follow the curves.
class Isotropic_remesher {
public:
  Isotropic_remesher(Anchored_mesh& mesh, double size)
      : m_mesh(mesh), m_rings(mesh.rings()), m_sizes(m_rings.size(), size),
        m_is_active(m_rings.size(), true) {}

  /// Remeshes all at first, and later about the vertices whose size has fallen. It returns for each vertex
  /// whether it was worked on. A triangle with no such vertex is as it was.
  std::vector<bool> run() {
    // More sweeps give better angles, later. The last ones work for the smallest angles alone.
    constexpr int sweeps = 6, polishing_sweeps = 3;
    // Each pass halves the long edges. This many reach the limit on triangles from any start.
    constexpr int most_passes = 40;
    for (int pass = 0; pass < most_passes && split_edges(2 * longest); ++pass) {
      collapse_edges();
      flip_edges(true);
    }
    for (int sweep = 0; sweep < sweeps + polishing_sweeps; ++sweep) {
      const bool polishes = sweep >= sweeps;
      if (!polishes) {
        split_edges(longest);
        collapse_edges();
      }
      flip_edges(polishes);
      collapse_folds();
      relax(polishes);
    }
    return std::exchange(m_is_active, std::vector<bool>(m_rings.size(), false));
  }

  /// Asks for shorter edges at some triangles: each has the share that its longest side should shrink to.
  void refine(const std::vector<std::pair<Face, double>>& triangles) {
    std::vector<std::pair<double, Index>> limits;
    for (const auto& [f, share] : triangles) {
      const double side = longest_side(f);
      for (const Index v : f)
        limits.emplace_back(share * (std::min)(side, m_sizes(v)), v);
    }
    limit_sizes(limits);
  }

  double size(Index v) const { return m_sizes(v); }

  double longest_side(const Face& f) const {
    return (std::max)({length(f[0], f[1]), length(f[1], f[2]), length(f[2], f[0])});
  }

  /// Each limit is a size and its vertex.
  void limit_sizes(const std::vector<std::pair<double, Index>>& limits) {
    for (const Index v : m_sizes.lower(m_rings, limits))
      activate_ring(v);
  }

private:
  /// The lengths that an edge may have, in sizes. A narrower range makes splits and collapses undo each
  /// other.
  static constexpr double shortest = 0.8, longest = 4.0 / 3;
  /// A needle or a fold may go at the price of an edge this long. More removes more of them, and more
  /// surface.
  static constexpr double longest_for_needle = 1.6;

  double length(Index a, Index b) const { return norm(m_mesh.point(a) - m_mesh.point(b)); }
  double relative_length(Index a, Index b) const { return length(a, b) / m_sizes(a, b); }

  void activate_ring(Index v) {
    m_is_active[v] = true;
    for (const Spoke& spoke : m_rings.ring(v))
      if (!spoke.is_gap())
        m_is_active[spoke.to] = true;
  }

  /// The edges between active vertices that have a positive `rank`, the highest first.
  template <class Rank>
  std::vector<std::tuple<double, Index, Index>> ranked_edges(const Rank& rank) const {
    std::vector<std::tuple<double, Index, Index>> edges;
    for (Index a = 0; a < m_rings.size(); ++a) {
      cancellation_point(a);
      if (m_is_active[a])
        for (const Spoke& spoke : m_rings.ring(a))
          if (!spoke.is_gap() && a < spoke.to && m_is_active[spoke.to])
            if (const double value = rank(a, spoke.to); value > 0)
              edges.emplace_back(-value, a, spoke.to);
    }
    std::sort(edges.begin(), edges.end());
    return edges;
  }

  /// Returns whether an edge was split.
  bool split_edges(double bound) {
    const Index before = m_rings.size();
    const auto excess = [&](Index a, Index b) { return relative_length(a, b) - bound; };
    for (const auto& [rank, a, b] : ranked_edges(excess)) {
      cancellation_point(a);
      if (m_rings.is_line(a, b))
        m_mesh.split_line(a, b);
      else if (const std::optional<Foot> middle = edge_middle(m_mesh, a, b))
        m_mesh.split(a, b, *middle);
      else
        continue;
      m_sizes.split(a, b);
      m_is_active.push_back(true);
    }
    return m_rings.size() > before;
  }

  /// Whether merging `a` into `b` keeps the topology, and stretches no edge beyond `bound` sizes.
  bool may_collapse(Index a, Index b, double bound) const {
    for (const Spoke& spoke : m_rings.ring(a))
      if (!spoke.is_gap() && relative_length(b, spoke.to) > (std::max)(bound, relative_length(a, spoke.to)))
        return false;
    return m_rings.can_collapse(a, b);
  }

  /// The smallest angle that merging `a` into `b` leaves, as a sine; or a negative number if it is not
  /// allowed.
  double collapse_merit(Index a, Index b) const {
    if (!may_collapse(a, b, relative_length(a, b) < shortest / 2 ? longest_for_needle : longest))
      return -1;
    const Triangle_shape shape = collapsed_shape(m_mesh, a, b);
    return shape.tilt == 0 || shape.tilt <= shape_about(m_mesh, a).tilt ? shape.sine : -1;
  }

  void collapse_edges() {
    const auto lack = [&](Index a, Index b) { return shortest - relative_length(a, b); };
    for (const auto& [rank, a, b] : ranked_edges(lack)) {
      cancellation_point(a);
      if (!m_rings.are_joined(a, b))
        continue;
      const double onward = collapse_merit(a, b), back = collapse_merit(b, a);
      if (onward >= 0 && onward >= back)
        m_mesh.collapse(a, b);
      else if (back >= 0)
        m_mesh.collapse(b, a);
    }
  }

  /// Merges each inner vertex at a folded triangle into the neighbour that leaves the least tilt. Splits make
  /// such folds where a ridge is very sharp, and more splits would only multiply them.
  void collapse_folds() {
    for (Index a = 0; a < m_rings.size(); ++a) {
      cancellation_point(a);
      const Triangle_shape old = m_is_active[a] && m_rings.freedom(a) == Freedom::surface
                                     ? shape_about(m_mesh, a)
                                     : Triangle_shape();
      if (!old.is_folded)
        continue;
      std::pair best(old.tilt, a);
      for (const Spoke& spoke : m_rings.ring(a))
        if (!spoke.is_gap() && m_is_active[spoke.to] && may_collapse(a, spoke.to, longest_for_needle))
          if (const double tilt = collapsed_shape(m_mesh, a, spoke.to).tilt; tilt < best.first)
            best = {tilt, spoke.to};
      if (best.second != a)
        m_mesh.collapse(a, best.second);
    }
  }

  /// Whether a flip lowers the sum of the squares of the excesses.
  bool evens_valences(Index a, Index b) const {
    // It does so above 2. The rest keeps rounding from deciding ties.
    constexpr double least_difference = 2.01;
    const auto [c, d] = m_rings.wings(a, b);
    return valence_excess(m_rings, a, b, c) + valence_excess(m_rings, b, a, c) -
               valence_excess(m_rings, c, a, b) - valence_excess(m_rings, d, a, b) >
           least_difference;
  }

  bool should_flip(Index a, Index b, bool for_angles) const {
    // A flip for the valences may leave angles down to this sine, which the next moves open again.
    constexpr double least_sine = 0.35;
    if (m_rings.is_line(a, b))
      return false;
    // Along a fold of the surface, flips for the tilt would otherwise draw ever longer edges.
    if (const auto [c, d] = m_rings.wings(a, b);
        relative_length(c, d) > (std::max)(2 * longest, relative_length(a, b)))
      return false;
    const auto [old, flipped] = flip_shapes(m_mesh, a, b);
    if (old.tilt > 0 || flipped.tilt > 0)
      return flipped.tilt < old.tilt && m_rings.can_flip(a, b);
    const bool is_better = for_angles || (std::min)(old.sine, flipped.sine) < least_sine
                               ? flipped.sine > old.sine
                               : evens_valences(a, b);
    return is_better && m_rings.can_flip(a, b);
  }

  void flip_edges(bool for_angles) {
    const auto priority = [&](Index a, Index b) {
      return should_flip(a, b, for_angles) ? relative_length(a, b) : 0;
    };
    for (const auto& [rank, a, b] : ranked_edges(priority))
      if (should_flip(a, b, for_angles))
        m_mesh.flip(a, b);
  }

  /// The foot under the centroid of the faces about `v`, whose areas are measured in sizes.
  std::optional<Foot> relaxed_foot(Index v) const {
    // In sizes. A shorter step would change no angle by much more than a degree, and is not worth the walk.
    constexpr double least_step = 0.02;
    const Foot& foot = m_mesh.foot(v);
    Vec3 sum;
    double total = 0;
    for_each_face(m_rings.ring(v), [&](Index x, Index y) {
      const Vec3 p = m_mesh.point(x) - foot.point, q = m_mesh.point(y) - foot.point;
      const double weight = norm(cross(p, q)) / squared(m_sizes(v) + m_sizes(x) + m_sizes(y));
      sum += weight * (p + q);
      total += 2 * weight;
    });
    const Vec3 step = total > 0 ? (sum - dot(sum, foot.normal) * foot.normal) / total : Vec3{};
    return norm(step) > least_step * m_sizes(v) ? m_mesh.inner_foot(foot, foot.point + step) : std::nullopt;
  }

  /// Makes a move of `v`, and undoes it if it does harm.
  template <class Move, class Undo>
  void try_move(Index v, bool keeps_angles, const Move& move, const Undo& undo) {
    // While polishing, angles above this sine may shrink.
    constexpr double good_sine = 0.6;
    const Triangle_shape old = shape_about(m_mesh, v);
    move();
    const Triangle_shape moved = shape_about(m_mesh, v);
    if (moved.tilt > old.tilt || (keeps_angles && moved.sine < (std::min)(old.sine, good_sine)))
      undo();
  }

  void relax(bool keeps_angles) {
    std::vector<Index> inner;
    for (Index v = 0; v < m_rings.size(); ++v) {
      if (!m_is_active[v] || m_rings.is_removed(v))
        continue;
      if (m_rings.freedom(v) == Freedom::surface) {
        inner.push_back(v);
      } else if (m_rings.freedom(v) == Freedom::line) {
        const auto [a, b] = m_mesh.line_neighbours(v);
        const double from = m_mesh.place(v, a).parameter,
                     to = m_mesh.curves().divide(m_mesh.place(a, v), m_mesh.place(b, v).parameter,
                                                 m_sizes(a, v) / (m_sizes(a, v) + m_sizes(v, b)));
        try_move(
            v, keeps_angles, [&] { m_mesh.slide(v, to); }, [&] { m_mesh.slide(v, from); });
      }
    }
    std::vector<std::optional<Foot>> feet(inner.size());
    parallel_for(inner.size(), 256, [&](std::size_t i) { feet[i] = relaxed_foot(inner[i]); });
    for (std::size_t i = 0; i < inner.size(); ++i)
      if (const std::optional<Foot>& to = feet[i]) {
        cancellation_point(i);
        const Index v = inner[i];
        const Foot from = m_mesh.foot(v);
        try_move(
            v, keeps_angles, [&] { m_mesh.move(v, *to); }, [&] { m_mesh.move(v, from); });
      }
  }

  Anchored_mesh& m_mesh;
  const Ring_mesh& m_rings;
  Size_field m_sizes;
  std::vector<bool> m_is_active;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_ISOTROPIC_REMESHER_H
