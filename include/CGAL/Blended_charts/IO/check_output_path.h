// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_CHECK_OUTPUT_PATH_H
#define CGAL_BLENDED_CHARTS_IO_CHECK_OUTPUT_PATH_H

#include <CGAL/Blended_charts/internal/files/Output_file.h>

#include <string>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Checks that a file could be written at `path`, so that a long computation need not be lost to a typing
/// error. It creates nothing and changes nothing.
///
/// \throws File_error if the folder is missing or not writable, or `path` is a folder or a read-only file.
inline void check_output_path(const std::string& path) {
  const internal::Output_file never_committed(path);
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_CHECK_OUTPUT_PATH_H
