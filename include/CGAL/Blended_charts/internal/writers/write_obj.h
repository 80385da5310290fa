// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_OBJ_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_OBJ_H

#include <CGAL/Blended_charts/internal/writers/Export_mesh.h>
#include <CGAL/Blended_charts/internal/writers/Record_writer.h>

#include <cstddef>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// OBJ numbers its normals apart from its vertices, so the mesh stays welded at a crease. Each boundary is
/// one group, since some readers do not join groups of the same name.
inline void write_obj(Output_file& file, const Export_mesh& model) {
  Record_writer line(file);
  if (!model.system.frame.empty())
    line(model.with_frame("#"));
  for (const Vec3& point : model.mesh.points)
    line("v", point);
  for (const Vertex_sample& sample : model.samples)
    line("vn", sample.normal);
  const auto corner = [&](Index face, int c) {
    const std::string vertex = std::to_string(model.mesh.faces[face][c] + 1);
    return model.samples.empty() ? vertex : vertex + "//" + std::to_string(model.sample_faces[face][c] + 1);
  };
  const std::vector<std::vector<Index>> groups = model.face_groups();
  for (std::size_t g = 0; g < groups.size(); ++g) {
    if (!model.tags.empty())
      line("g", model.tags.boundaries[g].name);
    for (const Index f : groups[g])
      line("f", corner(f, 0), corner(f, 1), corner(f, 2));
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_OBJ_H
