// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_MESH_FORMAT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_MESH_FORMAT_H

#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/writers/write_msh.h>
#include <CGAL/Blended_charts/internal/writers/write_obj.h>
#include <CGAL/Blended_charts/internal/writers/write_off.h>
#include <CGAL/Blended_charts/internal/writers/write_ply.h>
#include <CGAL/Blended_charts/internal/writers/write_stl.h>
#include <CGAL/Blended_charts/internal/writers/write_vtu.h>

#include <array>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// A format that meshes are written in.
struct Mesh_format {
  std::string_view extension;
  /// Whether it holds normals, so that a surface is worth sampling.
  bool has_samples;
  void (*write)(Output_file&, const Export_mesh&);
};

inline constexpr std::array<Mesh_format, 6> mesh_formats{{{"off", false, write_off},
                                                          {"obj", true, write_obj},
                                                          {"ply", true, write_ply},
                                                          {"stl", false, write_stl},
                                                          {"vtu", true, write_vtu},
                                                          {"msh", false, write_msh}}};

/// \throws File_error if the extension of `path` names none.
inline const Mesh_format& mesh_format_of(const std::string& path) {
  const std::string extension = extension_of(path);
  std::string known;
  for (const Mesh_format& format : mesh_formats) {
    if (format.extension == extension)
      return format;
    known.append(known.empty() ? "." : ", .").append(format.extension);
  }
  throw_file_error(path, "the extension names no format that is written: use ", known,
                   " or, through write_GLB(), .glb");
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_MESH_FORMAT_H
