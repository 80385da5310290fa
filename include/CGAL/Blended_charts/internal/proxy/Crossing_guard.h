// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CROSSING_GUARD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CROSSING_GUARD_H

#include <CGAL/Blended_charts/internal/mesh/piercing.h>
#include <CGAL/Blended_charts/internal/proxy/Growing_tree.h>
#include <CGAL/Blended_charts/internal/proxy/ring_mesh_conversion.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Tells whether an edit would make a mesh pass through itself. Faces that do so already may be edited
/// freely, since parts that cross in the input must not stop its decimation.
class Crossing_guard {
public:
  /// `mesh` must outlive this, and each edit of it must be followed by `note_change()`.
  explicit Crossing_guard(const Ring_mesh& mesh)
      : m_mesh(mesh), m_tree(remaining_vertices(mesh), points_of(mesh)) {
    Box whole;
    for (const Index v : remaining_vertices(mesh)) {
      whole.add(mesh.point(v));
      grow(v);
    }
    m_scale = 1 / whole.diagonal();
  }

  /// The faces about `v`, which may be a new vertex, have changed.
  void note_change(Index v) {
    for (const Spoke& spoke : m_mesh.ring(v))
      if (!spoke.is_gap() && spoke.to < v)
        m_tree.insert(v, spoke.to);
    grow(v);
    for (const Spoke& spoke : m_mesh.ring(v))
      if (!spoke.is_gap())
        grow(spoke.to);
  }

  /// Whether a face about `v` passes through another.
  bool is_crossed(Index v) const {
    return crosses(m_mesh.point(v), m_mesh.ring(v), [](const Face&) { return false; });
  }

  /// Whether the faces from `centre` to `ring` may take the place of those about `a` and `b`.
  bool allows_star(const Vec3& centre, const Ring& ring, Index a, Index b) const {
    return !crosses(centre, ring, [&](const Face& face) { return has(face, a) || has(face, b); }) ||
           is_crossed(a) || (b != a && is_crossed(b));
  }

  bool allows_move(Index v, const Vec3& point) const { return allows_star(point, m_mesh.ring(v), v, v); }

  bool allows_flip(Index a, Index b) const {
    const auto [c, d] = m_mesh.wings(a, b);
    return !crosses(m_mesh.point(c), {{a}, {d}, {b}, {}}, [&](const Face& face) {
      return has(face, a) && has(face, b);
    }) || crosses(m_mesh.point(a), {{c}, {b}, {d}, {}}, [](const Face&) { return false; });
  }

private:
  static bool has(const Face& face, Index v) { return face[0] == v || face[1] == v || face[2] == v; }

  static std::vector<Vec3> points_of(const Ring_mesh& mesh) {
    std::vector<Vec3> points;
    for (Index v = 0; v < mesh.size(); ++v)
      points.push_back(mesh.point(v));
    return points;
  }

  /// A face belongs to the lowest of its vertices.
  template <class Visit>
  void for_each_own_face(Index v, const Visit& visit) const {
    for_each_face(m_mesh.ring(v), [&](Index x, Index y) {
      if (v < x && v < y)
        visit(Face{v, x, y});
    });
  }

  static Box box_of(const Vec3& a, const Vec3& b, const Vec3& c) {
    Box box{a, a};
    box.add(b);
    box.add(c);
    return box;
  }

  void grow(Index v) {
    for_each_own_face(v, [&](const Face& face) {
      m_tree.grow(v, box_of(m_mesh.point(v), m_mesh.point(face[1]), m_mesh.point(face[2])));
    });
  }

  template <class Is_gone>
  bool crosses(const Vec3& centre, const Ring& ring, const Is_gone& is_gone) const {
    const auto local = [&](Index v) { return m_scale * (m_mesh.point(v) - centre); };
    Box whole{centre, centre};
    thread_local std::vector<std::pair<Triangle, Box>> star;
    star.clear();
    for_each_face(ring, [&](Index x, Index y) {
      star.push_back({{Vec3{}, local(x), local(y)}, box_of(centre, m_mesh.point(x), m_mesh.point(y))});
      whole.add(m_mesh.point(x));
      whole.add(m_mesh.point(y));
    });
    return m_tree.any_overlapping(whole, [&](Index v) {
      bool found = false;
      for_each_own_face(v, [&](const Face& face) {
        const Box box = box_of(m_mesh.point(v), m_mesh.point(face[1]), m_mesh.point(face[2]));
        if (found || !overlap(box, whole) || is_gone(face))
          return;
        const Triangle other{local(v), local(face[1]), local(face[2])};
        for (const auto& [own, own_box] : star)
          found = found || (overlap(box, own_box) && crossing(own, other, touching_share / 2));
      });
      return found;
    });
  }

  const Ring_mesh& m_mesh;
  Growing_tree m_tree;
  double m_scale = 1;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CROSSING_GUARD_H
