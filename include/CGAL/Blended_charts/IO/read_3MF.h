// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_3MF_H
#define CGAL_BLENDED_CHARTS_IO_READ_3MF_H

#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/readers/scenes/parse_3mf.h>

#include <string>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Reads the build of a 3MF file as one repaired mesh, in millimetres. Supports and a slicer's helper
/// volumes are left out, and its negative parts are not subtracted. This header needs libzip and expat: the
/// CMake component `3MF`.
///
/// \tparam Point the `Point_3` of a CGAL kernel
/// \param path the file
/// \param report if not null, gets the unit, and notes on a conversion and on what was left out
/// \throws File_error if the file cannot be read, is damaged, holds a shape that is no mesh, requires an
/// extension that is not read, or is past one of `IO::limits` when it is unpacked.
template <class Point>
Geometry<Point> read_3MF(const std::string& path, Read_report* report = nullptr) {
  return internal::to_geometry<Point>(path, internal::parse_3mf({path, internal::read_file(path)}), report);
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_3MF_H
