// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

//! [includes]
#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/IO/write_PNG.h>
#include <CGAL/Blended_charts/render.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>

#include <array>
#include <cmath>
#include <iostream>

using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
namespace BC = CGAL::Blended_charts;
//! [includes]

int main() {
  //! [readme]
  //! [fit]
  const auto torus = [](const Point& p) { return std::hypot(std::hypot(p.x(), p.z()) - 1, p.y()) - 0.4; };
  const BC::Bounded_function target(torus, CGAL::Bbox_3(-2, -2, -2, 2, 2, 2));
  const auto [surface, report] =
      BC::approximate<Mesh>(target, BC::parameters::number_of_faces(200).degree(3));
  std::cout << "largest distance " << report.max_distance << '\n';
  //! [fit]

  //! [curvature]
  const auto at = BC::closest_location(surface, Point(2, 0, 0)).location;
  const auto k = surface.curvatures(at);
  std::cout << "point " << surface.point(at) << "\nprincipal curvatures " << k.min << ' ' << k.max << '\n';
  //! [curvature]
  //! [readme]

  //! [render]
  const auto look =
      BC::parameters::view_direction(std::array{0.0, 0.8, 1.0}).image_size(std::array{400, 300});
  BC::IO::write_PNG("curvature.png", BC::render(surface, look.render_mode(BC::Render_mode::curvature)));
  BC::IO::write_PNG("error.png", BC::render(surface, look.render_mode(BC::Render_mode::error).target(torus)));
  //! [render]

  //! [export]
  BC::IO::write_mesh("torus.ply", surface); // triangles, with the exact normals and curvatures
  //! [export]

  return report.sound && std::abs(k.min - 1 / 1.4) < 0.01 && std::abs(k.max - 1 / 0.4) < 0.03 ? 0 : 1;
}
