// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_PICTURE_H
#define CGAL_BLENDED_CHARTS_PICTURE_H

#include <cstdint>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// A picture, as `render()` makes it and `IO::write_PNG()` writes it.
struct Picture {
  /// The most pixels along a side.
  static constexpr int max_size = 16'384;

  /// The pixels in a row.
  int width = 0;
  /// The rows.
  int height = 0;
  /// The red, green and blue of each pixel in sRGB, row after row from the top left.
  std::vector<std::uint8_t> rgb;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_PICTURE_H
