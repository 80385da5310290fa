// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_TARGETS_CLOUDS_H
#define BLENDED_CHARTS_TEST_TARGETS_CLOUDS_H

#include "support/gaussian.h"

#include <vector>

namespace target_checks {

namespace BC = CGAL::Blended_charts;
using BC::internal::Random, BC::internal::Vec3, BC::internal::pi;
using support::gaussian_vector;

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
