// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_REPAIR_REPORT_H
#define CGAL_BLENDED_CHARTS_REPAIR_REPORT_H

#include <cstddef>
#include <string>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsIO
/// What `repair_mesh()` or a reader changed to make a mesh a triangulated manifold.
struct Repair_report {
  /// Polygons with more than three corners that were cut into triangles.
  std::size_t triangulated_polygons = 0;
  /// Vertices that were joined with another at the same place, along seams and edges of no length.
  std::size_t merged_vertices = 0;
  /// Faces that were removed because another has the same corners.
  std::size_t duplicate_faces = 0;
  /// Faces without area that were removed, or flipped away so as to leave no hole.
  std::size_t degenerate_faces = 0;
  /// Edges with more than two faces, at which the sheets were taken apart.
  std::size_t non_manifold_edges = 0;
  /// Other vertices at which several fans of faces touched. Each fan got a vertex of its own.
  std::size_t non_manifold_vertices = 0;
  /// Faces that were turned over to agree with their neighbours or to face outward.
  std::size_t reversed_faces = 0;
  /// Vertices that were removed because no face uses them.
  std::size_t unused_vertices = 0;

  /// Whether anything was changed.
  bool any() const { return !summary().empty(); }

  /// The changes in one line, such as "merged 318 vertices, reversed 1 face". It is empty if there are none.
  std::string summary() const {
    std::string line;
    const auto add = [&](const char* verb, std::size_t count, const char* one, const char* many) {
      if (count > 0)
        line.append(line.empty() ? "" : ", ")
            .append(verb)
            .append(" " + std::to_string(count) + " ")
            .append(count == 1 ? one : many);
    };
    add("triangulated", triangulated_polygons, "polygon", "polygons");
    add("merged", merged_vertices, "vertex", "vertices");
    add("removed", duplicate_faces, "duplicate face", "duplicate faces");
    add("removed", degenerate_faces, "zero-area face", "zero-area faces");
    add("split", non_manifold_edges, "non-manifold edge", "non-manifold edges");
    add("split", non_manifold_vertices, "non-manifold vertex", "non-manifold vertices");
    add("reversed", reversed_faces, "face", "faces");
    add("removed", unused_vertices, "unused vertex", "unused vertices");
    return line;
  }
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_REPAIR_REPORT_H
