// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CHART_MENDER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CHART_MENDER_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/proxy/Crossing_guard.h>
#include <CGAL/Blended_charts/internal/proxy/chart_distortion.h>
#include <CGAL/Blended_charts/internal/proxy/is_gentle.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Edits a proxy where its faces suit their charts so ill that a surface over them would fold: at slivers,
/// at short edges beside long ones, and in sectors whose faces crowd to one side. It tries flips, moves,
/// splits and collapses, and keeps those that lower `chart_distortion()` by more than they harm the shape.
class Chart_mender {
public:
  explicit Chart_mender(const Triangles& proxy)
      : m_mesh(to_ring_mesh(proxy)), m_guard(m_mesh), m_faces(proxy.faces.size()), m_states(m_mesh.size()),
        m_negligible(negligible_share * bounding_box(proxy.points).diagonal()) {
    parallel_for(m_states.size(), 256, [&](std::size_t v) {
      m_states[v].distortion = chart_distortion(m_mesh, static_cast<Index>(v));
    });
  }

  Triangles proxy() const { return from_ring_mesh(m_mesh); }

  /// Works on no vertex until it is blamed. Else each edit would set off others at its neighbours.
  void wait_for_blame() { m_waits_for_blame = true; }

  /// Makes the distortion count for more at the vertices of `proxy()` that are marked.
  void blame(const std::vector<bool>& marks) {
    const std::vector<Index> vertices = remaining_vertices(m_mesh);
    for (std::size_t i = 0; i < vertices.size(); ++i)
      if (State& state = m_states[vertices[i]]; marks[i]) {
        state.is_stubborn = state.weight > 1 && !is_desperate(vertices[i]);
        state.weight *= blame_factor;
        state.is_settled = false;
      }
  }

  /// Moves the face `own` of `proxy()` a little away from the face `other`, which it touches or nearly so.
  void part(const Face& own, const Face& other) {
    const std::vector<Index> vertices = remaining_vertices(m_mesh);
    const auto point = [&](const Face& face, int c) { return m_mesh.point(vertices[face[c]]); };
    const Vec3 across = normal(vertices[other[0]], vertices[other[1]], vertices[other[2]]);
    double height = 0;
    for (int c = 0; c < 3; ++c)
      height += dot(across, point(own, c) - point(other, 0));
    // Sheets that lie on each other are the outsides of two solids.
    const Vec3 away = height < -1e-6 * norm(point(own, 1) - point(own, 0)) ? -across : across;
    for (int c = 0; c < 3; ++c) {
      const Index v = vertices[own[c]];
      constexpr double share = 0.04;
      const Vec3 place = m_mesh.point(v) + share * shortest_edge(v) * away;
      if (std::find(other.begin(), other.end(), own[c]) == other.end() && keeps_sides(m_mesh, v, place) &&
          m_guard.allows_move(v, place)) {
        begin({v});
        m_mesh.move(v, place);
        keep(v);
      }
    }
  }

  /// The edges of creases that had to be made ordinary ones.
  std::size_t rounded_edges() const { return m_rounded_edges; }

  /// Mends what it can, and keeps the number of faces from `least_faces` to `most_faces`.
  void mend(std::size_t least_faces, std::size_t most_faces) {
    m_least_faces = least_faces;
    m_most_faces = most_faces;
    for (Index v = 0; v < m_mesh.size(); ++v)
      if (m_states[v].weight > 1)
        for (const Spoke& spoke : Ring(m_mesh.ring(v)))
          if (spoke.is_line && try_merging_corners(v, spoke.to))
            break;
    for (Index v = 0, end = m_mesh.size(); v < end; ++v)
      if (std::exchange(m_states[v].is_stubborn, false))
        grade(v);
    constexpr int sweeps = 4;
    for (int sweep = 0; sweep < sweeps; ++sweep)
      for (Index v = 0, end = m_mesh.size(); v < end; ++v)
        if (is_troubled(v) && !std::exchange(m_states[v].is_settled, true))
          mend_vertex(v);
  }

  /// Splits the longest edges until there are `faces` faces, or one fewer.
  void fill_up(std::size_t faces) {
    while (m_faces + 2 <= faces) {
      std::pair<double, Edge> longest{0, {}};
      for_each_edge(m_mesh, [&](Index a, Index b) {
        longest = (std::max)(longest, {squared_norm(m_mesh.point(a) - m_mesh.point(b)), {a, b}});
      });
      const auto [a, b] = longest.second;
      begin({a, b});
      keep(split(a, b, 0.5));
    }
  }

private:
  /// The weighted distortion from which a vertex is worked on, the price of a face, and that of any edit.
  static constexpr double trouble = 5, face_price = 1.5, edit_price = 0.2;
  /// The price of sweeping a volume, over the cube of the faces' size. More keeps the proxy nearer to its
  /// shape.
  static constexpr double volume_price = 30;
  static constexpr double feature_price = 30, blame_factor = 3;

