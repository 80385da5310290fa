// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_FILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_FILE_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/cancellation.h>

#if defined(__unix__) || defined(__APPLE__)
#include <CGAL/Blended_charts/internal/files/output/Posix_staged_file.h>
#else
#include <CGAL/Blended_charts/internal/files/output/Portable_staged_file.h>
#endif

#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// A file that is written whole or not at all: until `commit()`, what is at its path stays as it was.
/// Every member throws `File_error` when the system refuses.
class Output_file {
public:
  explicit Output_file(const std::string& path) : m_file(not_empty(path)) {}

  void write(std::string_view bytes) {
    if (m_buffer.size() + bytes.size() > buffer_bytes)
      flush();
    if (bytes.size() > buffer_bytes)
      m_file.write(bytes);
    else
      m_buffer += bytes;
  }

  void commit() {
    flush();
    m_file.commit();
  }

private:
  /// Trades memory against calls of the system.
  static constexpr std::size_t buffer_bytes = std::size_t(1) << 18U;

  static const std::string& not_empty(const std::string& path) {
    if (path.empty())
      throw File_error("the name of the output file is empty");
    return path;
  }

  void flush() {
    cancellation_point();
    m_file.write(m_buffer);
    m_buffer.clear();
  }

#if defined(__unix__) || defined(__APPLE__)
  Posix_staged_file m_file;
#else
  Portable_staged_file m_file;
#endif
  std::string m_buffer;
};

/// Replaces the file at `path` by `bytes`, whole or not at all.
inline void write_file(const std::string& path, std::string_view bytes) {
  Output_file file(path);
  file.write(bytes);
  file.commit();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_FILE_H
