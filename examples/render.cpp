// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/IO/write_PNG.h>
#include <CGAL/Blended_charts/render.h>
#include <CGAL/Simple_cartesian.h>

#include <array>

namespace BC = CGAL::Blended_charts;
using Point = CGAL::Simple_cartesian<double>::Point_3;

int main() {
  const BC::Indexed_triangles<Point> octahedron{
      {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}},
      {{0, 2, 4}, {2, 1, 4}, {1, 3, 4}, {3, 0, 4}, {2, 0, 5}, {1, 2, 5}, {3, 1, 5}, {0, 3, 5}}};
  const BC::Blended_chart_surface surface(octahedron);

  //! [render]
  BC::IO::write_PNG("shaded.png", BC::render(surface));

  const auto sphere = [](const Point& p) { return std::sqrt((p - CGAL::ORIGIN).squared_length()) - 0.7; };
  BC::IO::write_PNG("error.png", BC::render(surface, BC::parameters::render_mode(BC::Render_mode::error)
                                                         .target(sphere)
                                                         .color_range(std::array{0.0, 0.2})
                                                         .view_direction(std::array{1.0, 1.0, 2.0})
                                                         .image_size(std::array{640, 480})));
  //! [render]
}
