// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_TARGETS_IMAGES_H
#define BLENDED_CHARTS_TEST_TARGETS_IMAGES_H

#include "checks.h"

#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/image/Image_frame.h>

namespace target_checks {

namespace BC = CGAL::Blended_charts;
using BC::internal::Image_frame, BC::internal::Vec3;

/// An image of `size` cubed voxels about the origin, which holds `function` at their centres.
inline BC::Voxel_image image_of(const Function& function, std::size_t size, Image_frame frame = {}) {
  frame.origin = -frame.to_space(0.5 * double(size - 1) * Vec3{1, 1, 1}) + frame.origin;
  BC::Voxel_image image{{size, size, size}};
  frame.assign_to(image);
  for (std::size_t k = 0; k < size; ++k)
    for (std::size_t j = 0; j < size; ++j)
      for (std::size_t i = 0; i < size; ++i)
        image.values.push_back(float(function(frame.to_space({double(i), double(j), double(k)}))));
  return image;
}

} // namespace target_checks

#endif // BLENDED_CHARTS_TEST_TARGETS_IMAGES_H
