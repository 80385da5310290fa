// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_VTU_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_VTU_H

#include <CGAL/Blended_charts/internal/writers/Field_mesh.h>
#include <CGAL/Blended_charts/internal/writers/Record_writer.h>
#include <CGAL/Blended_charts/internal/writers/written_attributes.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline int vtk_cell_type(std::size_t corners) {
  constexpr std::array<int, 5> by_corners{0, 1, 3, 5, 9}; // nothing, a vertex, a line, a triangle and a quad
  constexpr int polygon = 7;
  return corners < by_corners.size() ? by_corners[corners] : polygon;
}

/// Each name is that of an array of field data, which holds the tag. meshio would refuse a file with an array
/// of strings.
inline void write_vtu_names(Record_writer& line, const std::vector<Named_boundary>& boundaries) {
  line("<FieldData>");
  for (const Named_boundary& boundary : boundaries)
    line(message(R"(<DataArray type="Int32" Name=")", boundary.name,
                 R"(" NumberOfTuples="1" format="ascii">)", boundary.tag, "</DataArray>"));
  line("</FieldData>");
}

/// VTK's unstructured grid, as XML with its numbers in text. Each point of a cloud is a cell, since viewers
/// draw only cells. The lists of an attribute must all have one length.
inline void write_fields_as_vtu(Output_file& file, const Field_mesh& mesh,
                                const std::vector<Named_boundary>& boundaries = {}) {
  Record_writer line(file);
  const auto array = [&](const char* type, const char* name, std::size_t components, std::size_t size,
                         const auto& add_entry) {
    line(message("<DataArray type=\"", type, "\" Name=\"", name,
                 components > 1 ? message("\" NumberOfComponents=\"", components) : "",
                 R"(" format="ascii">)"));
    for (std::size_t i = 0; i < size; ++i) {
      add_entry(i);
      line.end();
    }
    line("</DataArray>");
  };
  const auto arrays = [&](Span<const Attribute> attributes, std::size_t size) {
    // In the order of `Attribute::Values`.
    constexpr std::array<const char*, 10> types{"Int8",   "UInt8", "Int16",  "UInt16",  "Int32",
                                                "UInt32", "Int64", "UInt64", "Float32", "Float64"};
    for (const Attribute& attribute : attributes)
      array(types[attribute.values.index()], attribute.name.c_str(), list_lengths(attribute).first, size,
            [&](std::size_t i) { add_values(line, attribute, i); });
  };
  const bool is_cloud = mesh.number_of_polygons == 0;
  const std::size_t vertices = mesh.number_of_vertices, cells = is_cloud ? vertices : mesh.number_of_polygons;
  const auto corners = [&](std::size_t cell) { return is_cloud ? 1 : mesh.polygon(cell).size(); };

  line(R"(<?xml version="1.0"?>)");
  line(R"(<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian">)");
  line("<UnstructuredGrid>");
  if (!boundaries.empty())
    write_vtu_names(line, boundaries);
  line(message("<Piece NumberOfPoints=\"", vertices, "\" NumberOfCells=\"", cells, "\">"));
  if (!mesh.fields.empty()) {
    line(R"(<PointData Normals="normals" Scalars="mean_curvature">)");
    for (const Vertex_field& field : mesh.fields)
      array(field.is_integer ? "Int32" : "Float64", field.name, field.components.size(), vertices,
            [&](std::size_t v) { field.add_to(line, v); });
    arrays(mesh.vertex_attributes, vertices);
    line("</PointData>");
  }
  if (!is_cloud && !mesh.polygon_attributes.empty()) {
    line("<CellData>");
    arrays(mesh.polygon_attributes, cells);
    line("</CellData>");
  }
  line("<Points>");
  array("Float64", "points", 3, vertices, [&](std::size_t v) { line.add(mesh.point(v)); });
  line("</Points>\n<Cells>");
  array("Int32", "connectivity", 1, cells, [&](std::size_t cell) {
    for (std::size_t c = 0; c < corners(cell); ++c)
      line.add(is_cloud ? cell : mesh.polygon(cell)[c]);
  });
  std::size_t offset = 0;
  array("Int64", "offsets", 1, cells, [&](std::size_t cell) { line.add(offset += corners(cell)); });
  array("UInt8", "types", 1, cells, [&](std::size_t cell) { line.add(vtk_cell_type(corners(cell))); });
  line("</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
}

inline void write_vtu(Output_file& file, const Export_mesh& model) {
  std::vector<std::int32_t> tags, parts;
  for (std::size_t f = 0; f < model.tags.of_face.size(); ++f) {
    tags.push_back(model.tags[f].tag);
    parts.push_back(std::int32_t(model.tags[f].part));
  }
  const std::vector<Attribute> cell_arrays{{"tag", std::move(tags)}, {"part", std::move(parts)}};
  Field_mesh mesh = field_mesh_of(model);
  if (!model.tags.empty())
    mesh.polygon_attributes = cell_arrays;
  write_fields_as_vtu(file, mesh, model.tags.boundaries);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_VTU_H
