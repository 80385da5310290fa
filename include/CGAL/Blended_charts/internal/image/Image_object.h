// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_IMAGE_OBJECT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_IMAGE_OBJECT_H

#include <CGAL/Blended_charts/Inside.h>

#include <limits>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// How the object was told from the background.
struct Image_object {
  /// Not a number if labels chose the object.
  double iso_value = std::numeric_limits<double>::quiet_NaN();
  /// The values of a label map, with its background; none for grey values.
  std::vector<double> labels;
  /// Whether only the signs have a meaning.
  bool is_mask = true;
  /// The side of the iso value that is the object, and whether that is a guess that the user should see.
  Inside inside = Inside::above;
  bool is_inside_in_doubt = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_IMAGE_OBJECT_H
