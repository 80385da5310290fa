// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REMESHER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REMESHER_H

#include <CGAL/Blended_charts/internal/approximation/Proxy_locator.h>
#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/check/Alignment.h>
#include <CGAL/Blended_charts/internal/proxy/flip_edges.h>
#include <CGAL/Blended_charts/internal/proxy/relax.h>
#include <CGAL/Blended_charts/internal/proxy/ring_mesh_conversion.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A vertex moves from a short edge to a long one if their squared lengths differ by this factor. Less
/// follows the metric more closely, and upsets more valences.
inline constexpr double exchange_ratio = 3.5;
/// The weight of bends in flips. It is less than in decimation, since the metric knows of the ridges.
inline constexpr double remesher_bend_weight = 1;

/// A vertex is brought nearer to the target if it is farther off than this share of its edges. Less is what a
/// good proxy has where the target is curved.
inline constexpr double most_offset = 0.1;

/// Edits the proxy of a fitted surface toward faces that are even and equilateral in a metric. Each vertex
/// has an anchor on the old proxy, which gives it its metric and lets it follow the surface.
class Remesher {
public:
  /// `metric` has an entry for each vertex. `surface` must outlive this.
  Remesher(const Surface_core& surface, std::vector<Sym3> metric)
      : m_old(surface), m_old_metric(std::move(metric)), m_locator(surface),
        m_mesh(to_ring_mesh(surface.proxy())), m_guard(m_mesh), m_anchors(m_mesh.size()),
        m_metric(m_old_metric), m_is_touched(m_mesh.size(), false), m_faces(surface.number_of_faces()) {
    for (Index corner = 0; corner < 3 * m_faces; ++corner)
      m_anchors[side_source(surface.proxy().faces, corner)] = {
          corner / 3, point_on_side(static_cast<int>(corner % 3), 0)};
  }

  std::size_t number_of_faces() const { return m_faces; }
  /// The new proxy. Unless vertices were exchanged, they keep their numbers.
  Triangles proxy() const { return from_ring_mesh(m_mesh); }
  const Proxy_locator& locator() const { return m_locator; }

  /// For each vertex, whether it is a new one or a neighbour of one.
  std::vector<bool> touched() const {
    std::vector<bool> marks;
    for (const Index v : remaining_vertices(m_mesh))
      marks.push_back(m_is_touched[v]);
    return marks;
  }

  /// Splits a long edge near `at`, a location on the old proxy, which adds one or two faces. It does nothing
  /// if another split has touched that edge.
  void split_near(const Location& at) {
    const Face& face = m_old.proxy().faces[at.face];
    const auto merit = [&](int c) {
      return squared_length(face[c], face[next_corner(c)]) * squared(2 - at.barycentric[previous_corner(c)]);
    };
    const int side = (std::max)({0, 1, 2}, [&](int x, int y) { return merit(x) < merit(y); });
    const Index a = face[side], b = face[next_corner(side)];
    if (!m_is_touched[a] || !m_is_touched[b])
      split(a, b, {at.face, point_on_side(side, 0.5)});
  }

  /// Moves up to `count` vertices from the shortest edges to the longest. The number of faces stays.
  void exchange(std::size_t count) {
    std::vector<std::pair<double, Edge>> edges;
    for_each_edge(m_mesh, [&](Index a, Index b) { edges.push_back({squared_length(a, b), {a, b}}); });
    std::sort(edges.begin(), edges.end());
    m_is_touched.assign(m_mesh.size(), false);
    auto shortest = edges.begin(), longest = edges.end() - 1;
    while (count > 0 && longest->first > exchange_ratio * shortest->first) {
      const auto [c, d] = longest->second;
      if (m_is_touched[c] || m_is_touched[d] || is_border(c, d)) {
        --longest;
        continue;
      }
      const auto [a, b] = (shortest++)->second;
      if (try_collapse(a, b, {c, d}) || try_collapse(b, a, {c, d})) {
        split(c, d, between(c, d));
        --count;
      }
    }
  }

