// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_RING_MESH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_RING_MESH_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// An edge, as one of its ends sees it.
struct Spoke {
  /// The other end, or `no_index` for the gap that a border leaves in a ring.
  Index to = no_index;
  /// Whether the edge lies on a line: a crease or a border.
  bool is_line = false;

  bool is_gap() const { return to == no_index; }
};

/// The spokes of a vertex in cyclic order. Two that follow each other span a face, unless one is a gap.
using Ring = std::vector<Spoke>;

inline std::size_t after(const Ring& ring, std::size_t i) {
  return i + 1 == ring.size() ? 0 : i + 1;
}
inline std::size_t before(const Ring& ring, std::size_t i) {
  return (i == 0 ? ring.size() : i) - 1;
}

/// The place in `ring` of the spoke to `vertex`, or the size of the ring.
inline std::size_t place_of(const Ring& ring, Index vertex) {
  std::size_t i = 0;
  while (i < ring.size() && ring[i].to != vertex)
    ++i;
  return i;
}

/// How a vertex may move without changing the lines.
enum class Freedom : unsigned char { surface, line, none };

/// A triangulated manifold that can be edited. It holds only the ring of each vertex. No operation depends on
/// which way a ring turns, so the surface need not be orientable, as it must be for a halfedge structure.
class Ring_mesh {
public:
  struct Vertex {
    Vec3 point;
    /// Empty once the vertex is removed.
    Ring ring;
    Freedom freedom = Freedom::surface;
    bool is_corner = false;

    void set_freedom() {
      const auto lines = std::count_if(ring.begin(), ring.end(), [](const Spoke& s) { return s.is_line; });
      freedom = is_corner || (lines != 0 && lines != 2) ? Freedom::none
                : lines == 2                            ? Freedom::line
                                                        : Freedom::surface;
    }
  };

  /// Some vertices as they were, and how many there were in all.
  struct Excerpt {
    std::vector<std::pair<Index, Vertex>> vertices;
    std::size_t size = 0;
  };

  explicit Ring_mesh(std::vector<Vertex> vertices) : m_vertices(std::move(vertices)) {}

  /// One more than the highest vertex. Vertices keep their numbers while others come and go.
  Index size() const { return static_cast<Index>(m_vertices.size()); }

  const Vec3& point(Index v) const { return m_vertices[v].point; }
  const Ring& ring(Index v) const { return m_vertices[v].ring; }
  Freedom freedom(Index v) const { return m_vertices[v].freedom; }
  bool is_corner(Index v) const { return m_vertices[v].is_corner; }
  bool is_removed(Index v) const { return ring(v).empty(); }

  bool are_joined(Index a, Index b) const {
    if (ring(a).size() > ring(b).size())
      std::swap(a, b);
    return place_of(ring(a), b) < ring(a).size();
  }

  /// The third vertices of the faces on the edge, after and before `b` in the ring of `a`. On a border, one
  /// is `no_index`.
  std::pair<Index, Index> wings(Index a, Index b) const {
    const Ring& around = ring(a);
    const std::size_t i = place_of(around, b);
    return {around[after(around, i)].to, around[before(around, i)].to};
  }

  bool is_line(Index a, Index b) const { return ring(a)[place_of(ring(a), b)].is_line; }

  void move(Index v, const Vec3& point) { m_vertices[v].point = point; }

  /// Makes a crease an ordinary edge.
  void round_off(Index a, Index b) {
    for (const auto& [v, end] : {std::pair(a, b), std::pair(b, a)}) {
      m_vertices[v].ring[place_of(ring(v), end)].is_line = false;
      set_corner(v, false);
    }
  }

  /// Makes an ordinary edge a crease.
  void sharpen(Index a, Index b) {
    for (const auto& [v, end] : {std::pair(a, b), std::pair(b, a)}) {
      m_vertices[v].ring[place_of(ring(v), end)].is_line = true;
      m_vertices[v].set_freedom();
    }
  }

  void set_corner(Index v, bool is_corner) {
    m_vertices[v].is_corner = is_corner;
    m_vertices[v].set_freedom();
  }

  /// Whether merging `a` into its neighbour `b` keeps the topology of the surface and of its lines.
  bool can_collapse(Index a, Index b) const {
    if (freedom(a) == Freedom::none || (freedom(a) == Freedom::line && !is_line(a, b)))
      return false;
    const auto [c, d] = wings(a, b);
    for (const Index wing : {c, d})
      if (wing != no_index && is_line(a, wing) && is_line(wing, b))
        return false;
    return can_merge(a, b);
  }

  /// The same for the surface alone.
  bool can_merge(Index a, Index b) const {
    const auto [c, d] = wings(a, b);
    for (const Index wing : {c, d})
      if (wing != no_index && ring(wing).size() <= 3)
        return false;
    for (const Spoke& spoke : ring(a))
      if (!spoke.is_gap() && spoke.to != b && spoke.to != c && spoke.to != d && are_joined(spoke.to, b))
        return false;
    return true;
  }

