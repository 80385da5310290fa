// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_PLY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_PLY_H

#include <CGAL/Blended_charts/internal/writers/Field_mesh.h>
#include <CGAL/Blended_charts/internal/writers/Record_writer.h>

#include <cstdint>

namespace CGAL::Blended_charts::internal {

inline void write_fields_as_ply(Output_file& file, const Field_mesh& mesh, bool is_binary) {
  bool has_short_counts = true;
  for (std::size_t f = 0; f < mesh.number_of_polygons; ++f)
    has_short_counts = has_short_counts && mesh.polygon(f).size() <= UINT8_MAX;

  Record_writer line(file), record(file, is_binary);
  line("ply\nformat", is_binary ? "binary_little_endian" : "ascii", "1.0");
  line("element vertex", mesh.number_of_vertices);
  line("property double x\nproperty double y\nproperty double z");
  for (const Vertex_field& field : mesh.fields)
    for (const char* name : field.components)
      line("property", field.is_integer ? "int" : "double", name);
  if (mesh.number_of_polygons > 0) {
    line("element face", mesh.number_of_polygons);
    line("property list", has_short_counts ? "uchar" : "int", "int vertex_indices");
  }
  line("end_header");

  for (std::size_t v = 0; v < mesh.number_of_vertices; ++v) {
    record.add(mesh.point(v));
    for (const Vertex_field& field : mesh.fields)
      field.add_to(record, v);
    record.end();
  }
  for (std::size_t f = 0; f < mesh.number_of_polygons; ++f) {
    const Span<const Index> polygon = mesh.polygon(f);
    if (has_short_counts)
      record.add(std::uint8_t(polygon.size()));
    else
      record.add(Index(polygon.size()));
    for (const Index v : polygon)
      record.add(v);
    record.end();
  }
}

inline void write_ply(Output_file& file, const Export_mesh& model) {
  write_fields_as_ply(file, field_mesh_of(model), model.is_binary.value_or(true));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_PLY_H
