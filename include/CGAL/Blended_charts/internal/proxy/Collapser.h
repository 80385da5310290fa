// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_COLLAPSER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_COLLAPSER_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/proxy/Crossing_guard.h>
#include <CGAL/Blended_charts/internal/proxy/Quadric.h>
#include <CGAL/Blended_charts/internal/proxy/Star_shape.h>
#include <CGAL/Blended_charts/internal/proxy/is_gentle.h>
#include <CGAL/Blended_charts/internal/proxy/ring_mesh_conversion.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Removes vertices in sweeps. A sweep makes every collapse that costs less than a threshold, which it takes
/// from a sample. With no queue to keep, time is linear and memory is read in order.
class Collapser {
public:
  /// Where the merged vertex goes: `at_end` is quick and stays on the input, `optimal` follows the planes.
  enum class Placement { at_end, optimal };

  /// What a collapse must spare, besides the topology and the sides of the faces.
  enum class Care {
    nothing,
    /// No sheet passes through another.
    sheets,
    /// Nor do faces or lines come to bend so sharply that a smooth surface could not follow.
    bends
  };

  /// `evenness` weighs the squared length of an edge against squared distances from the planes.
  Collapser(Ring_mesh& mesh, std::vector<Quadric>& quadrics, Placement placement, double evenness,
            const Gentleness& gentleness = {})
      : m_mesh(mesh), m_quadrics(quadrics), m_placement(placement), m_evenness(evenness),
        m_gentleness(gentleness) {}

  /// Tries the cheapest `share` of the vertices, but stops at `faces` faces, or one fewer. Returns the number
  /// of faces that are left.
  std::size_t sweep(double share, std::size_t faces, Care care) {
    std::optional<Crossing_guard> guard;
    m_guard = care == Care::nothing ? nullptr : &guard.emplace(m_mesh);
    m_spares_bends = care == Care::bends;
    std::size_t left = count_faces(m_mesh);
    std::vector<Index> vertices = remaining_vertices(m_mesh);
    const double needed = 1 - static_cast<double>(faces) / static_cast<double>(left);
    const double limit = threshold(vertices, (std::min)(share, needed));
    if (m_placement == Placement::at_end && !guard && left > 8 * faces) {
      vertices = sweep_blocks(vertices, limit);
      left = count_faces(m_mesh);
    }
    for (std::size_t i = 0; i < vertices.size() && left > faces; ++i) {
      cancellation_point(i);
      left -= remove(vertices[i], limit);
    }
    return left;
  }

private:
  struct Collapse {
    Index into = no_index;
    /// The merged vertex, as an offset from `into`.
    Vec3 offset;
    double cost = infinity;
  };

  /// Sweeps blocks of vertices side by side, each only where its rings stay within it, and returns the
  /// vertices on the seams. Blocks are fixed and share nothing that changes, so threads do not affect the
  /// result.
  std::vector<Index> sweep_blocks(const std::vector<Index>& vertices, double limit) {
    constexpr std::size_t block = 8192;
    std::vector<unsigned char> on_seam(m_mesh.size(), 0);
    parallel_ranges(vertices.size(), block, [&](std::size_t first, std::size_t last) {
      for (std::size_t i = first; i < last; ++i)
        for (const Spoke& spoke : m_mesh.ring(vertices[i]))
          if (!spoke.is_gap() && (spoke.to < vertices[first] || spoke.to > vertices[last - 1]))
            on_seam[vertices[i]] = 1;
      Collapser own(*this);
      own.m_is_shunned = on_seam;
      for (std::size_t i = first; i < last; ++i)
        if (on_seam[vertices[i]] == 0)
          own.remove(vertices[i], limit);
    });
    std::vector<Index> seams;
    std::copy_if(vertices.begin(), vertices.end(), std::back_inserter(seams),
                 [&](Index v) { return on_seam[v] != 0; });
    return seams;
  }

  double threshold(const std::vector<Index>& vertices, double share) {
    constexpr std::size_t samples = 200;
    // The guard costs more than all else, so it is asked only about the collapses that would count.
    std::vector<std::pair<Index, Collapse>> tried;
    for (std::size_t i = 0; i < vertices.size(); i += 1 + vertices.size() / samples)
      if (const Collapse collapse = cheapest(vertices[i], infinity, false); collapse.into != no_index)
        tried.emplace_back(vertices[i], collapse);
    std::stable_sort(tried.begin(), tried.end(),
                     [](const auto& a, const auto& b) { return a.second.cost < b.second.cost; });
    double limit = infinity, cheaper = 0, others = static_cast<double>(tried.size()) - 1;
    for (std::size_t i = 0; i < tried.size() && cheaper <= share * others; ++i)
      if (keeps_sheets_apart(tried[i].first, tried[i].second)) {
        limit = tried[i].second.cost;
        ++cheaper;
      } else {
        --others;
      }
    return limit;
  }

  /// The merging of `a` into `b`, at its cost before the shapes of the faces count.
  Collapse priced(Index a, Index b) const {
    const Quadric &of_a = m_quadrics[a], &of_b = m_quadrics[b];
    const Vec3 edge = m_mesh.point(b) - m_mesh.point(a);
    const double mass = of_a.mass + of_b.mass, length_cost = m_evenness * mass * squared_norm(edge);
    if (m_placement == Placement::at_end || m_mesh.freedom(a) != m_mesh.freedom(b) || !(mass > 0))
      return {b, {}, (std::max)(0.0, of_a(edge) + of_b.constant) + length_cost};
    return optimally_placed(b, of_a.moved_by(edge) + of_b, -of_a.mass / mass * edge, length_cost);
  }

