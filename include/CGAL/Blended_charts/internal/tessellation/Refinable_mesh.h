// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_REFINABLE_MESH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_REFINABLE_MESH_H

#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/numerics/Sym3.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A tessellation whose edges can be split. Each triangle stays within one face of the proxy, and each face
/// stays a Delaunay triangulation in a metric that stretches where the surface bends. Every side of a crease
/// has its own vertices, and is split together with the other.
class Refinable_mesh {
public:
  /// Begins with the faces of the proxy. Bending below `least_curvature` counts as that much.
  Refinable_mesh(const Surface_core& surface, double least_curvature)
      : m_surface(surface), m_least_curvature(least_curvature),
        m_out(uniform_tessellation(surface, 1, true)) {
    const Triangles& proxy = surface.proxy();
    std::vector<Index> of_vertex(proxy.points.size(), no_index);
    m_welded.resize(m_out.locations.size());
    for (Index side = 0; side < 3 * proxy.faces.size(); ++side) {
      m_opposite.push_back(surface.atlas().adjacency().opposite(side));
      Index& first = of_vertex[side_source(proxy.faces, side)];
      first = (std::min)(first, source(side));
      m_welded[source(side)] = first;
    }
    for (const Location& at : m_out.locations)
      add_shape(at);
    m_has_changed.assign(proxy.faces.size(), true);
  }

  const Tessellation& tessellation() const { return m_out; }
  /// For each vertex, the first of those at the same location.
  const std::vector<Index>& welded() const { return m_welded; }

  bool has_changed(Index triangle) const { return m_has_changed[triangle]; }

  /// The triangles that have changed since the last call.
  std::vector<Index> take_changed() {
    std::vector<Index> changed;
    for (Index t = 0; t < m_has_changed.size(); ++t)
      if (m_has_changed[t])
        changed.push_back(t);
    m_has_changed.assign(m_has_changed.size(), false);
    return changed;
  }

  /// From now on, lengths are those in the face and no edge flips, so that triangles are sure to shrink.
  void ignore_metric() { m_uses_metric = false; }

  /// Splits the longest side of `triangle`. If that is a shorter side of a cap, which it would make flatter
  /// without end, the base of the cap goes first, as in Rivara's longest-edge propagation. Either way
  /// `triangle` counts as changed.
  void bisect(Index triangle) {
    Index side = longest_side(triangle);
    for (Index other = m_opposite[side];
         other != no_index && is_cap(other / 3) && longest_side(other / 3) != other; other = m_opposite[side])
      side = longest_side(other / 3);
    m_has_changed[triangle] = true;
    split(side);
  }

  /// Puts a vertex in the middle of the edge at `side`.
  void split(Index side) {
    const Index other = m_opposite[side], middle = add_vertex(side, no_index);
    if (other == no_index) {
      split_triangle(side, middle);
    } else {
      const bool runs_along = m_welded[source(side)] == m_welded[source(other)];
      const bool is_crease = lies_on_feature(m_surface, m_out, side);
      const Index twin = is_crease ? add_vertex(other, middle) : middle;
      const std::array<Index, 2> own = split_triangle(side, middle), theirs = split_triangle(other, twin);
      link(own[0], theirs[runs_along ? 0 : 1]);
      link(own[1], theirs[runs_along ? 1 : 0]);
    }
    while (!m_suspects.empty()) {
      const Index suspect = m_suspects.back();
      m_suspects.pop_back();
      if (m_uses_metric && should_flip(suspect))
        flip(suspect);
    }
  }

private:
  /// The greatest ratio of the metric's two curvatures, which is the square of the triangles' aspect. More
  /// saves triangles on cylinders, and gives slivers.
  static constexpr double most_anisotropy = 36;
  /// No flip makes a triangle flatter than this in its face. A flatter one would bend away from its piece.
  static constexpr double least_sine = 1e-2;