  /// Collapses short edges whose ends have a `load` below `limit`, the lightest first. No two collapses
  /// touch.
  void collapse_where(const std::vector<double>& loads, double limit) {
    std::vector<std::pair<double, Edge>> edges;
    for_each_edge(m_mesh, [&](Index a, Index b) {
      if (const double load = (std::max)(loads[a], loads[b]); load < limit)
        edges.push_back({squared_length(a, b), {a, b}});
    });
    std::sort(edges.begin(), edges.end());
    for (const auto& [length, edge] : edges)
      if (!try_collapse(edge[0], edge[1], {edge[0], edge[0]}))
        try_collapse(edge[1], edge[0], {edge[0], edge[0]});
  }

  /// Flips edges and moves vertices once: everywhere, or only at the touched vertices.
  void even_out(bool everywhere) {
    flip_edges(m_mesh, m_guard, [&](Index a, Index b) -> std::optional<Flip_rule> {
      if (!everywhere && !m_is_touched[a] && !m_is_touched[b])
        return std::nullopt;
      const auto [c, d] = m_mesh.wings(a, b);
      return Flip_rule{m_metric[a] + m_metric[b] + m_metric[c] + m_metric[d], remesher_bend_weight,
                       !everywhere};
    });
    for (Index v = 0; v < m_mesh.size(); ++v)
      if ((everywhere || m_is_touched[v]) && !m_mesh.is_removed(v) && m_mesh.freedom(v) != Freedom::none)
        try_move(v, m_locator.locate(anchor_point(v) + step_to_centre(v), m_anchors[v].face,
                                     m_mesh.freedom(v) == Freedom::line));
  }

  /// Evens out the faces at the marked vertices, and brings those near `target`.
  void reseat(std::vector<bool> marks, const Target& target) {
    marks.resize(m_mesh.size(), false);
    m_is_touched.swap(marks);
    even_out(false);
    bring_near(target);
    m_is_touched.swap(marks);
  }

  /// Takes touched vertices toward `target` where they are far from it for the size of their faces. Splits
  /// alone would leave them as far off as their neighbours are, and with them any patch that has to start
  /// from its flat faces to be regular.
  void bring_near(const Target& target) {
    const Alignment alignment(m_old, target, std::nullopt);
    std::vector<Index> vertices;
    std::vector<Probe> probes;
    for (Index v = 0; v < m_mesh.size(); ++v)
      if (m_is_touched[v] && !m_mesh.is_removed(v) && m_mesh.freedom(v) == Freedom::surface) {
        const Index face = m_anchors[v].face;
        vertices.push_back(v);
        probes.push_back({m_mesh.point(v), alignment.probe_normal(face, flat_normal(m_old, face)), no_index,
                          alignment.region(face)});
      }
    const std::vector<Answer> answers = answer_all(target, probes, alignment.probe_options());
    for (std::size_t i = 0; i < vertices.size(); ++i)
      if (const Index v = vertices[i]; norm(answers[i].offset) > most_offset * mean_edge(v))
        for (const double share : {1.0, 0.5, 0.25})
          if (try_move(v, m_mesh.point(v) - share * answers[i].offset))
            break;
  }

private:
  double mean_edge(Index v) const {
    double sum = 0;
    for (const Spoke& spoke : m_mesh.ring(v))
      sum += norm(m_mesh.point(spoke.to) - m_mesh.point(v));
    return sum / double(m_mesh.ring(v).size());
  }

  Vec3 anchor_point(Index v) const { return m_locator.flat_point(m_anchors[v]); }

  Sym3 metric_at(const Location& at) const {
    Sym3 sum;
    for (int c = 0; c < 3; ++c)
      sum += at.barycentric[c] * m_old_metric[m_old.proxy().faces[at.face][c]];
    return sum;
  }

  double squared_length(Index a, Index b) const {
    const Vec3 edge = m_mesh.point(b) - m_mesh.point(a);
    return dot(edge, (m_metric[a] + m_metric[b]) * edge) / 2;
  }

  bool is_border(Index a, Index b) const {
    const auto [c, d] = m_mesh.wings(a, b);
    return c == no_index || d == no_index;
  }

  Location between(Index a, Index b) const {
    return m_locator.locate(0.5 * (anchor_point(a) + anchor_point(b)), m_anchors[a].face,
                            m_mesh.is_line(a, b));
  }

