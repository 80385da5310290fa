// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SUPPORT_GAUSSIAN_H
#define BLENDED_CHARTS_TEST_SUPPORT_GAUSSIAN_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <cmath>

namespace support {

/// Three independent standard normal numbers.
inline CGAL::Blended_charts::internal::Vec3 gaussian_vector(CGAL::Blended_charts::internal::Random& random) {
  using CGAL::Blended_charts::internal::Vec3, CGAL::Blended_charts::internal::pi;
  Vec3 v;
  for (int axis = 0; axis < 3; ++axis) {
    const double size = std::sqrt(-2 * std::log(1 - random.uniform()));
    v[axis] = size * std::cos(2 * pi * random.uniform());
  }
  return v;
}

} // namespace support

#endif // BLENDED_CHARTS_TEST_SUPPORT_GAUSSIAN_H