  Index source(Index side) const { return side_source(m_out.mesh.faces, side); }
  Index target(Index side) const { return source(next_side(side)); }
  Index apex(Index side) const { return source(previous_side(side)); }
  const Vec3& point(Index vertex) const { return m_out.mesh.points[vertex]; }

  /// Where a vertex lies in `face`, taken to be equilateral.
  Vec3 in_face(Index vertex, Index face) const {
    const Barycentric b = barycentric_in(m_surface.proxy(), m_out.locations[vertex], face);
    return {b[1] + b[2] / 2, b[2] * sqrt3 / 2, 0};
  }

  /// Whether `triangle` is about parallel to the surface at its corners. If not, as at a fold, a side can be
  /// short in space and still cross much of the surface.
  bool follows_surface(Index triangle) const {
    const Vec3 normal = normalized(m_out.mesh.area_vector(triangle));
    const Face& f = m_out.mesh.faces[triangle];
    return std::all_of(f.begin(), f.end(), [&](Index v) {
      // The normal of a vertex in another face may have that face's orientation.
      const double cosine = dot(normal, m_normals[v]);
      return (m_out.locations[v].face == m_out.proxy_faces[triangle] ? cosine : std::abs(cosine)) > 0.5;
    });
  }

  /// Whether `triangle` has a nearly straight angle in its face.
  bool is_cap(Index triangle) const {
    const Face& f = m_out.mesh.faces[triangle];
    const Index face = m_out.proxy_faces[triangle];
    for (int c = 0; c < 3; ++c) {
      const Vec3 x = in_face(f[next_corner(c)], face) - in_face(f[c], face),
                 y = in_face(f[previous_corner(c)], face) - in_face(f[c], face);
      if (dot(x, y) < 0)
        return std::abs(cross(x, y).z) < least_sine * norm(x) * norm(y);
    }
    return false;
  }

  /// The side of `triangle` that is longest: in the metric, or else in the face. That of a cap is its base.
  Index longest_side(Index triangle) const {
    const Face& f = m_out.mesh.faces[triangle];
    const Index face = m_out.proxy_faces[triangle];
    const bool in_space = m_uses_metric && follows_surface(triangle) && !is_cap(triangle);
    const Sym3 m = in_space ? m_metrics[f[0]] + m_metrics[f[1]] + m_metrics[f[2]] : scaled_identity(1);
    const auto place = [&](int c) { return in_space ? point(f[c]) : in_face(f[c], face); };
    std::array<double, 3> lengths{};
    for (int c = 0; c < 3; ++c) {
      const Vec3 edge = place(next_corner(c)) - place(c);
      lengths[c] = dot(edge, m * edge);
    }
    return side_of(triangle, int(std::max_element(lengths.begin(), lengths.end()) - lengths.begin()));
  }

  void add_shape(const Location& at) {
    const Local_shape shape = evaluate_shape(m_surface, at);
    m_normals.push_back(shape.normal);
    m_metrics.push_back(metric(shape));
  }

  Sym3 metric(const Local_shape& shape) const {
    const double a = std::abs(shape.min), b = std::abs(shape.max);
    return scaled_identity(m_least_curvature + (std::max)(a, b) / most_anisotropy) +
           a * outer(shape.min_direction, shape.min_direction) +
           b * outer(shape.max_direction, shape.max_direction);
  }

  Index add_vertex(Index side, Index twin) {
    const auto number = static_cast<Index>(m_out.locations.size());
    const Location at = location_in(m_surface.proxy(), m_out, side / 3, point_on_side(int(side % 3), 0.5));
    m_out.locations.push_back(at);
    m_out.mesh.points.push_back(twin == no_index ? evaluate_point(m_surface, at) : Vec3(point(twin)));
    add_shape(at);
    m_welded.push_back(twin == no_index ? number : twin);
    return number;
  }

  void link(Index a, Index b) {
    m_opposite[a] = b;
    if (b != no_index)
      m_opposite[b] = a;
  }

