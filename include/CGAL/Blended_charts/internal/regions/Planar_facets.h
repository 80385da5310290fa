// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_PLANAR_FACETS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_PLANAR_FACETS_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/numerics/Primitive.h>
#include <CGAL/Blended_charts/internal/regions/Marks.h>

#include <algorithm>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The largest sets of triangles that hang together, and lie in one plane within a tolerance. On a part as
/// CAD exports it, they are the flats, the strips of cylinders, and single triangles.
class Planar_facets {
public:
  struct Facet {
    std::vector<Index> faces, vertices;
    Primitive plane;
  };

  /// `is_wall` marks the sides that no facet crosses.
  Planar_facets(const Triangles& mesh, const Adjacency& adjacency, const std::vector<bool>& is_wall,
                double tolerance)
      : m_of_face(mesh.faces.size(), no_index) {
    // Large triangles know their plane best.
    std::vector<std::pair<double, Index>> seeds;
    for (Index f = 0; f < mesh.faces.size(); ++f)
      seeds.emplace_back(-squared_norm(mesh.area_vector(f)), f);
    std::sort(seeds.begin(), seeds.end());
    Marks vertices(mesh.points.size());
    for (const auto& [key, seed] : seeds)
      if (m_of_face[seed] == no_index)
        m_facets.push_back(grow(mesh, adjacency, is_wall, tolerance, seed, vertices));
  }

  Index number_of(Index face) const { return m_of_face[face]; }
  const Facet& of(Index face) const { return m_facets[m_of_face[face]]; }

private:
  Facet grow(const Triangles& mesh, const Adjacency& adjacency, const std::vector<bool>& is_wall,
             double tolerance, Index seed, Marks& vertices) {
    Facet facet;
    Vec3 area, sum;
    std::vector<Index> front, refused;
    const auto add = [&](Index f) {
      m_of_face[f] = Index(m_facets.size());
      facet.faces.push_back(f);
      area += mesh.area_vector(f);
      for (int c = 0; c < 3; ++c) {
        if (vertices.insert(mesh.faces[f][c])) {
          facet.vertices.push_back(mesh.faces[f][c]);
          sum += mesh.point(f, c);
        }
        if (!is_wall[side_of(f, c)])
          front.push_back(adjacency.opposite(side_of(f, c)));
      }
      facet.plane = {Region_kind::plane, sum / double(facet.vertices.size()), normalized(area)};
    };
    const auto lies_in_plane = [&](Index side) {
      const Vec3& apex = mesh.points[side_source(mesh.faces, previous_side(side))];
      const double base =
          norm(mesh.points[side_target(mesh.faces, side)] - mesh.points[side_source(mesh.faces, side)]);
      return std::abs(facet.plane.distance(apex)) <= tolerance &&
             dot(mesh.area_vector(side / 3), facet.plane.axis) > -tolerance * base;
    };
    vertices.clear();
    add(seed);
    // What was refused is tried again once the plane is better known.
    for (std::size_t tried_at = 0; tried_at < facet.faces.size(); front = std::exchange(refused, {})) {
      tried_at = facet.faces.size();
      for (std::size_t i = 0; i < front.size(); ++i)
        if (const Index side = front[i]; m_of_face[side / 3] == no_index)
          lies_in_plane(side) ? add(side / 3) : refused.push_back(side);
    }
    return facet;
  }

  std::vector<Facet> m_facets;
  std::vector<Index> m_of_face;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_PLANAR_FACETS_H
