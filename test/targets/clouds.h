// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_TARGETS_CLOUDS_H
#define BLENDED_CHARTS_TEST_TARGETS_CLOUDS_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/base/Vec3.h>

#include <vector>

namespace target_checks {

using namespace CGAL::Blended_charts::internal;

/// Three independent standard normal numbers.
inline Vec3 gaussian_vector(Random& random) {
  Vec3 v;
  for (int axis = 0; axis < 3; ++axis) {
    const double size = std::sqrt(-2 * std::log(1 - random.uniform()));
    v[axis] = size * std::cos(2 * pi * random.uniform());
  }
  return v;
}

/// Random points of the torus with the radii 0.35 and 0.13 about y. A share of them lies anywhere in its box.
inline std::vector<Vec3> noisy_torus(std::size_t count, double noise, double outlier_share) {
  Random random(11);
  std::vector<Vec3> points;
  while (points.size() < count) {
    const double u = random.uniform(0, 2 * pi), v = random.uniform(0, 2 * pi), r = 0.35 + 0.13 * std::cos(u);
    if (random.uniform(0, 0.48) > r)
      continue; // even in area
    if (random.uniform() < outlier_share)
      points.push_back(
          {random.uniform(-0.48, 0.48), random.uniform(-0.13, 0.13), random.uniform(-0.48, 0.48)});
    else
      points.push_back(Vec3{r * std::cos(v), 0.13 * std::sin(u), r * std::sin(v)} +
                       noise * gaussian_vector(random));
  }
  return points;
}

} // namespace target_checks

#endif // BLENDED_CHARTS_TEST_TARGETS_CLOUDS_H