  /// The distance within which the corners at a fault count as one, over the diagonal. More loses small
  /// facets.
  static constexpr double negligible_share = 3e-4;

  struct State {
    double distortion = 0, weight = 1;
    /// Whether nothing has changed about the vertex since it was last worked on.
    bool is_settled = false;
    /// Whether it has just been blamed again.
    bool is_stubborn = false;
  };

  double shortest_edge(Index v) const {
    double shortest = infinity;
    for (const Spoke& spoke : m_mesh.ring(v))
      shortest =
          spoke.is_gap() ? shortest : (std::min)(shortest, norm(m_mesh.point(spoke.to) - m_mesh.point(v)));
    return shortest;
  }

  /// Where all else has failed, the features themselves are to blame: a vertex may then leave its line, and a
  /// crease may be given up.
  bool is_desperate(Index v) const { return m_states[v].weight > squared(blame_factor) + 1; }

  bool is_troubled(Index v) const {
    const State& state = m_states[v];
    return state.weight * state.distortion > trouble && (state.weight > 1 || !m_waits_for_blame);
  }

  /// Splits the edges of `v` that are far longer than its shortest, whether or not that gains. No single
  /// split may, where it takes a whole ring of smaller faces to lead from one size to the other.
  void grade(Index v) {
    constexpr double most_ratio = 5;
    const auto length = [&](Index end) {
      return end == no_index ? 0 : norm(m_mesh.point(end) - m_mesh.point(v));
    };
    const double shortest = shortest_edge(v);
    for (const Spoke& spoke : Ring(m_mesh.ring(v)))
      if (length(spoke.to) > most_ratio * shortest && m_faces + 2 <= m_most_faces) {
        begin({v, spoke.to});
        keep(split(v, spoke.to, std::sqrt(shortest / length(spoke.to))));
      }
  }

  /// The cheap edits come first.
  void mend_vertex(Index v) {
    cancellation_point();
    m_patient = v;
    const auto for_spokes = [&](const auto& edit) {
      for (std::size_t k = 0; k < m_mesh.ring(v).size() && is_troubled(v); ++k)
        if (const Spoke spoke = m_mesh.ring(v)[k]; !spoke.is_gap())
          edit(spoke.to, m_mesh.ring(v)[after(m_mesh.ring(v), k)].to);
    };
    for_spokes([&](Index x, Index y) { return try_flip(v, x) || (y != no_index && try_flip(x, y)); });
    if (is_troubled(v))
      try_moves(v);
    for_spokes([&](Index x, Index) { try_moves(x); });
    for_spokes([&](Index x, Index) { return try_collapse(x, v) || try_collapse(v, x); });
    for_spokes(
        [&](Index x, Index y) { return try_split(v, x, 0.4) || (y != no_index && try_split(x, y, 0.5)); });
    if (is_desperate(v) && is_troubled(v))
      try_other_corner(v);
    if (m_states[v].weight > std::pow(blame_factor, 3) + 1)
      for_spokes([&](Index x, Index) { try_rounding(v, x); });
  }

  /// Merges `b` into `a` if they are the ends of a crease of negligible length.
  bool try_merging_corners(Index a, Index b) {
    const auto is_inner = [&](Index v) {
      return place_of(m_mesh.ring(v), no_index) == m_mesh.ring(v).size();
    };
    if (m_mesh.freedom(a) != Freedom::none || m_mesh.freedom(b) != Freedom::none ||
        norm(m_mesh.point(a) - m_mesh.point(b)) > m_negligible || m_faces < m_least_faces + 2 ||
        !is_inner(b) || !m_mesh.can_merge(b, a) || !keeps_sides(m_mesh, b, m_mesh.point(a), a))
      return false;
    m_mesh.merged_ring(b, a, m_ring);
    if (!m_guard.allows_star(m_mesh.point(a), m_ring, b, a))
      return false;
    begin({a, b});
    m_faces -= m_mesh.collapse(b, a, m_ring);
    for (const Index v : m_touched)
      m_mesh.set_corner(v, m_mesh.freedom(v) == Freedom::none && (m_mesh.is_corner(v) || v == a));
    ++m_rounded_edges;
    keep(a);
    return true;
  }

  /// Makes a corner of a vertex on one line, or the reverse.
  void try_other_corner(Index v) {
    begin({v});
    m_mesh.set_corner(v, !m_mesh.is_corner(v));
    gain_at({v}) > feature_price ? keep(v) : undo();
  }

