// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_HOLE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_HOLE_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/Primitive.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A loop of the border of an oriented manifold, and how it lies to its mean plane.
struct Hole {
  /// In the order in which a filling runs along it.
  std::vector<Arc> rim;
  Primitive plane = {};
  /// That within the rim as seen along the normal, and the largest distance from the middle.
  double area = 0, radius = 0;
  /// The range of the rim's heights over the plane.
  double lowest = 0, highest = 0;
  /// The mean angle by which the surface would turn onto the plane. It is positive over a convex edge.
  double turn = 0;

  /// Whether the rim lies in its plane but for the rounding of a file.
  bool is_planar() const {
    constexpr double rounding = 1e-3;
    return highest - lowest <= rounding * radius;
  }

  /// Whether a flat filling would have a sharp rim. It has none in a flat wall, nor on a flat sheet.
  bool has_sharp_rim() const { return turns_by(15); }

  bool turns_by(double degrees) const { return std::abs(std::sin(turn)) >= std::sin(degrees * pi / 180); }
};

/// The hole along the border `sides` of `mesh`, which are in the order of its rim.
inline Hole hole_along(const Triangles& mesh, const std::vector<Index>& sides) {
  Hole hole;
  const Vec3 start = mesh.points[side_target(mesh.faces, sides[0])];
  Vec3 area, moment;
  double length = 0;
  for (const Index side : sides) {
    const Arc& arc = hole.rim.emplace_back(Arc{side_target(mesh.faces, side), side_source(mesh.faces, side)});
    const Vec3 from = mesh.points[arc[0]] - start, to = mesh.points[arc[1]] - start;
    area += 0.5 * cross(from, to);
    moment += 0.5 * norm(to - from) * (from + to);
    length += norm(to - from);
  }
  hole.plane = {Region_kind::plane, start + moment / length, normalized(area)};
  hole.area = norm(area);

  double sine = 0, cosine = 0;
  for (std::size_t i = 0; i < sides.size(); ++i) {
    const Vec3 &from = mesh.points[hole.rim[i][0]], along = mesh.points[hole.rim[i][1]] - from,
               wall = normalized(mesh.area_vector(sides[i] / 3));
    hole.radius = (std::max)(hole.radius, norm(from - hole.plane.origin));
    hole.lowest = (std::min)(hole.lowest, hole.plane.distance(from));
    hole.highest = (std::max)(hole.highest, hole.plane.distance(from));
    sine += dot(cross(hole.plane.axis, wall), along);
    cosine += dot(hole.plane.axis, wall) * norm(cross(hole.plane.axis, along));
  }
  hole.turn = std::atan2(sine, cosine);
  return hole;
}

inline bool reaches_into(const Triangles& mesh, const Hole& hole, const Box& box) {
  return std::any_of(hole.rim.begin(), hole.rim.end(), [&](const Arc& arc) {
    return overlap(box, bounding_box(std::array{mesh.points[arc[0]], mesh.points[arc[1]]}));
  });
}

/// \pre `mesh` is an oriented manifold.
inline std::vector<Hole> holes_of(const Triangles& mesh) {
  const Adjacency adjacency(mesh);
  std::vector<Index> side_into(mesh.points.size(), no_index);
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    if (adjacency.is_border(side))
      side_into[side_target(mesh.faces, side)] = side;
  std::vector<Hole> holes;
  for (Index first = 0; first < side_into.size(); ++first) {
    std::vector<Index> sides;
    for (Index v = first; side_into[v] != no_index; v = side_source(mesh.faces, sides.back()))
      sides.push_back(std::exchange(side_into[v], no_index));
    if (!sides.empty())
      holes.push_back(hole_along(mesh, sides));
  }
  return holes;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_HOLE_H
