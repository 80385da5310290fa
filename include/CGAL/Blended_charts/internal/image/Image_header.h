// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_IMAGE_HEADER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_IMAGE_HEADER_H

#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/internal/files/Number_type.h>
#include <CGAL/Blended_charts/internal/image/Image_frame.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <array>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A named region of a segmentation: the voxels that have `value` in `layer`.
struct Segment {
  std::string name;
  double layer = 0, value = 0;
  /// Its value once the layers are merged.
  double label = 0;
};

/// What the header of an image file claims, in any format. Sizes are doubles so that no product overflows.
struct Image_header {
  std::array<double, 3> size{1, 1, 1};
  Image_frame frame;
  Number_type type;
  /// A voxel's value is `slope * stored + intercept`.
  double slope = 1, intercept = 0;
  /// The bytes before the first voxel.
  double offset = 0;
  /// Whether the voxels are in a file of their own.
  bool is_detached = false;
  IO::Read_report report;

  // The rest is NRRD's alone.

  /// Data that are stored otherwise than their header. `offset` then counts within them.
  struct Body {
    std::size_t first_byte = 0;
    /// The lines between that byte and the data.
    double lines = 0;
    bool is_packed = false;
  };
  std::optional<Body> body;
  std::string data_file;
  /// Whether the voxels are text, and whether they are the last bytes, whatever comes before.
  bool is_text = false, ends_the_file = false;
  /// The numbers of each voxel.
  double layers = 1;
  std::vector<Segment> segments;

  /// Makes the axes those of space. A spacing that is zero or not a number was never set, and counts as one.
  void set_spacing(const Vec3& spacing) {
    std::string unset;
    for (int axis = 0; axis < 3; ++axis) {
      const bool is_set = spacing[axis] != 0 && !is_nan(spacing[axis]);
      frame.axes[axis][axis] = is_set ? spacing[axis] : 1;
      if (!is_set)
        unset.append(unset.empty() ? "" : ", ").push_back("xyz"[axis]);
    }
    if (!unset.empty())
      report.notes.push_back("the header gives no spacing along " + unset + ", so it is taken as 1");
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_IMAGE_HEADER_H
