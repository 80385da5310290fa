// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_LINKS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_LINKS_H

#include <array>
#include <charconv>
#include <filesystem>
#include <optional>
#include <string>
#include <unistd.h>

namespace CGAL::Blended_charts::internal {

/// The path up to and with its last slash.
inline std::string path_to_last_slash(const std::string& path) {
  const std::size_t slash = path.rfind('/');
  return slash == std::string::npos ? "./" : path.substr(0, slash + 1);
}

/// An open file that a path such as `/dev/fd/1` stands for.
struct Named_descriptor {
  int number = -1;
  /// Whether it is this process that holds it.
  bool is_own = false;
};

inline std::optional<Named_descriptor> descriptor_named(const std::string& path) {
  namespace fs = std::filesystem;
  Named_descriptor found;
  const char* const end = path.data() + path.size();
  const auto [stop, failure] = std::from_chars(path.data() + (path.rfind('/') + 1), end, found.number);
  if (failure != std::errc() || stop != end)
    return std::nullopt;
  std::error_code unused;
  const fs::path folder = fs::canonical(path_to_last_slash(path), unused);
  const auto lies_in = [&](const fs::path& root) {
    return folder.native().rfind(root.native() + '/', 0) == 0;
  };
  if (folder != "/dev/fd" && !(lies_in("/proc") && folder.filename() == "fd"))
    return std::nullopt;
  found.is_own = folder == "/dev/fd" || lies_in(fs::canonical("/proc/self", unused));
  return found;
}

/// Where a chain of symbolic links ends, whether or not a file is there. The name of a descriptor ends it.
inline std::string behind_links(std::string path) {
  constexpr int longest_chain = 40;
  std::array<char, 4096> link{};
  for (int i = 0; i < longest_chain && !descriptor_named(path); ++i) {
    const ssize_t size = readlink(path.c_str(), link.data(), link.size());
    if (size <= 0)
      break;
    path = link[0] == '/' ? std::string() : path_to_last_slash(path);
    path.append(link.data(), static_cast<std::size_t>(size));
  }
  return path;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_OUTPUT_LINKS_H
