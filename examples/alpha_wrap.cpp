// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/approximate.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/alpha_wrap_3.h>

#include <cstdlib>
#include <iostream>
#include <vector>

using Point = CGAL::Exact_predicates_inexact_constructions_kernel::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
namespace BC = CGAL::Blended_charts;

int main() {
  // Two tetrahedra that pass through each other, as eight loose triangles.
  std::vector<Point> points;
  std::vector<std::vector<std::size_t>> triangles;
  for (const double s : {-1.0, 1.0}) {
    const std::vector<Point> corners{{s, s, s}, {s, -s, -s}, {-s, s, -s}, {-s, -s, s}};
    for (std::size_t i = 0; i < 4; ++i) {
      triangles.push_back({points.size(), points.size() + 1, points.size() + 2});
      points.insert(points.end(), {corners[i], corners[(i + 1) % 4], corners[(i + 2) % 4]});
    }
  }

  //! [wrap]
  const double alpha = 0.4, offset = 0.3;
  Mesh wrap;
  CGAL::alpha_wrap_3(points, triangles, alpha, offset, wrap);
  const auto [surface, report] = BC::approximate<Mesh>(wrap, BC::parameters::number_of_faces(80));
  std::cout << (report.sound ? "sound" : "not sound") << ", within " << report.max_distance
            << " of the wrap\n";
  //! [wrap]

  // One closed part with no handle has the Euler characteristic 2.
  const Mesh& proxy = surface.proxy();
  const bool is_sphere = proxy.number_of_vertices() + proxy.number_of_faces() == proxy.number_of_edges() + 2;
  return report.sound && CGAL::is_closed(proxy) && is_sphere ? EXIT_SUCCESS : EXIT_FAILURE;
}
