// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_WALL_SHARE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_WALL_SHARE_H

#include <CGAL/Blended_charts/internal/contour/Field_sampler.h>
#include <CGAL/Blended_charts/internal/contour/Grid.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The share of the area of the walls of `box` on which `field` is negative.
inline double negative_wall_share(const Field& field, const Box& box) {
  // A Fibonacci lattice on each wall. Unlike a grid, it does not fall in step with a periodic solid.
  constexpr int samples = 987, stride = 610;
  const Vec3 extent = box.high - box.low;
  Field_sampler sampler(field, box, Field_sampler::Gaps::are_errors);
  double negative = 0, total = 0;
  for (int wall = 0; wall < 6; ++wall) {
    const int axis = wall / 2, u = (axis + 1) % 3, v = (axis + 2) % 3;
    std::vector<Vec3> points(samples, wall % 2 == 0 ? box.low : box.high);
    for (int i = 0; i < samples; ++i) {
      points[i][u] = box.low[u] + extent[u] * (i + 0.5) / samples;
      points[i][v] = box.low[v] + extent[v] * (i * stride % samples + 0.5) / samples;
    }
    const std::vector<double> values = sampler(points);
    const double area = extent[u] / max_norm(extent) * extent[v];
    negative += area * double(std::count_if(values.begin(), values.end(), is_inside)) / samples;
    total += area;
  }
  return negative / total;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_WALL_SHARE_H
