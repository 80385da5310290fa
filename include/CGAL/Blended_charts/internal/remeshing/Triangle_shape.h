// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_TRIANGLE_SHAPE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_TRIANGLE_SHAPE_H

#include <CGAL/Blended_charts/internal/remeshing/Anchored_mesh.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// What the surface is like at a corner of a triangle.
struct Anchored_corner {
  /// For the corner at `v` of the face `v`, `x`, `y`.
  Anchored_corner(const Anchored_mesh& mesh, Index v, Index x, Index y)
      : foot(mesh.foot(v, x, y)), ahead(mesh.tangent(v, x)), behind(mesh.tangent(v, y)) {}

  /// The same corner in a face that an edit gives other sides.
  Anchored_corner between(const Vec3* first, const Vec3* second) const {
    Anchored_corner corner = *this;
    corner.ahead = first;
    corner.behind = second;
    return corner;
  }

  /// If just one side is a line: the sine of the angle by which its curve bows across the other side, or
  /// zero. Then the other leaves its piece of the surface, and a split of the line would fold the triangle.
  double overhang(const Vec3& next, const Vec3& previous) const {
    if ((ahead == nullptr) == (behind == nullptr))
      return 0;
    const Vec3 first = ahead != nullptr ? *ahead : normalized(next - foot.point),
               second = behind != nullptr ? *behind : normalized(previous - foot.point);
    return dot(first, second) > 0 ? (std::max)(dot(cross(second, first), foot.normal), 0.0) : 0;
  }

  Foot foot;
  /// The tangents of the sides to the next and to the previous corner, where those are lines.
  const Vec3 *ahead, *behind;
};

/// How good some triangles are.
struct Triangle_shape {
  /// A triangle is upright if the cosine of its angle with the surface is at least this at each corner. Then
  /// a walk from there finds what lies under it. More keeps more of the ridges and tubes that are thinner
  /// than the size, with more slivers.
  static constexpr double upright_cosine = 0.4;

  /// The sum over the triangles of the squares of their overhangs, and of what their cosine lacks to be
  /// upright. No collapse, flip or move may raise it.
  double tilt = 0;
  /// Of the smallest angle.
  double sine = 1;
  /// Whether a triangle faces away from the surface at a corner.
  bool is_folded = false;

  /// Adds the triangle between three corners, which run anticlockwise.
  void add(const Anchored_corner& first, const Anchored_corner& second, const Anchored_corner& third) {
    const Foot &a = first.foot, &b = second.foot, &c = third.foot;
    // Below this sine the normal of a triangle says little, and so it counts as tilted.
    constexpr double flat_sine = 0.01;
    const Vec3 ab = b.point - a.point, ac = c.point - a.point, normal = cross(ab, ac);
    const double x = squared_norm(ab), y = squared_norm(ac), z = squared_norm(ac - ab);
    const double area = norm(normal), longer_sides = std::sqrt((std::max)({x * y, y * z, z * x}));
    const double least = (std::min)({dot(normal, a.normal), dot(normal, b.normal), dot(normal, c.normal)});
    const double cosine = longer_sides > 0 ? least / (std::max)(area, flat_sine * longer_sides) : -1;
    is_folded = is_folded || cosine < 0;
    tilt += squared((std::max)(upright_cosine - cosine, 0.0));
    tilt += squared(first.overhang(b.point, c.point)) + squared(second.overhang(c.point, a.point)) +
            squared(third.overhang(a.point, b.point));
    sine = (std::min)(sine, longer_sides > 0 ? area / longer_sides : 0);
  }
};

/// Of the faces about `v`.
inline Triangle_shape shape_about(const Anchored_mesh& mesh, Index v) {
  Triangle_shape shape;
  for_each_face(mesh.rings().ring(v), [&](Index x, Index y) {
    shape.add({mesh, v, x, y}, {mesh, x, y, v}, {mesh, y, v, x});
  });
  return shape;
}

/// Of the faces about `a` that would remain if it were merged into `b`.
inline Triangle_shape collapsed_shape(const Anchored_mesh& mesh, Index a, Index b) {
  const Ring& ring = mesh.rings().ring(a);
  const auto [c, d] = mesh.rings().wings(a, b);
  Triangle_shape shape;
  // Beyond the other line of `a`, the faces join the sector of `b` on the other bank.
  bool is_beyond = c == no_index;
  for (std::size_t i = after(ring, place_of(ring, b)); ring[after(ring, i)].to != b; i = after(ring, i)) {
    const Index x = ring[i].to, y = ring[after(ring, i)].to;
    is_beyond = is_beyond || ring[i].is_line;
    if (x == no_index || y == no_index)
      continue;
    // A line from `a` goes on to `b`.
    const auto from_b = [&](Index v) { return mesh.tangent(b, mesh.tangent(a, v) != nullptr ? a : v); };
    const auto to_b = [&](Index v) { return mesh.tangent(v, mesh.tangent(a, v) != nullptr ? a : b); };
    const Anchored_corner at_b = is_beyond ? Anchored_corner(mesh, b, a, d) : Anchored_corner(mesh, b, c, a),
                          at_x(mesh, x, y, a), at_y(mesh, y, a, x);
    shape.add(at_b.between(from_b(x), from_b(y)), at_x.between(at_x.ahead, to_b(x)),
              at_y.between(to_b(y), at_y.behind));
  }
  return shape;
}

/// Of the two faces on an edge that is no line: as they are, and as they would be after a flip.
inline std::array<Triangle_shape, 2> flip_shapes(const Anchored_mesh& mesh, Index a, Index b) {
  const auto [c, d] = mesh.rings().wings(a, b);
  const Anchored_corner a_left(mesh, a, b, c), b_left(mesh, b, c, a), at_c(mesh, c, a, b),
      a_right(mesh, a, d, b), b_right(mesh, b, a, d), at_d(mesh, d, b, a);
  std::array<Triangle_shape, 2> shapes;
  shapes[0].add(a_left, b_left, at_c);
  shapes[0].add(a_right, at_d, b_right);
  shapes[1].add(a_left.between(a_right.ahead, a_left.behind), at_d.between(nullptr, at_d.behind),
                at_c.between(at_c.ahead, nullptr));
  shapes[1].add(b_left.between(b_left.ahead, b_right.behind), at_c.between(nullptr, at_c.behind),
                at_d.between(at_d.ahead, nullptr));
  return shapes;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_TRIANGLE_SHAPE_H
