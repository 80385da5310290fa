// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_REPORT_H
#define CGAL_BLENDED_CHARTS_IO_READ_REPORT_H

#include <cstddef>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// What a reader left out, assumed or learnt about the coordinates.
struct Read_report {
  /// The points of a cloud that were left out, by their rising numbers in the file, from 0: those that are
  /// not finite, have a no-data value, or are marked as withheld.
  std::vector<std::size_t> missing_points = {};
  /// Whether a table names its columns longitude and latitude.
  bool is_in_degrees = false;
  /// Where the x, y and z of a medical image point: "RAS" for the patient's right, anterior and superior,
  /// "LPS" for left, posterior and superior, or "LAS". It is empty if the file does not say.
  std::string frame = {};
  /// Phrases for the user, such as "left out 120 points at the no-data value -9999".
  std::vector<std::string> notes = {};
};

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_REPORT_H
