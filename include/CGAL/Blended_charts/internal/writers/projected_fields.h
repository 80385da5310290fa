// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_PROJECTED_FIELDS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_PROJECTED_FIELDS_H

#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/query/project_points.h>
#include <CGAL/Blended_charts/internal/writers/Field_mesh.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// `found` has the projection of each point of `soup`.
inline Field_mesh projected_fields(const Soup& soup, const std::vector<Projection>& found) {
  Field_mesh mesh{soup.points.size(), soup.ends.size(), [&](std::size_t v) { return soup.points[v]; },
                  [&](std::size_t f) { return soup.polygon(f); }};
  mesh.fields = surface_fields([&](std::size_t v) {
    const Local_shape& shape = found[v].shape;
    return Vertex_sample{Index(v), found[v].at, shape.normal, shape.min, shape.max};
  });
  const auto vector = [&](Vec3 Local_shape::*member) {
    return [&found, member](std::size_t v) { return found[v].shape.*member; };
  };
  mesh.fields.insert(mesh.fields.end(),
                     {{"min_direction",
                       {"min_direction_x", "min_direction_y", "min_direction_z"},
                       vector(&Local_shape::min_direction)},
                      {"max_direction",
                       {"max_direction_x", "max_direction_y", "max_direction_z"},
                       vector(&Local_shape::max_direction)},
                      {"closest_point", {"closest_x", "closest_y", "closest_z"}, vector(&Local_shape::point)},
                      {"signed_distance", {"signed_distance"}, [&](std::size_t v) {
                         return Vec3{found[v].signed_distance, 0, 0};
                       }}});
  mesh.vertex_attributes = soup.vertex_attributes;
  mesh.polygon_attributes = soup.polygon_attributes;
  mesh.frame = soup.report.frame;
  return mesh;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_PROJECTED_FIELDS_H
