// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_THIN_PLACE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_THIN_PLACE_H

#include <CGAL/Blended_charts/internal/contour/Field_sampler.h>
#include <CGAL/Blended_charts/internal/contour/Grid.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A point midway through a thin solid or a thin gap.
struct Thin_place {
  Vec3 point;
  bool is_solid = false;
  /// From the mesh that lacks it.
  double distance = 0;
  /// Its widths through the point, along the axes. A width of several cells counts as infinite.
  Vec3 chords{infinity, infinity, infinity};

  double width() const { return (std::min)({chords.x, chords.y, chords.z}); }
};

/// The cells that a thin place should span. A wall needs three to have no holes, whichever way it lies.
inline constexpr double cells_per_chord = 4;

/// Measures the chords of `places` along `axis`, and moves each to the middle of its own.
inline void centre_along(int axis, std::vector<Thin_place>& places, const Grid& grid,
                         Field_sampler& sampler) {
  // The steps grow by this ratio, which is thus the accuracy, from about a thousandth of a cell.
  constexpr double ratio = 1.3;
  constexpr int steps = 32;
  const double shortest = cells_per_chord * grid.cell_extent()[axis] / std::pow(ratio, steps - 1);
  std::vector<Vec3> points;
  for (const Thin_place& place : places)
    for (const double sign : {-1, 1})
      for (int step = 0; step < steps; ++step)
        points.emplace_back(place.point)[axis] =
            std::clamp(place.point[axis] + sign * shortest * std::pow(ratio, step), grid.box.low[axis],
                       grid.box.high[axis]);
  const std::vector<double> values = sampler(points);
  auto ray = values.begin();
  for (Thin_place& place : places) {
    const auto reach = [&] {
      const auto first = std::exchange(ray, ray + steps);
      const auto end =
          std::find_if(first, ray, [&](double value) { return is_inside(value) != place.is_solid; });
      return end == ray ? infinity : shortest * std::pow(ratio, double(end - first) - 0.5);
    };
    const double back = reach(), ahead = reach();
    place.chords[axis] = back + ahead;
    if (back + ahead < infinity)
      place.point[axis] += (ahead - back) / 2;
  }
}

/// Of each two `sides` in turn, which lie in the solid and beside it, the one that is the thinner.
inline std::vector<Thin_place> thinner_sides(std::vector<Thin_place> sides, const Grid& grid,
                                             Field_sampler& sampler) {
  constexpr int rounds = 2;
  for (int step = 0; step < 3 * rounds; ++step)
    centre_along(step % 3, sides, grid, sampler);
  std::vector<Thin_place> thinner;
  for (std::size_t i = 0; i + 1 < sides.size(); i += 2)
    thinner.push_back(sides[sides[i].width() <= sides[i + 1].width() ? i : i + 1]);
  return thinner;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_THIN_PLACE_H
