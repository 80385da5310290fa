// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/IO/write_STEP.h>
#include <CGAL/Blended_charts/Indexed_triangles.h>
#include <CGAL/Simple_cartesian.h>

#include <cmath>
#include <cstdlib>
#include <iostream>

using Point = CGAL::Simple_cartesian<double>::Point_3;
namespace BC = CGAL::Blended_charts;

int main() {
  // A dome over a flat base, with a crease between the two.
  constexpr std::size_t sides = 6;
  BC::Indexed_triangles<Point> proxy{{Point(0, 0, 1), Point(0, 0, 0)}, {}};
  for (std::size_t i = 0; i < sides; ++i) {
    const std::size_t here = 2 + i, next = 2 + (i + 1) % sides;
    proxy.points.emplace_back(std::cos(2 * CGAL_PI * i / sides), std::sin(2 * CGAL_PI * i / sides), 0);
    proxy.triangles.push_back({0, here, next});
    proxy.triangles.push_back({1, next, here});
    proxy.sharp_edges.push_back({here, next});
  }
  const BC::Blended_chart_surface surface(proxy);

  //! [write]
  const BC::STEP_report report = BC::IO::write_STEP(
      "dome.step", surface, BC::parameters::tolerance(1e-3).length_unit(BC::Length_unit::centimeter));
  std::cout << report.faces << " faces, " << report.planar_faces << " planar, within " << report.distance
            << " cm\n";
  //! [write]
  return report.solids == 1 && report.planar_faces == 1 ? EXIT_SUCCESS : EXIT_FAILURE;
}