  void try_rounding(Index a, Index b) {
    const auto [c, d] = m_mesh.wings(a, b);
    if (!m_mesh.is_line(a, b) || c == no_index || d == no_index)
      return;
    begin({a, b});
    m_mesh.round_off(a, b);
    const bool gains = gain_at({a, b}) > feature_price;
    m_rounded_edges += gains ? 1 : 0;
    gains ? keep(a) : undo();
  }

  /// Saves `centres` and their neighbours, which are all that an edit may touch.
  void begin(std::initializer_list<Index> centres) {
    m_touched.assign(centres);
    for (const Index centre : centres)
      for (const Spoke& spoke : m_mesh.ring(centre))
        if (!spoke.is_gap() && std::find(m_touched.begin(), m_touched.end(), spoke.to) == m_touched.end())
          m_touched.push_back(spoke.to);
    m_mesh.save(m_touched, m_saved);
    m_saved_faces = m_faces;
  }

  void undo() {
    m_mesh.restore(m_saved);
    m_states.resize(m_mesh.size());
    m_faces = m_saved_faces;
  }

  /// By how much the weighted distortion of `vertices` has fallen.
  double gain_at(std::initializer_list<Index> vertices) const {
    double gain = 0;
    for (const Index v : vertices)
      if (v != no_index)
        gain += m_states[v].weight * (m_states[v].distortion - chart_distortion(m_mesh, v));
    return gain;
  }

  /// An edit that does not is not worth judging.
  bool helps_patient() const {
    return chart_distortion(m_mesh, m_patient) < 0.9 * m_states[m_patient].distortion;
  }

  double gain_about(Index v) const {
    double gain = gain_at({v});
    for (const Spoke& spoke : m_mesh.ring(v))
      gain += gain_at({spoke.to});
    return gain;
  }

  /// Ends an edit that has changed the faces about `v`.
  void keep(Index v) {
    m_guard.note_change(v);
    m_touched.push_back(v);
    for (const Index w : m_touched)
      m_states[w] = {chart_distortion(m_mesh, w), m_states[w].weight, false, m_states[w].is_stubborn};
  }

  /// The price of taking `v` to `point`.
  double move_price(Index v, const Vec3& point) const {
    const double scale = 1 / max_norm(point - m_mesh.point(v));
    const auto spoke = [&](const Vec3& end) { return scale * (end - m_mesh.point(v)); };
    double volume = 0, area = 0;
    for_each_face(m_mesh.ring(v), [&](Index x, Index y) {
      const Vec3 face = 0.5 * cross(spoke(m_mesh.point(x)), spoke(m_mesh.point(y)));
      volume += std::abs(dot(face, spoke(point)));
      area += norm(face);
    });
    return edit_price + (area > 0 ? volume_price * volume / (area * std::sqrt(area)) : 0);
  }

  Vec3 normal(Index x, Index y, Index z) const {
    return Face_shape(m_mesh.point(x), m_mesh.point(y), m_mesh.point(z)).normal;
  }

  bool try_flip(Index a, Index b) {
    if (m_mesh.ring(a).size() <= 3 || m_mesh.ring(b).size() <= 3 || !m_mesh.can_flip(a, b))
      return false;
    const auto [c, d] = m_mesh.wings(a, b);

    const Vec3 first = normal(a, b, c), second = normal(b, a, d), left = normal(d, c, a),
               right = normal(c, d, b);
    if (!(dot(left, first + second) > 0 && dot(right, first + second) > 0) &&
        dot(first, second) > fold_cosine)
      return false;
    constexpr double price_per_radian = 2.5;
    const double price =
        edit_price + price_per_radian * (std::max)(angle_between(first, second), angle_between(left, right));
    begin({a, b});
    m_mesh.flip(a, b);
    const bool gains = helps_patient() && gain_at({a, b, c, d}) > price;
    undo();
    if (!gains || !m_guard.allows_flip(a, b))
      return false;
    m_mesh.flip(a, b);
    keep(c);
    return true;
  }

  /// Where `v` might go: part of the way along each of its lines, or along its faces, or to their middle.
  std::vector<Vec3> places_for(Index v, double share) const {
    std::vector<Vec3> places;
    const bool is_free = m_mesh.freedom(v) == Freedom::surface || is_desperate(v);
    Vec3 middle;
    for (const Spoke& spoke : m_mesh.ring(v))
      if (!spoke.is_gap() && (spoke.is_line || is_free)) {
        places.push_back(m_mesh.point(v) + share * (m_mesh.point(spoke.to) - m_mesh.point(v)));
        middle += m_mesh.point(spoke.to) - m_mesh.point(v);
      }
    if (is_free)
      places.push_back(m_mesh.point(v) + 2 * share / static_cast<double>(places.size()) * middle);
    return places;
  }