  /// The ring that `b` would have after `collapse(a, b)`.
  void merged_ring(Index a, Index b, Ring& merged) const {
    const Ring &of_a = ring(a), &of_b = ring(b);
    const std::size_t i = place_of(of_a, b), j = place_of(of_b, a);
    merged.clear();
    for (std::size_t k = after(of_b, j); k != j; k = after(of_b, k))
      merged.push_back(of_b[k]);
    const bool same_turn = of_a[after(of_a, i)].to == merged.back().to;
    const auto step = [&](std::size_t k) { return same_turn ? after(of_a, k) : before(of_a, k); };
    std::size_t k = step(i);
    merged.back().is_line |= of_a[k].is_line;
    for (k = step(k); step(k) != i; k = step(k))
      merged.push_back(of_a[k]);
    merged.front().is_line |= of_a[k].is_line;
  }

  /// Merges `a` into `b`, and returns the number of faces that go. It touches only `a` and its neighbours.
  /// `merged` is scratch space. \pre `can_merge(a, b)`
  std::size_t collapse(Index a, Index b, Ring& merged) {
    merged_ring(a, b, merged);
    const auto [c, d] = wings(a, b);
    for (const Spoke& spoke : ring(a)) {
      if (spoke.is_gap() || spoke.to == b)
        continue;
      Ring& other = m_vertices[spoke.to].ring;
      if (spoke.to == c || spoke.to == d) {
        other[place_of(other, b)].is_line |= spoke.is_line;
        erase(spoke.to, a);

      } else {
        other[place_of(other, a)].to = b;
      }
    }
    m_vertices[b].ring = merged;
    m_vertices[a].ring.clear();
    return c == no_index || d == no_index ? 1 : 2;
  }

  /// Whether the edge can give way to the one between its wings.
  bool can_flip(Index a, Index b) const {
    const auto [c, d] = wings(a, b);
    return !is_line(a, b) && c != d && !are_joined(c, d);
  }

  /// \pre `can_flip(a, b)`
  void flip(Index a, Index b) {
    const auto [c, d] = wings(a, b);
    erase(a, b);
    erase(b, a);
    insert_between(c, a, b, d);
    insert_between(d, a, b, c);
  }

  /// Puts a new vertex on the edge, and returns it.
  Index split(Index a, Index b, const Vec3& point) {
    const Index v = size();
    const auto [c, d] = wings(a, b);
    const bool on_line = is_line(a, b);
    m_vertices.push_back(
        {point, {{a, on_line}, {d}, {b, on_line}, {c}}, on_line ? Freedom::line : Freedom::surface});
    m_vertices[a].ring[place_of(ring(a), b)].to = v;
    m_vertices[b].ring[place_of(ring(b), a)].to = v;
    for (const Index wing : {c, d})
      if (wing != no_index)
        insert_between(wing, a, b, v);
    return v;
  }

  void save(Span<const Index> vertices, Excerpt& excerpt) const {
    excerpt.size = m_vertices.size();
    excerpt.vertices.resize(vertices.size());
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      excerpt.vertices[i].first = vertices[i];
      excerpt.vertices[i].second = m_vertices[vertices[i]];
    }
  }

  /// Undoes edits that have touched only the vertices of `excerpt` and new ones.
  void restore(const Excerpt& excerpt) {
    m_vertices.resize(excerpt.size);
    for (const auto& [v, vertex] : excerpt.vertices)
      m_vertices[v] = vertex;
  }

  /// Gives vertex `order[i]` the number `i`. `order` lists all vertices that are not removed.
  void renumber(Span<const Index> order) {
    std::vector<Index> number(size());
    std::vector<Vertex> remaining;
    remaining.reserve(order.size());
    for (const Index v : order) {
      number[v] = static_cast<Index>(remaining.size());
      remaining.push_back(std::move(m_vertices[v]));
    }
    for (Vertex& vertex : remaining)
      for (Spoke& spoke : vertex.ring)
        spoke.to = spoke.is_gap() ? no_index : number[spoke.to];
    m_vertices = std::move(remaining);
  }

private:
  void erase(Index v, Index neighbour) {
    Ring& around = m_vertices[v].ring;
    around.erase(around.begin() + place_of(around, neighbour));
  }

  void insert_between(Index v, Index a, Index b, Index neighbour) {
    Ring& around = m_vertices[v].ring;
    const std::size_t i = place_of(around, a);
    around.insert(around.begin() + (around[after(around, i)].to == b ? i + 1 : i), Spoke{neighbour});
  }

  std::vector<Vertex> m_vertices;
};

/// Calls `visit(x, y)` for the other two vertices of each face in a ring.
template <class Visit>
void for_each_face(const Ring& ring, const Visit& visit) {
  for (std::size_t i = 0; i < ring.size(); ++i)
    if (const Spoke& next = ring[after(ring, i)]; !ring[i].is_gap() && !next.is_gap())
      visit(ring[i].to, next.to);
}

inline std::size_t count_faces(const Ring_mesh& mesh) {
  std::size_t corners = 0;
  for (Index v = 0; v < mesh.size(); ++v)
    for_each_face(mesh.ring(v), [&](Index, Index) { ++corners; });
  return corners / 3;
}

/// Calls `visit(a, b)` for each edge, with `a < b`.
template <class Visit>
void for_each_edge(const Ring_mesh& mesh, const Visit& visit) {
  for (Index a = 0; a < mesh.size(); ++a)
    for (const Spoke& spoke : mesh.ring(a))
      if (!spoke.is_gap() && a < spoke.to)
        visit(a, spoke.to);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_RING_MESH_H
