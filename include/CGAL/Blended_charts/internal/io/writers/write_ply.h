// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IO_WRITERS_WRITE_PLY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IO_WRITERS_WRITE_PLY_H

#include <CGAL/Blended_charts/internal/io/writers/Export_mesh.h>
#include <CGAL/Blended_charts/internal/io/writers/Record_writer.h>

#include <cstdint>

namespace CGAL::Blended_charts::internal {

inline void write_ply(Output_file& file, const Export_mesh& model) {
  const bool is_binary = model.is_binary.value_or(true);
  Record_writer line(file), record(file, is_binary);
  const auto declare = [&](std::initializer_list<const char*> names) {
    for (const char* name : names)
      line("property double", name);
  };
  line("ply\nformat", is_binary ? "binary_little_endian" : "ascii", "1.0");
  line("element vertex", model.split_size());
  declare({"x", "y", "z"});
  if (!model.samples.empty()) {
    declare({"nx", "ny", "nz", "k_min", "k_max", "mean_curvature", "gaussian_curvature"});
    line("property int proxy_face");
    declare({"b0", "b1", "b2"});
  }
  line("element face", model.mesh.faces.size());
  line("property list uchar int vertex_indices\nend_header");

  if (model.samples.empty())
    for (const Vec3& point : model.mesh.points)
      record(point);
  for (const Vertex_sample& s : model.samples)
    record(model.mesh.points[s.vertex], s.normal, s.min_curvature, s.max_curvature,
           (s.min_curvature + s.max_curvature) / 2, s.min_curvature * s.max_curvature, s.location.face,
           s.location.barycentric);
  for (const Face& face : model.split_faces())
    record(std::uint8_t(3), face);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IO_WRITERS_WRITE_PLY_H