  void touch_ring(Index v) {
    m_is_touched[v] = true;
    for (const Spoke& spoke : m_mesh.ring(v))
      if (!spoke.is_gap())
        m_is_touched[spoke.to] = true;
  }

  void split(Index a, Index b, const Location& anchor) {
    m_faces += is_border(a, b) ? 1 : 2;
    const Index v = m_mesh.split(a, b, 0.5 * (m_mesh.point(a) + m_mesh.point(b)));
    m_guard.note_change(v);
    m_anchors.push_back(anchor);
    m_metric.push_back(metric_at(anchor));
    m_is_touched.push_back(true);
    touch_ring(v);
    try_move(v, anchor);
  }

  /// Merges `a` into `b`, which takes two faces, unless that leaves a sharp bend or touches the edge
  /// `spared`.
  bool try_collapse(Index a, Index b, const Edge& spared) {
    if (m_is_touched[a] || m_is_touched[b] || m_mesh.freedom(a) != Freedom::surface ||
        (spared[0] != spared[1] && (m_mesh.are_joined(a, spared[0]) || m_mesh.are_joined(a, spared[1]))) ||
        !m_mesh.can_collapse(a, b))
      return false;
    m_mesh.merged_ring(a, b, m_ring);
    const Star_shape made = star_shape(m_mesh, m_mesh.point(b), m_ring, a, b);
    if (!made.is_sound() || made.flatness < 0 || !keeps_sides(m_mesh, a, m_mesh.point(b), b) ||
        !m_guard.allows_star(m_mesh.point(b), m_ring, a, b))
      return false;
    const Location middle = between(a, b);
    touch_ring(a);
    touch_ring(b);
    m_faces -= m_mesh.collapse(a, b, m_ring);
    m_guard.note_change(b);
    if (m_mesh.freedom(b) == Freedom::surface)
      try_move(b, middle);
    return true;
  }

  /// The step to the centre of the faces about `v` in the metric, along the surface; or to the middle of its
  /// line.
  Vec3 step_to_centre(Index v) const {
    const Vec3& point = m_mesh.point(v);
    if (m_mesh.freedom(v) == Freedom::line) {
      Vec3 sum;
      double total = 0;
      for (const Spoke& spoke : m_mesh.ring(v))
        if (spoke.is_line) {
          const Vec3 edge = m_mesh.point(spoke.to) - point;
          const double length = std::sqrt(squared_length(v, spoke.to));
          sum += length * normalized(edge);
          total += length / norm(edge);
        }
      return sum / total;
    }
    Sym3 weights;
    Vec3 pull, normal;
    for_each_face(m_mesh.ring(v), [&](Index x, Index y) {
      const Vec3 p = m_mesh.point(x) - point, q = m_mesh.point(y) - point;
      const Sym3 weight = norm(cross(p, q)) * (m_metric[v] + m_metric[x] + m_metric[y]);
      weights += weight;
      pull += weight * (p + q) / 3;
      normal += cross(p, q);
    });
    normal = normalized(normal);
    constexpr double normal_stiffness = 100;
    const Vec3 step = solve((1 / trace(weights)) * weights + normal_stiffness * outer(normal, normal),
                            pull / trace(weights));
    return is_finite(step) ? step : Vec3{};
  }

  bool try_move(Index v, const Vec3& point) {
    if (!can_move(m_mesh, v, point) || !m_guard.allows_move(v, point))
      return false;
    m_mesh.move(v, point);
    m_guard.note_change(v);
    return true;
  }

  void try_move(Index v, const Location& to) {
    if (try_move(v, m_locator.raised_point(to))) {
      m_anchors[v] = to;
      m_metric[v] = metric_at(to);
    }
  }

  const Surface_core& m_old;
  std::vector<Sym3> m_old_metric;
  Proxy_locator m_locator;
  Ring_mesh m_mesh;
  Crossing_guard m_guard;
  std::vector<Location> m_anchors;
  std::vector<Sym3> m_metric;
  std::vector<bool> m_is_touched;
  std::size_t m_faces;
  Ring m_ring;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REMESHER_H
