// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_OBJ_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_OBJ_H

#include <CGAL/Blended_charts/internal/writers/Export_mesh.h>
#include <CGAL/Blended_charts/internal/writers/Record_writer.h>

#include <string>

namespace CGAL::Blended_charts::internal {

/// OBJ numbers its normals apart from its vertices, so the mesh stays welded at a crease.
inline void write_obj(Output_file& file, const Export_mesh& model) {
  Record_writer line(file);
  if (!model.system.frame.empty())
    line(model.with_frame("#"));
  for (const Vec3& point : model.mesh.points)
    line("v", point);
  for (const Vertex_sample& sample : model.samples)
    line("vn", sample.normal);
  for (std::size_t f = 0; f < model.mesh.faces.size(); ++f) {
    const auto corner = [&](int c) {
      const std::string vertex = std::to_string(model.mesh.faces[f][c] + 1);
      return model.samples.empty() ? vertex : vertex + "//" + std::to_string(model.sample_faces[f][c] + 1);
    };
    line("f", corner(0), corner(1), corner(2));
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_OBJ_H
