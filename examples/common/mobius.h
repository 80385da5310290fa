// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_MOBIUS_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_MOBIUS_H

#include <CGAL/Blended_charts/Indexed_triangles.h>

#include <CGAL/Simple_cartesian.h>

#include <cmath>
#include <cstddef>

namespace bcs {

/// The Möbius strip of radius 1 and half-width 0.25 about the z axis, to within 2e-5. It has one side, so no
/// function changes its sign there, and it cannot be contoured as the other shapes are.
inline CGAL::Blended_charts::Indexed_triangles<CGAL::Simple_cartesian<double>::Point_3> mobius_strip() {
  constexpr std::size_t rungs = 960, rows = 32;
  // The rung after the last is the first, upside down.
  const auto vertex = [](std::size_t i, std::size_t j) { return i < rungs ? i * (rows + 1) + j : rows - j; };
  CGAL::Blended_charts::Indexed_triangles<CGAL::Simple_cartesian<double>::Point_3> mesh;
  for (std::size_t i = 0; i < rungs; ++i)
    for (std::size_t j = 0; j <= rows; ++j) {
      const double angle = 2 * CGAL_PI * double(i) / rungs, v = 0.5 * double(j) / rows - 0.25;
      const double radius = 1 + v * std::cos(angle / 2);
      mesh.points.emplace_back(radius * std::cos(angle), radius * std::sin(angle), v * std::sin(angle / 2));
      if (j < rows) {
        mesh.triangles.push_back({vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1)});
        mesh.triangles.push_back({vertex(i, j), vertex(i + 1, j + 1), vertex(i, j + 1)});
      }
    }
  return mesh;
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_MOBIUS_H
