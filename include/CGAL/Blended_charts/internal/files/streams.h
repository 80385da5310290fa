// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_STREAMS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_STREAMS_H

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/internal/files/file_errors.h>

#include <array>
#include <istream>
#include <ostream>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// What messages call a stream, in the place of a file's name.
inline constexpr const char* stream_name = "the stream";

/// All that is left in `stream`.
/// \throws File_error if it cannot be read, or holds more than a file may.
inline std::string read_stream(std::istream& stream) {
  if (!stream)
    throw_file_error(stream_name, "cannot read it");
  std::string bytes;
  std::array<char, 4096> piece{};
  // Unlike `stream.read()`, the buffer sets no flag at the end, for which a stream may be told to throw.
  const auto read_piece = [&] {
    try {
      return stream.rdbuf()->sgetn(piece.data(), piece.size());
    } catch (const std::ios_base::failure& error) {
      throw_file_error(stream_name, "cannot read it: ", error.what());
    }
  };
  while (const std::streamsize count = read_piece()) {
    bytes.append(piece.data(), std::size_t(count));
    if (bytes.size() > IO::limits::file_bytes)
      throw_file_error(stream_name, "it is longer than the limit of ", IO::limits::file_bytes, " bytes");
  }
  return bytes;
}

/// \throws File_error if `stream` fails.
inline void write_stream(std::ostream& stream, std::string_view bytes) {
  if (!stream.write(bytes.data(), std::streamsize(bytes.size())).flush())
    throw_file_error(stream_name, "cannot write to it");
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_STREAMS_H
