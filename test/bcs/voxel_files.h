// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_BCS_VOXEL_FILES_H
#define BLENDED_CHARTS_TEST_BCS_VOXEL_FILES_H

#include <cmath>
#include <cstdint>
#include <functional>
#include <string>

namespace voxel_files {

/// An NRRD image of 16 x 16 x 16 integers in text, whose voxels have the side 1 and lie about the origin.
inline std::string nrrd(const std::function<std::int64_t(double, double, double)>& value,
                        const std::string& fields = "") {
  constexpr int side = 16;
  std::string text = "NRRD0004\ntype: int64\ndimension: 3\nsizes: 16 16 16\nencoding: text\n"
                     "space directions: (1,0,0) (0,1,0) (0,0,1)\nspace origin: (-7.5,-7.5,-7.5)\n" +
                     fields + "\n";
  for (int k = 0; k < side; ++k)
    for (int j = 0; j < side; ++j)
      for (int i = 0; i < side; ++i)
        text += std::to_string(value(i - 7.5, j - 7.5, k - 7.5)) + '\n';
  return text;
}

/// The mask of a ball of radius 5.
inline std::string ball(const std::string& fields) {
  return nrrd([](double x, double y, double z) { return std::hypot(x, y, z) < 5; }, fields);
}

} // namespace voxel_files

#endif // BLENDED_CHARTS_TEST_BCS_VOXEL_FILES_H
