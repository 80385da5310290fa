// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/IO/write_SVG.h>
#include <CGAL/Blended_charts/fit_curve_to_implicit.h>
#include <CGAL/Simple_cartesian.h>

#include <cmath>
#include <iostream>
#include <vector>

using Point = CGAL::Simple_cartesian<double>::Point_2;
namespace BC = CGAL::Blended_charts;

// A soft union of ellipses: a body, two fins and a forked tail. It is negative inside, and is no distance.
double fish(const Point& p) {
  const auto part = [&](double x, double y, double length, double width, double angle) {
    const double u = std::cos(angle) * (p.x() - x) + std::sin(angle) * (p.y() - y);
    const double v = std::cos(angle) * (p.y() - y) - std::sin(angle) * (p.x() - x);
    return std::exp(40 * width * (1 - std::hypot(u / length, v / width)));
  };
  return -std::log(part(0, 0, 1, 0.45, 0) + part(-0.15, 0.5, 0.5, 0.14, -0.8) +
                   part(0, -0.5, 0.35, 0.1, 0.8) + part(-1.2, 0.25, 0.45, 0.12, -0.8) +
                   part(-1.2, -0.25, 0.45, 0.12, 0.8));
}

int main() {
  //! [fit]
  // A vertex at each tip and each notch. The last point is the first, so the curve is closed.
  const std::vector<Point> polyline{{1, 0},        {0.65, 0.35},  {0.1, 0.48},   {-0.5, 0.85},
                                    {-0.35, 0.45}, {-0.95, 0.2},  {-1.5, 0.55},  {-1.2, 0},
                                    {-1.5, -0.55}, {-0.95, -0.2}, {-0.2, -0.47}, {-0.25, -0.75},
                                    {0.15, -0.48}, {0.65, -0.35}, {1, 0}};
  BC::Blended_chart_curve<Point> curve(polyline, BC::parameters::degree(5));
  const BC::Fit_report report = BC::fit_to_implicit(curve, fish);
  BC::IO::write_SVG("fish.svg", curve, BC::parameters::show_proxy(true));
  //! [fit]
  std::cout << "mean distance: " << report.mean_distance << ", largest: " << report.max_distance << '\n';

  //! [evaluate]
  const BC::Blended_chart_curve<Point>::Location at{0, 0.5}; // halfway along segment 0
  std::cout << "point: " << curve.point(at) << ", tangent: " << curve.tangent(at)
            << ", normal: " << curve.normal(at) << ", curvature: " << curve.curvature(at) << '\n';
  //! [evaluate]
}
