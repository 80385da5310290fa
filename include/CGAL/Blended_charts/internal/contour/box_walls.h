// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOX_WALLS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOX_WALLS_H

#include <CGAL/Blended_charts/Inside.h>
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

/// Whether `field` is positive all round the rim of some wall of `box`.
inline bool has_positive_rim(const Field& field, const Box& box) {
  constexpr int samples = 89;
  Field_sampler sampler(field, box, Field_sampler::Gaps::are_errors);
  for (int wall = 0; wall < 6; ++wall) {
    std::vector<Vec3> points;
    for (int edge = 0; edge < 4; ++edge) {
      const int along = (wall / 2 + 1 + edge / 2) % 3, across = 3 - wall / 2 - along;
      Vec3 point = wall % 2 == 0 ? box.low : box.high;
      point[across] = (edge % 2 == 0 ? box.low : box.high)[across];
      for (int i = 0; i < samples; ++i)
        points.emplace_back(point)[along] =
            box.low[along] + (box.high - box.low)[along] * (i + 0.5) / samples;
    }
    const std::vector<double> values = sampler(points);
    if (std::none_of(values.begin(), values.end(), is_inside))
      return true;
  }
  return false;
}

/// The solid is where `field` is negative, unless most of the walls are negative too. But the ground under a
/// terrain has most of them, and so has a ball that barely fits, and these leave the rim of a wall free.
inline Inside guess_inside(const Field& field, const Box& box) {
  // Walls that are half negative must not turn on the sampling.
  constexpr double most = 0.505;
  return negative_wall_share(field, box) > most && !has_positive_rim(field, box) ? Inside::above
                                                                                 : Inside::below;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOX_WALLS_H
