// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_COORDINATE_PRECISION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_COORDINATE_PRECISION_H

#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// How far rounding may have moved `points`: to floats, or to the decimals of a text.
inline double coordinate_precision(const std::vector<Vec3>& points) {
  // Coarser decimals than this share of the diagonal are the round numbers of a design.
  constexpr double coarsest = 2e-4, float_error = 0x1p-24, margin = 4;
  const Box box = bounding_box(points);
  const double largest = (std::max)(max_norm(box.low), max_norm(box.high));
  const double of_floats = margin * float_error * largest;
  const auto decade = [](double x) { return std::pow(10, std::floor(std::log10(std::abs(x)))); };
  const auto is_unit = [&](double unit) {
    // Smaller numbers have more decimals if a text counts significant digits.
    constexpr double negligible = 1e-3;
    for (const Vec3& point : points)
      for (const double x : {point.x, point.y, point.z})
        if (std::abs(x) > negligible * largest &&
            std::abs(std::remainder(x, unit * decade(x) / decade(largest))) > float_error * std::abs(x))
          return false;
    return true;
  };
  const double first = decade(coarsest * box.diagonal());
  if (!is_unit(10 * first))
    for (double unit = first; 2 * unit > of_floats; unit /= 10)
      if (is_unit(unit))
        return 2 * unit;
  return of_floats;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_COORDINATE_PRECISION_H
