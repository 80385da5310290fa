// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_GLTF_H
#define CGAL_BLENDED_CHARTS_IO_READ_GLTF_H

#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/readers/scenes/parse_gltf.h>

#include <string>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Reads the default scene of a glTF 2 or GLB file as one repaired mesh, or as a cloud if it has only points.
/// Skins are applied, and hidden nodes left out. The coordinates are not scaled, and so are in metres. No
/// file outside the model's folder is opened. This header needs tinygltf: the CMake component `GLB`.
///
/// \tparam Point the `Point_3` of a CGAL kernel
/// \param path the file
/// \param report if not null, gets the unit, the paths of the buffers and textures, and what was left out
/// \throws File_error if the file cannot be read, is damaged, needs an extension such as Draco's compression,
/// or is past one of `IO::limits`.
template <class Point>
Geometry<Point> read_glTF(const std::string& path, Read_report* report = nullptr) {
  return internal::to_geometry<Point>(path, internal::parse_gltf({path, internal::read_file(path)}), report);
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_GLTF_H
