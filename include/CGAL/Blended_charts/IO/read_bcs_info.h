// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_BCS_INFO_H
#define CGAL_BLENDED_CHARTS_IO_READ_BCS_INFO_H

#include <CGAL/Blended_charts/internal/bcs/parse_bcs.h>
#include <CGAL/Blended_charts/internal/files/streams.h>

#include <cstddef>
#include <string>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// What a `.bcs` file says of itself. The surface that `read_bcs()` returns tells the rest.
struct Bcs_info {
  /// The version of the format.
  int format_version = 0;
  /// Whether the file has the compact form, in which the surface was rounded to a tolerance.
  bool is_compact = false;
  /// The size of the file.
  std::size_t bytes = 0;
};

} // namespace CGAL::Blended_charts::IO

namespace CGAL::Blended_charts::internal {

inline IO::Bcs_info bcs_info(const Source& file) {
  const Bcs_header header = checked_bcs_header(file);
  return {header.version, header.form == Bcs_form::compact, file.bytes.size()};
}

} // namespace CGAL::Blended_charts::internal

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Reads the header of a `.bcs` file, and verifies its checksum.
/// \throws File_error if the file cannot be read, is damaged or has a newer version.
inline Bcs_info read_bcs_info(const std::string& path) {
  return internal::bcs_info({path, internal::read_bcs_bytes(path)});
}

/// \ingroup PkgBlendedChartsIO
/// The same from a stream in binary mode, which is read to its end.
inline Bcs_info read_bcs_info(std::istream& stream) {
  return internal::bcs_info({internal::stream_name, internal::read_stream(stream)});
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_BCS_INFO_H
