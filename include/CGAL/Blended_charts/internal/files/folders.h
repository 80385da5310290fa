// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_FOLDERS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_FOLDERS_H

#include <algorithm>
#include <filesystem>
#include <string>
#include <system_error>

namespace CGAL::Blended_charts::internal {

/// The folder of the file `path`, with its links resolved.
inline std::filesystem::path folder_of(const std::string& path) {
  std::error_code error;
  return std::filesystem::weakly_canonical(std::filesystem::absolute(path, error).parent_path(), error);
}

/// Whether `path` lies in `folder` or below, wherever its links lead. A file that names others must not make
/// a reader open just any file of its user.
inline bool is_within(const std::filesystem::path& path, const std::filesystem::path& folder) {
  std::error_code error;
  const std::filesystem::path real = std::filesystem::weakly_canonical(path, error);
  return !error && !folder.empty() &&
         std::mismatch(folder.begin(), folder.end(), real.begin(), real.end()).first == folder.end();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_FOLDERS_H
