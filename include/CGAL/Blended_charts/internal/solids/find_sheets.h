// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_FIND_SHEETS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_FIND_SHEETS_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>

#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// For each face of `mesh`, whose holes have been filled, whether its part is a sheet: one whose filling has
/// nearly as much area as it has, and lies flat on it or passes through it.
inline std::vector<bool> find_sheets(const Triangles& mesh) {
  // A hemisphere has a third of its area made up, and 0.072 times the cube of the root of its area as its
  // volume. A dome with this volume is a fiftieth as high as its radius.
  constexpr double made_up_share = 0.4, least_volume = 0.002;
  // A membrane over a rim that is not planar has this share only if the part is nearly a membrane itself.
  constexpr double membrane_share = 0.48;
  struct Part {
    double area = 0, made_up_area = 0, patch_area = 0, volume = 0;
    bool is_open = false, is_crossed = false;
  };
  Union_find joined = connected_vertices(mesh);
  std::vector<Part> parts(mesh.points.size());
  const Adjacency adjacency(mesh);
  const Box_tree boxes = face_boxes(mesh);
  const double slack = touching_share * bounding_box(mesh.points).diagonal();
  const auto triangle = [&](std::size_t f) {
    return Triangle{mesh.point(f, 0), mesh.point(f, 1), mesh.point(f, 2)};
  };
  for (Index f = 0; f < mesh.faces.size(); ++f) {
    const Index root = joined.root(mesh.faces[f][0]);
    Part& part = parts[root];
    part.area += mesh.area(f);
    part.volume += dot(mesh.point(f, 0) - mesh.points[root], mesh.area_vector(f)) / 3;
    for (int c = 0; c < 3; ++c)
      part.is_open = part.is_open || adjacency.is_border(side_of(f, c));
    if (mesh.origin(f) == Origin::input)
      continue;
    part.made_up_area += mesh.area(f);
    part.patch_area += mesh.origin(f) == Origin::patch ? mesh.area(f) : 0;
    boxes.visit_overlapping(face_box(mesh, f), [&](Index g) {
      part.is_crossed = part.is_crossed ||
                        (joined.root(mesh.faces[g][0]) == root && crossing(triangle(f), triangle(g), slack));
    });
  }

  std::vector<bool> is_sheet;
  for (const Face& face : mesh.faces) {
    const Part& part = parts[joined.root(face[0])];
    is_sheet.push_back(!part.is_open && part.made_up_area > made_up_share * part.area &&
                       (part.is_crossed || part.patch_area > membrane_share * part.area ||
                        std::abs(part.volume) < least_volume * std::pow(part.area, 1.5)));
  }
  return is_sheet;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_FIND_SHEETS_H