  Collapse optimally_placed(Index b, const Quadric& sum, const Vec3& centroid, double length_cost) const {
    constexpr double spring = 1e-3; // only settles the directions that the planes leave free
    const Vec3 offset = sum.minimum(centroid, spring + m_evenness);
    return {b, offset, (std::max)(0.0, sum(offset)) + length_cost};
  }

  /// Whether moving `a` onto `b` leaves each face round and nearly in its plane. Most collapses in a scan
  /// pass this test, which takes no root and reads one ring.
  bool is_harmless(Index a, Index b) const {
    constexpr double round_quality = 0.3, plane_cosine = 0.9;
    bool harmless = true;
    for_each_face(m_mesh.ring(a), [&](Index x, Index y) {
      if (x == b || y == b)
        return;
      const Vec3 rim = m_mesh.point(y) - m_mesh.point(x), side = m_mesh.point(b) - m_mesh.point(x);
      const Vec3 old = cross(rim, m_mesh.point(a) - m_mesh.point(x)), made = cross(rim, side);
      const double agreement = dot(old, made), size = dot(rim, rim) + dot(side, side) - dot(rim, side);
      harmless &=
          agreement * std::abs(agreement) > squared(plane_cosine) * squared_norm(old) * squared_norm(made);
      harmless &= 3 * squared_norm(made) > squared(round_quality * size);
    });
    return harmless;
  }

  /// The factor, at least one, by which poor faces raise the cost; infinite if the collapse may not be made.
  double penalty(Index a, const Collapse& collapse) {
    const Index b = collapse.into;
    if (!m_mesh.can_collapse(a, b))
      return infinity;
    if (m_placement == Placement::at_end && is_harmless(a, b))
      return 1;
    const Vec3 point = m_mesh.point(b) + collapse.offset;
    m_mesh.merged_ring(a, b, m_ring);
    const Star_shape made = star_shape(m_mesh, point, m_ring, a, b);
    if (!made.is_sound() || !keeps_sides(m_mesh, a, point, b) ||
        (collapse.offset != Vec3{} && !keeps_sides(m_mesh, b, point, a))) {
      const Star_shape old = worst_of(star_shape(m_mesh, a), star_shape(m_mesh, b));
      if (old.is_sound() || !made.can_replace(old))
        return infinity;
    }
    if (m_spares_bends && !is_gentle(m_mesh, a, b, point, made, m_gentleness))
      return infinity;
    return (1 + squared(1 - made.flatness)) / (std::max)(made.quality, least_quality);
  }

  bool keeps_sheets_apart(Index a, const Collapse& collapse) {
    if (m_guard == nullptr)
      return true;
    m_mesh.merged_ring(a, collapse.into, m_ring);
    return m_guard->allows_star(m_mesh.point(collapse.into) + collapse.offset, m_ring, a, collapse.into);
  }

  /// The cheapest way to remove `a`, if it costs no more than `limit`.
  Collapse cheapest(Index a, double limit, bool asks_guard) {
    if (m_mesh.freedom(a) == Freedom::none)
      return {};
    // On a regular grid all costs are equal, and a sweep would spend its count on the first rows.
    const double jitter = 1 + Random(a).uniform() / 64;
    m_candidates.clear();
    for (const Spoke& spoke : m_mesh.ring(a))
      if ((spoke.is_line || m_mesh.freedom(a) == Freedom::surface) &&
          (m_is_shunned.empty() || m_is_shunned[spoke.to] == 0))
        if (const Collapse collapse = priced(a, spoke.to); collapse.cost * jitter <= limit)
          m_candidates.push_back(collapse);

    Collapse best;
    constexpr int most_tries = 8; // keeps the hub of a fan from taking quadratic time
    for (int tries = 0; tries < most_tries && !m_candidates.empty(); ++tries) {
      const auto next =
          std::min_element(m_candidates.begin(), m_candidates.end(),
                           [](const Collapse& x, const Collapse& y) { return x.cost < y.cost; });
      Collapse collapse = *next;
      m_candidates.erase(next);
      if (collapse.cost * jitter >= best.cost)
        break;
      const double factor = penalty(a, collapse);
      collapse.cost *= jitter * factor;
      if (factor < infinity && collapse.cost <= limit && collapse.cost < best.cost &&
          (!asks_guard || keeps_sheets_apart(a, collapse)))
        best = collapse;
    }
    return best;
  }

  /// Returns the number of faces that go.
  std::size_t remove(Index a, double limit) {
    const Collapse collapse = cheapest(a, limit, true);
    const Index b = collapse.into;
    if (b == no_index)
      return 0;
    m_quadrics[b] = m_quadrics[a].moved_by(m_mesh.point(b) - m_mesh.point(a)) + m_quadrics[b];
    if (collapse.offset != Vec3{}) {
      m_quadrics[b] = m_quadrics[b].moved_by(collapse.offset);
      m_mesh.move(b, m_mesh.point(b) + collapse.offset);
    }
    const std::size_t gone = m_mesh.collapse(a, b, m_ring);
    if (m_guard != nullptr)
      m_guard->note_change(b);
    return gone;
  }

  Ring_mesh& m_mesh;
  std::vector<Quadric>& m_quadrics;
  Placement m_placement;
  double m_evenness;
  Gentleness m_gentleness;
  /// These hold for one sweep.
  Crossing_guard* m_guard = nullptr;
  bool m_spares_bends = false;
  /// The vertices that may not take another in; empty if all may.
  Span<const unsigned char> m_is_shunned;
  Ring m_ring;
  std::vector<Collapse> m_candidates;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_COLLAPSER_H
