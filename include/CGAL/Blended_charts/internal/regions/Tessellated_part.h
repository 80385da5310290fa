// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_TESSELLATED_PART_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_TESSELLATED_PART_H

#include <CGAL/Blended_charts/internal/regions/Planar_facets.h>
#include <CGAL/Blended_charts/internal/regions/guess_primitives.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Faces that lie on one primitive.
struct Piece {
  Primitive primitive;
  std::vector<Index> faces;
};

/// Whether two primitives have the same normals at both ends of a common edge.
inline bool are_tangent(const Primitive& a, const Primitive& b, const Vec3& from, const Vec3& to) {
  constexpr double widest = 1e-3;
  return norm(a.normal(from) - b.normal(from)) < widest && norm(a.normal(to) - b.normal(to)) < widest;
}

/// A mesh of unit size whose vertices lie on a part's true surfaces, within a tolerance.
struct Tessellated_part {
  /// The first two arguments must outlive this.
  Tessellated_part(const Triangles& the_mesh, const Adjacency& the_adjacency, double the_tolerance)
      : mesh(the_mesh), adjacency(the_adjacency), tolerance(the_tolerance),
        is_wall(feature_sides(mesh, adjacency)), facets(mesh, adjacency, is_wall, tolerance) {}

  /// The face beyond a side, or `no_index` at a wall.
  Index beyond(Index side) const { return is_wall[side] ? no_index : adjacency.opposite(side) / 3; }
  const Vec3& normal(Index face) const { return facets.of(face).plane.axis; }

  /// The faces that stay with `face`, to which the result may refer. A polygon is no more than itself, but
  /// the strips on both sides of an inflection lie in one plane too.
  Span<const Index> unit_of(const Index& face) const {
    constexpr std::size_t most_of_two_strips = 6;
    const Planar_facets::Facet& facet = facets.of(face);
    return facet.vertices.size() > most_of_two_strips ? Span<const Index>(facet.faces)
                                                      : Span<const Index>(&face, 1);
  }

  /// The normal of a face through its circumcentre. That meets the axis of a surface of revolution if one
  /// side of the face lies on a parallel.
  Normal_line normal_line(Index face) const {
    const Vec3 &first = mesh.point(face, 0),
               offset = circumcentre(mesh.point(face, 1) - first, mesh.point(face, 2) - first);
    return {first + (is_finite(offset) ? offset : Vec3{}), normal(face)};
  }

  const Triangles& mesh;
  const Adjacency& adjacency;
  double tolerance;

  /// The sides that no region crosses: borders, and creases that were given.
  std::vector<bool> is_wall;
  Planar_facets facets;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_TESSELLATED_PART_H
