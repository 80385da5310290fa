// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_TARGET_REPORT_H
#define CGAL_BLENDED_CHARTS_IO_TARGET_REPORT_H

#include <CGAL/Blended_charts/Coordinate_system.h>
#include <CGAL/Blended_charts/Notice.h>
#include <CGAL/Blended_charts/Repair_report.h>

#include <string>
#include <vector>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// What `read_target()` found in a file, or `make_target()` in memory, and what it made of it.
struct Target_report {
  /// What a file can hold.
  enum class Kind {
    mesh,        ///< Faces. The target is a `Mesh_distance`.
    point_cloud, ///< Points alone. The target is a `Point_set_distance`.
    image        ///< Voxels. The target is an `Image_function`.
  };

  /// What this file holds.
  Kind kind = Kind::mesh;
  /// What was left out or chosen on the way. Show them to the user.
  std::vector<Notice> notices = {};
  /// What was repaired in a mesh.
  Repair_report repairs = {};
  /// The unit and the frame that the file names. `approximate()` hands them from the target to its surface.
  Coordinate_system coordinate_system = {};
  /// The files that were read beside the one that was named.
  std::vector<std::string> other_files = {};
};

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_TARGET_REPORT_H
