// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/fit_to_implicit.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>

#include <cmath>
#include <iostream>

using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
namespace BC = CGAL::Blended_charts;

int main() {
  //! [fit]
  Mesh proxy;
  CGAL::make_icosahedron(proxy, Point(0, 0, 0));
  BC::Blended_chart_surface<Mesh> surface(proxy, BC::parameters::degree(3));

  const auto sphere = [](const Point& p) { return std::hypot(p.x(), p.y(), p.z()) - 1; };
  const BC::Fit_report report = BC::fit_to_implicit(surface, sphere);
  //! [fit]

  const BC::Blended_chart_surface<Mesh>::Location at{*faces(proxy).begin(), {0.5, 0.3, 0.2}};
  std::cout << "largest distance " << report.max_distance << "\npoint " << surface.point(at) << "\nnormal "
            << surface.normal(at) << "\nmean curvature " << surface.curvatures(at).mean << '\n';
  return report.max_distance < 1e-3 ? 0 : 1;
}
