// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_FIND_CLUSTERS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_FIND_CLUSTERS_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>

#include <CGAL/intersections.h>
#include <CGAL/squared_distance_3.h>
#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Parts of a mesh that cross or touch each other.
struct Cluster {
  /// The numbers of its faces.
  std::vector<Index> faces;
  /// Whether it is one closed, oriented manifold that keeps clear of itself.
  bool is_solid = true;
};

/// The clusters of `mesh`, in which parts touch if they come within `reach`.
template <class Kernel>
std::vector<Cluster> find_clusters(const Triangles& mesh, double reach) {
  using Point = typename Kernel::Point_3;
  const auto triangle = [&](Index f) {
    return typename Kernel::Triangle_3(from_vec3<Point>(mesh.point(f, 0)), from_vec3<Point>(mesh.point(f, 1)),
                                       from_vec3<Point>(mesh.point(f, 2)));
  };
  Union_find parts = connected_vertices(mesh), clusters = parts;
  const Box_tree boxes = face_boxes(mesh);
  const Adjacency adjacency(mesh, Adjacency::Non_manifold::cut);
  std::vector<bool> is_faulty = crossing_faces(mesh, boxes);
  for (Index f = 0; f < mesh.faces.size(); ++f) {
    const Face& face = mesh.faces[f];
    for (Index side = side_of(f, 0); side < side_of(f + 1, 0); ++side)
      if (adjacency.is_border(side) ||
          side_source(mesh.faces, side) == side_source(mesh.faces, adjacency.opposite(side)) ||
          (adjacency.corners(face[side % 3])[0] == side &&
           !adjacency.is_manifold(mesh.faces, face[side % 3])))
        is_faulty[f] = true;
    if (triangle(f).is_degenerate())
      continue;
    boxes.visit_overlapping(face_box(mesh, f).padded(reach), [&](Index g) {
      const Face& other = mesh.faces[g];
      if (g <= f || std::find_first_of(face.begin(), face.end(), other.begin(), other.end()) != face.end() ||
          triangle(g).is_degenerate())
        return;
      if (parts.root(face[0]) == parts.root(other[0])) {
        is_faulty[f] = is_faulty[f] || do_intersect(triangle(f), triangle(g));
      } else if (clusters.root(face[0]) != clusters.root(other[0]) &&
                 squared_distance(triangle(f), triangle(g)) <= squared(reach)) {
        clusters.unite(face[0], other[0]);
        is_faulty[f] = true;
      }
    });
  }

  std::vector<Index> numbers;
  std::vector<Cluster> found(clusters.number_sets(numbers));
  for (Index f = 0; f < mesh.faces.size(); ++f) {
    Cluster& cluster = found[numbers[mesh.faces[f][0]]];
    cluster.faces.push_back(f);
    cluster.is_solid = cluster.is_solid && !is_faulty[f];
  }
  found.erase(std::remove_if(found.begin(), found.end(),
                             [](const Cluster& cluster) { return cluster.faces.empty(); }),
              found.end());
  return found;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_FIND_CLUSTERS_H
