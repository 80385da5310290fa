// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_WRITE_FILE_H
#define CGAL_BLENDED_CHARTS_IO_WRITE_FILE_H

#include <CGAL/Blended_charts/internal/files/Output_file.h>

#include <string>
#include <string_view>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Writes `bytes` to `path` as the package writes all its files: whole or not at all. A full disk or
/// Ctrl-C leaves an earlier file as it was. A symbolic link is followed. A device or a pipe is written in
/// place, and so is an open stream such as `/dev/stdout`: a file behind it keeps what it holds.
///
/// \throws File_error if the file cannot be written.
inline void write_file(const std::string& path, std::string_view bytes) {
  internal::write_file(path, bytes);
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_WRITE_FILE_H
