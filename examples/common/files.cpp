// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "files.h"
#include "options.h"

#include <CGAL/Blended_charts/IO/check_output_path.h>

#include <algorithm>
#include <cctype>
#include <filesystem>

namespace bcs {
namespace {

/// Whether writing `output` would replace `other`. Neither need exist yet. Devices are never replaced.
bool would_replace(const std::string& output, const std::string& other) {
  namespace fs = std::filesystem;
  std::error_code error;
  if (fs::exists(output, error))
    return fs::is_regular_file(output, error) && fs::equivalent(output, other, error);
  // A link may lead to a file that is yet to be written. Systems follow no more links than this.
  constexpr int most_links = 40;
  const auto resolved = [&](const std::string& name) {
    fs::path path = fs::absolute(name, error);
    for (int link = 0; link < most_links && fs::is_symlink(path, error); ++link)
      path = path.parent_path() / fs::read_symlink(path, error);
    return fs::weakly_canonical(path, error);
  };
  return resolved(output) == resolved(other) && !error;
}

} // namespace

std::string extension_of(const std::string& path) {
  std::string extension = std::filesystem::path(path).extension().string();
  std::transform(extension.begin(), extension.end(), extension.begin(),
                 [](unsigned char c) { return std::tolower(c); });
  return extension.erase(0, 1);
}

void check_is_none_of(const std::string& output, const std::vector<std::string>& files) {
  for (const std::string& file : files)
    if (would_replace(output, file))
      throw Usage_error(output +
                        ": the command also reads or writes this file; choose another name for the output");
}

void check_output(const std::string& output, const std::vector<std::optional<std::string>>& others) {
  for (const std::optional<std::string>& other : others)
    if (other)
      check_is_none_of(output, {*other});
  CGAL::Blended_charts::IO::check_output_path(output);
}

} // namespace bcs
