// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_PORTABLE_STAGED_FILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_PORTABLE_STAGED_FILE_H

#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>

#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// `Posix_staged_file` for other systems, in standard C++. A process that is ended while it writes leaves
/// the earlier file whole, and a temporary one beside it.
class Portable_staged_file {
public:
  explicit Portable_staged_file(const std::string& path) : m_path(path) {
    std::error_code unused;
    if (std::filesystem::is_directory(path, unused))
      throw_refusal(path, std::make_error_code(std::errc::is_a_directory),
                    "cannot write the file: it is a folder");
    for (int attempt = 0; !m_file; ++attempt) {
      m_temporary = message(path, ".partial-", attempt);
      m_file.reset(std::fopen(m_temporary.c_str(), "wbx"));
      if (!m_file && errno != EEXIST)
        fail(errno);
    }
  }

  Portable_staged_file(const Portable_staged_file&) = delete;
  Portable_staged_file& operator=(const Portable_staged_file&) = delete;

  ~Portable_staged_file() {
    m_file.reset();
    if (!m_temporary.empty())
      std::remove(m_temporary.c_str());
  }

  void write(std::string_view bytes) {
    if (!bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), m_file.get()) != bytes.size())
      fail(errno);
  }

  void commit() {
    if (std::fclose(m_file.release()) != 0)
      fail(errno);
    std::error_code error;
    std::filesystem::rename(m_temporary, m_path, error);
    if (error)
      fail(error.default_error_condition().value());
    m_temporary.clear();
  }

private:
  [[noreturn]] void fail(int code) const { throw_system_error(m_path, "cannot write the file", code); }

  std::string m_path, m_temporary;
  File_pointer m_file;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_PORTABLE_STAGED_FILE_H
