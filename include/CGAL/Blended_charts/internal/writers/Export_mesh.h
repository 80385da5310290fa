// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_EXPORT_MESH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_EXPORT_MESH_H

#include <CGAL/Blended_charts/Coordinate_system.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/query/Boundary_map.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// What a surface is like at a vertex. A vertex on a crease has one for each side.
struct Vertex_sample {
  Index vertex = 0;
  Location location;
  Vec3 normal;
  double min_curvature = 0, max_curvature = 0;
};

/// What the writers take: welded triangles and, if they come from a surface, its samples.
struct Export_mesh {
  Triangles mesh;
  std::vector<Vertex_sample> samples = {};
  /// The same faces, as indices into `samples`.
  std::vector<Face> sample_faces = {};
  /// Whether to write binary, where the format has a choice and the caller made one.
  std::optional<bool> is_binary = {};
  Coordinate_system system = {};
  Boundary_map tags = {};

  /// The numbers of the faces of each boundary. A mesh with no tags is one group.
  std::vector<std::vector<Index>> face_groups() const {
    std::vector<std::vector<Index>> groups(tags.empty() ? 1 : tags.boundaries.size());
    for (Index f = 0; f < mesh.faces.size(); ++f)
      groups[tags.empty() ? 0 : tags.of_face[f]].push_back(f);
    return groups;
  }

  /// `title`, and after it the frame as 3D Slicer names that in a header.
  std::string with_frame(const std::string& title) const {
    return system.frame.empty() ? title : title + " SPACE=" + system.frame;
  }

  // The mesh for formats with one normal a vertex, in which the sides of a crease have their own vertices.
  std::size_t split_size() const { return samples.empty() ? mesh.points.size() : samples.size(); }
  const Vec3& split_point(std::size_t i) const {
    return mesh.points[samples.empty() ? i : samples[i].vertex];
  }
  const std::vector<Face>& split_faces() const { return samples.empty() ? mesh.faces : sample_faces; }
};

/// Whether floats would keep the points in `box` to a millionth of its diagonal. Far from the origin, as in
/// survey coordinates, they do not.
inline bool suits_floats(const Box& box) {
  const double magnitude = (std::max)(max_norm(box.low), max_norm(box.high));
  return magnitude < 1e30 && magnitude > 1e-30 &&
         magnitude * std::numeric_limits<float>::epsilon() / 2 <= 1e-6 * box.diagonal();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_EXPORT_MESH_H
