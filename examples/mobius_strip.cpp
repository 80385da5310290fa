// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts.h>
#include <CGAL/Simple_cartesian.h>

#include <cmath>
#include <iostream>
#include <vector>

using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Blended_charts::Indexed_triangles<Point>;
namespace BC = CGAL::Blended_charts;

// A segment, with `v` from -0.25 to 0.25, makes half a turn as it goes round the z axis.
Point on_strip(double angle, double v) {
  const double radius = 1 + v * std::cos(angle / 2);
  return {radius * std::cos(angle), radius * std::sin(angle), v * std::sin(angle / 2)};
}

// The strip has one side, so no function changes its sign there. This one only touches zero.
double distance_to_strip(const Point& p) {
  const double angle = std::atan2(p.y(), p.x());
  return std::abs((std::hypot(p.x(), p.y()) - 1) * std::sin(angle / 2) - p.z() * std::cos(angle / 2));
}

int main() {
  // No FaceGraph can hold this proxy: its last pair of faces joins the two ends crosswise.
  constexpr std::size_t rungs = 16;
  Mesh proxy;
  for (std::size_t i = 0; i < rungs; ++i) {
    for (const double v : {-0.25, 0.25})
      proxy.points.push_back(on_strip(2 * CGAL_PI * double(i) / rungs, v));
    const std::size_t low = i + 1 < rungs ? 2 * i + 2 : 1, high = i + 1 < rungs ? 2 * i + 3 : 0;
    proxy.triangles.push_back({2 * i, low, high});
    proxy.triangles.push_back({2 * i, high, 2 * i + 1});
  }

  //! [fit]
  std::vector<Point> border; // it goes round twice
  for (int i = 0; i <= 2000; ++i)
    border.push_back(on_strip(4 * CGAL_PI * i / 2000, 0.25));

  BC::Blended_chart_surface<Mesh> surface(proxy, BC::parameters::degree(3));
  const BC::Fit_report report =
      BC::fit_to_implicit(surface, distance_to_strip, BC::parameters::border_target(border));
  //! [fit]
  std::cout << "largest distance: " << report.max_distance << '\n';
  BC::IO::write_mesh("mobius.obj", surface);
}
