// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/repair_mesh.h>

#include <CGAL/Blended_charts.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/remesh.h>
#include <CGAL/Surface_mesh.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <vector>

using Point = CGAL::Exact_predicates_inexact_constructions_kernel::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
namespace BC = CGAL::Blended_charts;
namespace PMP = CGAL::Polygon_mesh_processing;

int main() {
  // An untidy scan of a torus: loose quadrilaterals, of which some face inward.
  std::vector<Point> points;
  std::vector<std::vector<std::size_t>> polygons(1200);
  for (std::size_t i = 0; i < polygons.size(); ++i) {
    for (const std::size_t corner : {0, 1, 2, 3}) {
      const std::size_t column = i % 50 + (corner + 1) / 2 % 2, row = i / 50 + corner / 2;
      const double u = 2 * CGAL_PI * double(column) / 50, v = 2 * CGAL_PI * double(row) / 24;
      const double r = 1 + 0.4 * std::cos(v);
      polygons[i].push_back(points.size());
      points.emplace_back(r * std::cos(u), r * std::sin(u), 0.4 * std::sin(v));
    }
    if (i % 7 == 0)
      std::reverse(polygons[i].begin(), polygons[i].end());
  }

  //! [fit]
  Mesh scan, proxy;
  std::cout << BC::repair_mesh(points, polygons, scan).summary() << '\n';
  BC::make_proxy(scan, proxy, BC::parameters::number_of_faces(80));
  BC::Blended_chart_surface surface(proxy);
  BC::fit_to_implicit(surface, BC::Mesh_distance(scan), BC::parameters::number_of_iterations(8));
  //! [fit]

  //! [remesh]
  Mesh mesh;
  BC::tessellate(surface, mesh, BC::parameters::segments(3));
  const auto project = [&](Mesh::Vertex_index v) {
    return BC::closest_location(surface, mesh.point(v)).point;
  };
  PMP::isotropic_remeshing(faces(mesh), 0.2, mesh,
                           CGAL::parameters::number_of_iterations(3).projection_functor(project));
  //! [remesh]

  double from_surface = 0, from_torus = 0;
  for (const Mesh::Vertex_index v : mesh.vertices()) {
    const Point& p = mesh.point(v);
    from_surface = std::max(from_surface, std::abs(surface(p)));
    from_torus = std::max(from_torus, std::abs(std::hypot(std::hypot(p.x(), p.y()) - 1, p.z()) - 0.4));
  }
  std::cout << mesh.number_of_vertices() << " vertices, within " << from_surface << " of the surface and "
            << from_torus << " of the torus\n";
  return CGAL::is_closed(mesh) && from_surface < 1e-9 && from_torus < 0.02 ? EXIT_SUCCESS : EXIT_FAILURE;
}