  /// Makes `triangle` run through a new vertex and then two others. Its far side, which meets `outside`, may
  /// now need a flip.
  void set_triangle(Index triangle, const Face& vertices, Index outside) {
    m_out.mesh.faces[triangle] = vertices;
    m_has_changed[triangle] = true;
    link(side_of(triangle, 1), outside);
    m_suspects.push_back(side_of(triangle, 1));
  }

  /// It returns the two halves of `side`, in its direction and not yet linked.
  std::array<Index, 2> split_triangle(Index side, Index middle) {
    const Index first = side / 3, second = static_cast<Index>(m_out.mesh.faces.size());
    const Index a = source(side), b = target(side), c = apex(side), after = m_opposite[next_side(side)],
                before = m_opposite[previous_side(side)];
    m_out.mesh.faces.emplace_back();
    m_out.proxy_faces.push_back(Index(m_out.proxy_faces[first]));
    m_has_changed.push_back(true);
    m_opposite.resize(m_opposite.size() + 3, no_index);
    set_triangle(first, {middle, c, a}, before);
    set_triangle(second, {middle, b, c}, after);
    link(side_of(first, 0), side_of(second, 2));
    link(side_of(first, 2), no_index);
    return {side_of(first, 2), side_of(second, 0)};
  }

  bool should_flip(Index side) const {
    const Index other = m_opposite[side], face = m_out.proxy_faces[side / 3];
    if (other == no_index || m_out.proxy_faces[other / 3] != face)
      return false;
    const Index p = apex(side), a = source(side), b = target(side), q = apex(other);
    const bool in_space = follows_surface(side / 3) && follows_surface(other / 3);
    const Sym3 m = in_space ? m_metrics[p] + m_metrics[a] + m_metrics[b] + m_metrics[q] : scaled_identity(1);
    const auto place = [&](Index v) { return in_space ? point(v) : in_face(v, face); };
    const auto cosine_at = [&](Index v) {
      const Vec3 x = place(a) - place(v), y = place(b) - place(v);
      return dot(x, m * y) / std::sqrt(dot(x, m * x)) / std::sqrt(dot(y, m * y));
    };
    if (!(cosine_at(p) + cosine_at(q) < -1e-6))
      return false;
    if (!in_space)
      return true;
    // Both new triangles must keep their orientation, in the face and in space.
    const Vec3 normal = cross(point(q) - point(p), point(b) - point(a));
    const auto is_upright = [&](Index u, Index v) {
      const Vec3 x = in_face(u, face) - in_face(p, face), y = in_face(v, face) - in_face(p, face);
      return cross(x, y).z > least_sine * norm(x) * norm(y) &&
             dot(cross(point(u) - point(p), point(v) - point(p)), normal) > 0;
    };
    return is_upright(a, q) && is_upright(q, b);
  }

  /// Each flip gives the new vertex one more edge, so flips end although the metric varies.
  void flip(Index side) {
    const Index other = m_opposite[side], first = side / 3, second = other / 3;
    const Index p = apex(side), a = source(side), b = target(side), q = apex(other);
    const Index pa = m_opposite[previous_side(side)], bp = m_opposite[next_side(side)],
                aq = m_opposite[next_side(other)], qb = m_opposite[previous_side(other)];
    set_triangle(first, {p, a, q}, aq);
    set_triangle(second, {p, q, b}, qb);
    link(side_of(first, 0), pa);
    link(side_of(first, 2), side_of(second, 0));
    link(side_of(second, 2), bp);
  }

  const Surface_core& m_surface;
  double m_least_curvature;
  bool m_uses_metric = true;
  Tessellation m_out;
  std::vector<Index> m_opposite, m_welded, m_suspects;
  std::vector<Vec3> m_normals;
  std::vector<Sym3> m_metrics;
  std::vector<bool> m_has_changed;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_REFINABLE_MESH_H
