// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/IO/write_PNG.h>
#include <CGAL/Blended_charts/fit_to_implicit.h>
#include <CGAL/Blended_charts/relax.h>
#include <CGAL/Blended_charts/render.h>
#include <CGAL/Simple_cartesian.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <iostream>

namespace BC = CGAL::Blended_charts;
using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_3;

// 100 faces on the torus of radii 0.35 and 0.13.
BC::Indexed_triangles<Point> torus_proxy() {
  BC::Indexed_triangles<Point> mesh;
  const auto vertex = [](std::size_t i, std::size_t j) { return i % 10 * 5 + j % 5; };
  for (int i = 0; i < 10; ++i)
    for (int j = 0; j < 5; ++j) {
      const double u = CGAL_PI * i / 5, v = 2 * CGAL_PI * j / 5, r = 0.35 + 0.13 * std::cos(v);
      mesh.points.emplace_back(r * std::cos(u), 0.13 * std::sin(v), -r * std::sin(u));
      mesh.triangles.push_back({vertex(i, j), vertex(i + 1, j), vertex(i + 1, j + 1)});
      mesh.triangles.push_back({vertex(i, j), vertex(i + 1, j + 1), vertex(i, j + 1)});
    }
  return mesh;
}

int main() {
  BC::Indexed_triangles<Point> proxy = torus_proxy();
  BC::Blended_chart_surface surface(proxy);
  BC::fit_to_implicit(
      surface, [](const Point& p) { return std::hypot(std::hypot(p.x(), p.z()) - 0.35, p.y()) - 0.13; });
  const auto draw = [&](const char* path) {
    BC::IO::write_PNG(path, BC::render(surface, BC::parameters::image_size(std::array{400, 300})
                                                    .view_direction(std::array{0.0, 0.7, 1.0})
                                                    .show_proxy(true)));
  };
  draw("rest.png");

  //! [edit]
  const auto rest = surface; // a copy keeps its shape
  proxy.points[1] += Kernel::Vector_3(0.1, 0.15, 0);
  surface.update(std::array<std::size_t, 1>{1});
  //! [edit]
  draw("pulled.png");

  //! [strain]
  const BC::Deformation deformation(rest, surface, BC::parameters::poisson_ratio(0.5));
  const BC::Strain<Kernel> strain = deformation.strain({1, {0.3, 0.2, 0.5}});
  std::cout << "strain from " << strain.min << " to " << strain.max << ", energy " << deformation.energy()
            << '\n';
  //! [strain]

  //! [relax]
  const BC::Relaxation_report report = BC::relax(surface, rest);
  std::cout << "energy " << report.energy << " after " << report.iterations << " steps\n";
  //! [relax]
  draw("relaxed.png");
  return report.converged ? 0 : 1;
}
