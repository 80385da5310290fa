// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/IO/write_STEP.h>
#include <CGAL/Blended_charts/Indexed_triangles.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>
#include <CGAL/Simple_cartesian.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iostream>

using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Blended_charts::Indexed_triangles<Point>;
namespace BC = CGAL::Blended_charts;

int main() {
  // A ball with two flats and a bore.
  const auto bead = [](const Point& p) {
    return (std::max)(
        {std::hypot(p.x(), p.y(), p.z()) - 1, std::abs(p.z()) - 0.6, 0.4 - std::hypot(p.x(), p.y())});
  };
  const BC::Bounded_function part(bead, CGAL::Bbox_3(-2, -2, -2, 2, 2, 2));

  //! [regions]
  const auto [surface, report] = BC::approximate<Mesh>(part, BC::parameters::primitives(true));
  for (const BC::Region& region : report.regions)
    if (region.kind == BC::Region_kind::cylinder && region.is_concave)
      std::cout << "a bore of diameter " << 2 * region.radius << ", " << region.length << " deep\n";
  const BC::STEP_report solid = BC::IO::write_STEP("part.step", surface);
  //! [regions]
  return report.regions.size() == 4 && solid.faces == 4 ? EXIT_SUCCESS : EXIT_FAILURE;
}
