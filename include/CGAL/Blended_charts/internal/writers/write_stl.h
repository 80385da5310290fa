// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_STL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_STL_H

#include <CGAL/Blended_charts/internal/writers/Export_mesh.h>
#include <CGAL/Blended_charts/internal/writers/Record_writer.h>

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline std::array<float, 3> to_floats(const Vec3& v) {
  return {static_cast<float>(v.x), static_cast<float>(v.y), static_cast<float>(v.z)};
}

inline void write_binary_stl(Output_file& file, const Triangles& mesh, std::string comment) {
  comment.resize(80, ' ');
  file.write(comment);
  Record_writer record(file, true);
  record(static_cast<std::uint32_t>(mesh.faces.size()));
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    record(to_floats(normalized(mesh.area_vector(f))), to_floats(mesh.point(f, 0)),
           to_floats(mesh.point(f, 1)), to_floats(mesh.point(f, 2)), std::uint16_t(0));
}

/// Each boundary is a solid. 3D Slicer looks for the frame on the line that opens a solid, but OpenFOAM takes
/// all of that line for the name. So where names must tell solids apart, the frame is only on the closing
/// lines.
inline void write_text_stl(Output_file& file, const Export_mesh& model) {
  Record_writer line(file);
  const std::vector<std::vector<Index>> groups = model.face_groups();
  for (std::size_t g = 0; g < groups.size(); ++g) {
    const std::string name = model.tags.empty() ? "surface" : model.tags.boundaries[g].name;
    line("solid", groups.size() == 1 ? model.with_frame(name) : name);
    for (const Index f : groups[g]) {
      line("facet normal", normalized(model.mesh.area_vector(f)));
      line("outer loop");
      for (int c = 0; c < 3; ++c)
        line("vertex", model.mesh.point(f, c));
      line("endloop\nendfacet");
    }
    line("endsolid", model.with_frame(name));
  }
}

/// Binary STL has only floats, so a model that they would spoil is written as text.
inline bool is_binary_stl(const Triangles& mesh, std::optional<bool> wish) {
  return wish.value_or(suits_floats(bounding_box(mesh.points)));
}

inline void write_stl(Output_file& file, const Export_mesh& model) {
  if (is_binary_stl(model.mesh, model.is_binary))
    write_binary_stl(file, model.mesh, model.with_frame("Binary STL from Blended_charts"));
  else
    write_text_stl(file, model);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_STL_H
