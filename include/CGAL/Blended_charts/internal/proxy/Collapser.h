// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_COLLAPSER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_COLLAPSER_H

#include <CGAL/Blended_charts/internal/base/Box.h>
#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/proxy/Quadric.h>
#include <CGAL/Blended_charts/internal/proxy/Star_shape.h>
#include <CGAL/Blended_charts/internal/proxy/ring_mesh_conversion.h>

#include <algorithm>
#include <limits>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Removes vertices in sweeps. A sweep makes every collapse that costs less than a threshold, which it takes
/// from a sample. With no queue to keep, time is linear and memory is read in order.
class Collapser {
public:
  /// Where the merged vertex goes: `at_end` is quick and stays on the input, `optimal` follows the planes.
  enum class Placement { at_end, optimal };

  /// `evenness` weighs the squared length of an edge against squared distances from the planes.
  Collapser(Ring_mesh& mesh, std::vector<Quadric>& quadrics, Placement placement, double evenness)
      : m_mesh(mesh), m_quadrics(quadrics), m_placement(placement), m_evenness(evenness) {}

  /// Tries the cheapest `share` of the vertices, but stops at `faces` faces, or one fewer. Returns whether
  /// any collapse was possible.
  bool sweep(double share, std::size_t faces) {
    const std::size_t old_faces = m_mesh.number_of_faces();
    const std::vector<Index> vertices = remaining_vertices(m_mesh);
    const double needed = static_cast<double>(old_faces - faces) / static_cast<double>(old_faces);
    const double limit = threshold(vertices, std::min(share, needed));
    for (const Index v : vertices) {
      if (m_mesh.number_of_faces() <= faces)
        break;
      if (const Collapse collapse = cheapest(v, limit); collapse.into != no_index)
        apply(v, collapse);
    }
    return m_mesh.number_of_faces() < old_faces;
  }

private:
  struct Collapse {
    Index into = no_index;
    /// The merged vertex, as an offset from `into`.
    Vec3 offset;
    double cost = infinity;
  };

  double threshold(const std::vector<Index>& vertices, double share) {
    constexpr std::size_t samples = 200;
    std::vector<double> costs;
    for (std::size_t i = 0; i < vertices.size(); i += 1 + vertices.size() / samples)
      if (const Collapse collapse = cheapest(vertices[i], infinity); collapse.into != no_index)
        costs.push_back(collapse.cost);
    if (costs.empty())
      return infinity;
    std::sort(costs.begin(), costs.end());
    return costs[static_cast<std::size_t>(share * static_cast<double>(costs.size() - 1))];
  }

  /// The merging of `a` into `b`, at its cost before the shapes of the faces count.
  Collapse priced(Index a, Index b) const {
    constexpr double spring = 1e-3; // only settles the directions that the planes leave free
    const Quadric &of_a = m_quadrics[a], &of_b = m_quadrics[b];
    const Vec3 edge = m_mesh.point(b) - m_mesh.point(a);
    const double mass = of_a.mass + of_b.mass, length_cost = m_evenness * mass * squared_norm(edge);
    if (m_placement == Placement::at_end || m_mesh.freedom(a) != m_mesh.freedom(b) || !(mass > 0))
      return {b, {}, std::max(0.0, of_a(edge) + of_b.constant) + length_cost};
    const Quadric sum = of_a.moved_by(edge) + of_b;
    const Vec3 offset = sum.minimum(-of_a.mass / mass * edge, spring + m_evenness);
    return {b, offset, std::max(0.0, sum(offset)) + length_cost};
  }

  /// The factor, at least one, by which poor faces raise the cost; infinite if the collapse may not be made.
  double penalty(Index a, const Collapse& collapse) {
    const Index b = collapse.into;
    if (!m_mesh.can_collapse(a, b))
      return infinity;
    const Vec3 point = m_mesh.point(b) + collapse.offset;
    m_mesh.merged_ring(a, b, m_ring);
    const Star_shape made = star_shape(m_mesh, point, m_ring, a, b);
    if (!made.is_sound() || !keeps_sides(m_mesh, a, point, b) ||
        (collapse.offset != Vec3{} && !keeps_sides(m_mesh, b, point, a))) {
      const Star_shape old = worst_of(star_shape(m_mesh, a), star_shape(m_mesh, b));
      if (old.is_sound() || !made.can_replace(old))
        return infinity;
    }
    return (1 + squared(1 - made.flatness)) / std::max(made.quality, least_quality);
  }

  /// The cheapest way to remove `a`, if it costs no more than `limit`.
  Collapse cheapest(Index a, double limit) {
    if (m_mesh.freedom(a) == Freedom::none)
      return {};
    // On a regular grid all costs are equal, and a sweep would spend its count on the first rows.
    const double jitter = 1 + Random(a).uniform() / 64;
    m_candidates.clear();
    for (const Spoke& spoke : m_mesh.ring(a))
      if (spoke.is_line || m_mesh.freedom(a) == Freedom::surface)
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
      if (factor < infinity && collapse.cost <= limit && collapse.cost < best.cost)
        best = collapse;
    }
    return best;
  }

  void apply(Index a, const Collapse& collapse) {
    const Index b = collapse.into;
    const Quadric sum = m_quadrics[a].moved_by(m_mesh.point(b) - m_mesh.point(a)) + m_quadrics[b];
    m_quadrics[b] = sum.moved_by(collapse.offset);
    m_mesh.collapse(a, b);
    m_mesh.move(b, m_mesh.point(b) + collapse.offset);
  }

  Ring_mesh& m_mesh;
  std::vector<Quadric>& m_quadrics;
  Placement m_placement;
  double m_evenness;
  Ring m_ring;
  std::vector<Collapse> m_candidates;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_COLLAPSER_H
