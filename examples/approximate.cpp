// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/IO/write_bcs.h>
#include <CGAL/Blended_charts/approximate.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>

#include <cmath>
#include <iostream>

using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
namespace BC = CGAL::Blended_charts;

int main() {
  // A wavy sheet with a narrow bump.
  Mesh dense;
  CGAL::make_grid(
      61, 61, dense,
      [](unsigned i, unsigned j) {
        const double x = i / 60.0 - 0.5, y = j / 60.0 - 0.5;
        return Point(x, y, 0.1 * std::sin(6 * x) + 0.1 * std::exp(-100 * (x * x + y * y)));
      },
      true);

  //! [tolerance]
  const auto [surface, report] =
      BC::approximate<Mesh>(dense, BC::parameters::tolerance(0.002).crease_angle(45));
  if (report.tolerance_met)
    BC::IO::write_bcs("sheet.bcs", surface, BC::parameters::tolerance(report.spare_tolerance));
  //! [tolerance]

  std::cout << surface.proxy().number_of_faces() << " faces, largest distance " << report.max_distance
            << '\n';
  return report.tolerance_met ? 0 : 1;
}