  /// Moves `v` to the best of its places, if that gains more than `gain`, which it then raises. Returns
  /// whether it did.
  bool move_to_best(Index v, double share, double& gain) {
    const Vec3 old = m_mesh.point(v);
    Vec3 best = old;
    for (const Vec3& place : places_for(v, share)) {
      if (place == old || !keeps_sides(m_mesh, v, place))
        continue;
      const double price = move_price(v, place) +
                           (m_mesh.freedom(v) != Freedom::surface && is_desperate(v) ? feature_price / 3 : 0);
      m_mesh.move(v, place);
      const double own = helps_patient() ? gain_about(v) - price : -infinity;
      m_mesh.move(v, old);
      if (own > gain && m_guard.allows_move(v, place)) {
        gain = own;
        best = place;
      }
    }
    m_mesh.move(v, best);
    return best != old;
  }

  void try_moves(Index v) {
    if (m_mesh.freedom(v) == Freedom::none && !is_desperate(v))
      return;
    for (const double share : {0.3, 0.1})
      if (double gain = 0; move_to_best(v, share, gain)) {
        begin({v});
        keep(v);
        return;
      }
  }

  bool try_collapse(Index a, Index b) {
    if (m_faces < m_least_faces + 2 || !m_mesh.can_collapse(a, b) ||
        !keeps_sides(m_mesh, a, m_mesh.point(b), b) ||
        (m_mesh.freedom(a) == Freedom::line && !keeps_line_gentle(m_mesh, a, b, m_mesh.point(b))))
      return false;
    const double price = m_mesh.point(a) == m_mesh.point(b) ? 0 : move_price(a, m_mesh.point(b));
    begin({a, b});
    m_mesh.collapse(a, b, m_ring);
    const bool gains = helps_patient() && gain_about(b) + gain_at({a}) > price + face_price;
    undo();
    if (!gains || !m_guard.allows_star(m_mesh.point(b), m_ring, a, b))
      return false;
    m_faces -= m_mesh.collapse(a, b, m_ring);
    keep(b);
    return true;
  }

  Index split(Index a, Index b, double share) {
    const auto [c, d] = m_mesh.wings(a, b);
    m_faces += c == no_index || d == no_index ? 1 : 2;
    m_states.push_back(
        {0, (std::min)(std::sqrt(m_states[a].weight * m_states[b].weight), blame_factor), false});
    return m_mesh.split(a, b, m_mesh.point(a) + share * (m_mesh.point(b) - m_mesh.point(a)));
  }

  /// A new vertex has only four faces, so it is judged after the flips about it that pay.
  bool try_split(Index a, Index b, double share) {
    // Splits do not mend what is the same at any scale.
    if (m_faces + 2 > m_most_faces || is_desperate(m_patient))
      return false;
    const auto [c, d] = m_mesh.wings(a, b);
    begin({a, b});
    const Index v = split(a, b, share);
    double gain = gain_about(v);
    move_to_best(v, 0.3, gain);
    const bool may_gain = helps_patient();
    for (const Index end : {a, b})
      for (const Index wing : {c, d})
        if (wing != no_index && may_gain)
          gain += flip_toward(v, end, wing);
    if (!may_gain || !(gain > 2 * face_price) || m_guard.is_crossed(v)) {
      undo();
      return false;
    }
    keep(v);
    return true;
  }

  /// Flips the edge from `a` to `b`, which faces `v`, if that is nearly flat and gains. Returns the gain.
  double flip_toward(Index v, Index a, Index b) {
    if (m_mesh.ring(a).size() <= 3 || m_mesh.ring(b).size() <= 3 || !m_mesh.can_flip(a, b))
      return 0;
    const auto [c, d] = m_mesh.wings(a, b);
    const Index beyond = c == v ? d : c;

    constexpr double flat = 0.85;
    const Vec3 old = normal(a, b, v);
    if ((std::min)({dot(old, normal(b, a, beyond)), dot(old, normal(beyond, v, a)),
                    dot(old, normal(v, beyond, b))}) < flat)
      return 0;
    const double before = gain_at({v, a, b, beyond});
    m_mesh.flip(a, b);
    const double gain = gain_at({v, a, b, beyond}) - before;
    if (!(gain > 0))
      m_mesh.flip(v, beyond);
    return (std::max)(gain, 0.0);
  }

  Ring_mesh m_mesh;
  Crossing_guard m_guard;
  std::size_t m_faces, m_least_faces = 0, m_most_faces = 0, m_rounded_edges = 0;
  std::vector<State> m_states;
  double m_negligible;
  bool m_waits_for_blame = false;
  // The vertex that is being mended, and the edit that is being tried.
  Index m_patient = 0;
  std::vector<Index> m_touched;
  Ring_mesh::Excerpt m_saved;
  std::size_t m_saved_faces = 0;
  Ring m_ring;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CHART_MENDER_H
