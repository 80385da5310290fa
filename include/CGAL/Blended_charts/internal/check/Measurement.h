// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASUREMENT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASUREMENT_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The distances, both ways, over one face of the proxy.
struct Face_error {
  /// All its area, and the part that faces against the nearest piece of the target.
  double area = 0, flipped_area = 0;
  /// From the surface to the target. What was made up counts as zero.
  double mean = 0;
  double max = 0;
  /// The point of the target at the largest distance, and its location on the surface.
  Vec3 worst_point;
  Barycentric worst_at{};
  /// A location in the flipped part.
  Barycentric flipped_at{};
  /// The flipped area that lies in front of its own sheet of a mesh, less that which lies behind it.
  double flipped_in_front = 0;
  /// The area that stands for none of the input.
  double made_up_area = 0;
};

/// A point of the surface and one of the target, of which one is the nearest to the other.
struct Gap {
  Location at;
  Vec3 on_target;
  double distance = 0;
};

struct Measurement {
  double mean = 0, max = 0, flipped_percent = 0;
  /// Whether the distances are those from the points of a cloud.
  bool is_of_points = false;
  std::vector<Face_error> faces;
  /// The samples of the target that are farther from the surface than `Measure_options::bound`.
  std::vector<Vec3> beyond_bound;

  void add(const Gap& gap) {
    max = (std::max)(max, gap.distance);
    if (Face_error& face = faces[gap.at.face]; gap.distance > face.max) {
      face.max = gap.distance;
      face.worst_point = gap.on_target;
      face.worst_at = gap.at.barycentric;
    }
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASUREMENT_H
