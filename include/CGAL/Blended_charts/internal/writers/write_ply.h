// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_PLY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_PLY_H

#include <CGAL/Blended_charts/internal/writers/Field_mesh.h>
#include <CGAL/Blended_charts/internal/writers/Record_writer.h>
#include <CGAL/Blended_charts/internal/writers/written_attributes.h>

#include <array>
#include <cstdint>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline void add_ply_count(Record_writer& record, std::size_t count, bool is_short) {
  if (is_short)
    record.add(std::uint8_t(count));
  else
    record.add(Index(count));
}

/// Attributes as the further properties of an element.
class Ply_properties {
public:
  explicit Ply_properties(Span<const Attribute> attributes) : m_attributes(attributes) {
    for (const Attribute& attribute : attributes)
      m_has_short_counts.push_back(list_lengths(attribute).second <= UINT8_MAX);
  }

  void declare(Record_writer& line) const {
    // In the order of `Attribute::Values`. Of the two names of each type, these are known to more readers.
    constexpr std::array<const char*, 10> types{"int8", "uchar", "short",  "uint16", "int",
                                                "uint", "int64", "uint64", "float",  "double"};
    for (std::size_t i = 0; i < m_attributes.size(); ++i) {
      const Attribute& attribute = m_attributes[i];
      line.add("property");
      if (!attribute.list_ends.empty())
        line.add(m_has_short_counts[i] ? "list uchar" : "list int");
      line(types[attribute.values.index()], attribute.name);
    }
  }

  void add_to(Record_writer& record, std::size_t item) const {
    for (std::size_t i = 0; i < m_attributes.size(); ++i) {
      const auto [first, last] = value_range(m_attributes[i], item);
      if (!m_attributes[i].list_ends.empty())
        add_ply_count(record, last - first, m_has_short_counts[i]);
      add_values(record, m_attributes[i], item);
    }
  }

private:
  Span<const Attribute> m_attributes;
  std::vector<bool> m_has_short_counts;
};

inline void write_fields_as_ply(Output_file& file, const Field_mesh& mesh, bool is_binary) {
  bool has_short_counts = true;
  for (std::size_t f = 0; f < mesh.number_of_polygons; ++f)
    has_short_counts = has_short_counts && mesh.polygon(f).size() <= UINT8_MAX;

  const Ply_properties of_vertices(mesh.vertex_attributes), of_polygons(mesh.polygon_attributes);
  Record_writer line(file), record(file, is_binary);
  line("ply\nformat", is_binary ? "binary_little_endian" : "ascii", "1.0");
  if (!mesh.frame.empty())
    line("comment SPACE=" + mesh.frame); // As 3D Slicer writes it.
  line("element vertex", mesh.number_of_vertices);
  line("property double x\nproperty double y\nproperty double z");
  for (const Vertex_field& field : mesh.fields)
    for (const char* name : field.components)
      line("property", field.is_integer ? "int" : "double", name);
  of_vertices.declare(line);
  if (mesh.number_of_polygons > 0) {
    line("element face", mesh.number_of_polygons);
    line("property list", has_short_counts ? "uchar" : "int", "int vertex_indices");
    of_polygons.declare(line);
  }
  line("end_header");

  for (std::size_t v = 0; v < mesh.number_of_vertices; ++v) {
    record.add(mesh.point(v));
    for (const Vertex_field& field : mesh.fields)
      field.add_to(record, v);
    of_vertices.add_to(record, v);
    record.end();
  }
  for (std::size_t f = 0; f < mesh.number_of_polygons; ++f) {
    const Span<const Index> polygon = mesh.polygon(f);
    add_ply_count(record, polygon.size(), has_short_counts);
    for (const Index v : polygon)
      record.add(v);
    of_polygons.add_to(record, f);
    record.end();
  }
}

inline void write_ply(Output_file& file, const Export_mesh& model) {
  write_fields_as_ply(file, field_mesh_of(model), model.is_binary.value_or(true));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_PLY_H
