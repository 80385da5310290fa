// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>

#include <cmath>
#include <cstdlib>
#include <iostream>

namespace BC = CGAL::Blended_charts;
using Point_3 = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Surface_mesh<Point_3>;

int main() {
  Mesh proxy;
  CGAL::make_icosahedron(proxy, Point_3(0, 0, 0));
  BC::Blended_chart_surface<Mesh> surface(proxy, BC::parameters::degree(3));
  const auto sphere = [](const Point_3& p) { return std::hypot(p.x(), p.y(), p.z()) - 1; };
  BC::fit_to_implicit(surface, sphere);

  const double error = std::abs(sphere(surface.point({*faces(proxy).begin(), {0.5, 0.3, 0.2}})));
  std::cout << "distance from the sphere: " << error << '\n';
  return error < 1e-2 ? EXIT_SUCCESS : EXIT_FAILURE;
}
