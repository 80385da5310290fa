// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_BENCHMARK_MODEL_FILES_H
#define BLENDED_CHARTS_BENCHMARK_MODEL_FILES_H

#include <support/measured_shapes.h>
#include <support/shared_data.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

namespace model_files {

/// Writes a wavy ball with about as many triangles as Igea has.
inline std::filesystem::path generated() {
  std::filesystem::path path = std::filesystem::temp_directory_path() / "blended_charts_wavy_ball.off";
  const support::Soup mesh = support::Wavy_ball::mesh(150);
  std::ofstream out(path);
  out.precision(9);
  out << "OFF\n" << mesh.points.size() << ' ' << mesh.triangles.size() << " 0\n";
  for (const support::Point& p : mesh.points)
    out << p << '\n';
  for (const auto& [a, b, c] : mesh.triangles)
    out << "3 " << a << ' ' << b << ' ' << c << '\n';
  return path;
}

/// The meshes to measure: the file `BCS_MODEL`, or else those of these names in `BCS_SHARED_DIR/data`, or
/// else a generated one.
inline std::vector<std::filesystem::path> chosen(const std::vector<std::string>& names) {
  if (const char* given = std::getenv("BCS_MODEL"))
    return {given};
  if (support::shared_file("").empty())
    return {generated()};
  std::vector<std::filesystem::path> paths(names.size());
  std::transform(names.begin(), names.end(), paths.begin(),
                 [](const std::string& name) { return support::shared_file("data/" + name); });
  return paths;
}

} // namespace model_files

#endif // BLENDED_CHARTS_BENCHMARK_MODEL_FILES_H
