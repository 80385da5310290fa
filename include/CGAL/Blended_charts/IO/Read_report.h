// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_REPORT_H
#define CGAL_BLENDED_CHARTS_IO_READ_REPORT_H

#include <CGAL/Blended_charts/Length_unit.h>
#include <CGAL/Blended_charts/internal/base/bind_members.h>

#include <cstddef>
#include <optional>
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
  /// What the coordinates are in, as they are returned, if the file says.
  std::optional<Length_unit> unit = {};
  /// The files that were read beside the one that was named, such as slices, buffers or detached voxels.
  std::vector<std::string> other_files = {};
};

} // namespace CGAL::Blended_charts::IO

/// \cond SKIP_IN_MANUAL
CGAL_BLENDED_CHARTS_BIND_MEMBERS(CGAL::Blended_charts::IO, Read_report, &Self::missing_points,
                                 &Self::is_in_degrees, &Self::frame, &Self::notes);
/// \endcond

#endif // CGAL_BLENDED_CHARTS_IO_READ_REPORT_H
