// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IO_WRITERS_WRITE_VTU_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IO_WRITERS_WRITE_VTU_H

#include <CGAL/Blended_charts/internal/io/writers/Export_mesh.h>
#include <CGAL/Blended_charts/internal/io/writers/Record_writer.h>

#include <cstddef>

namespace CGAL::Blended_charts::internal {

/// VTK's unstructured grid, as XML with its numbers in text.
inline void write_vtu(Output_file& file, const Export_mesh& model) {
  constexpr int vtk_triangle = 5;
  Record_writer line(file);
  const auto array = [&](const char* type, const char* name, int components, std::size_t size,
                         const auto& value) {
    line(message("<DataArray type=\"", type, "\" Name=\"", name,
                 components > 1 ? message("\" NumberOfComponents=\"", components) : "",
                 R"(" format="ascii">)"));
    for (std::size_t i = 0; i < size; ++i)
      line(value(i));
    line("</DataArray>");
  };
  const auto field = [&](const char* type, const char* name, int components, const auto& value) {
    array(type, name, components, model.samples.size(),
          [&](std::size_t i) { return value(model.samples[i]); });
  };
  const std::size_t faces = model.mesh.faces.size();

  line(R"(<?xml version="1.0"?>)");
  line(R"(<VTKFile type="UnstructuredGrid" version="0.1" byte_order="LittleEndian">)");
  line(message("<UnstructuredGrid>\n<Piece NumberOfPoints=\"", model.split_size(), "\" NumberOfCells=\"",
               faces, "\">"));
  if (!model.samples.empty()) {
    using Sample = const Vertex_sample&;
    line(R"(<PointData Normals="normals" Scalars="mean_curvature">)");
    field("Float64", "normals", 3, [](Sample s) { return s.normal; });
    field("Float64", "k_min", 1, [](Sample s) { return s.min_curvature; });
    field("Float64", "k_max", 1, [](Sample s) { return s.max_curvature; });
    field("Float64", "mean_curvature", 1, [](Sample s) { return (s.min_curvature + s.max_curvature) / 2; });
    field("Float64", "gaussian_curvature", 1, [](Sample s) { return s.min_curvature * s.max_curvature; });
    field("Int32", "proxy_face", 1, [](Sample s) { return s.location.face; });
    field("Float64", "barycentric", 3, [](Sample s) { return s.location.barycentric; });
    line("</PointData>");
  }
  line("<Points>");
  array("Float64", "points", 3, model.split_size(), [&](std::size_t i) { return model.split_point(i); });
  line("</Points>\n<Cells>");
  array("Int32", "connectivity", 1, faces, [&](std::size_t f) { return model.split_faces()[f]; });
  array("Int64", "offsets", 1, faces, [](std::size_t f) { return 3 * (f + 1); });
  array("UInt8", "types", 1, faces, [](std::size_t) { return vtk_triangle; });
  line("</Cells>\n</Piece>\n</UnstructuredGrid>\n</VTKFile>");
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IO_WRITERS_WRITE_VTU_H
