// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Labeled_mesh_domain_3.h>
#include <CGAL/Mesh_complex_3_in_triangulation_3.h>
#include <CGAL/Mesh_criteria_3.h>
#include <CGAL/Mesh_triangulation_3.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>
#include <CGAL/make_mesh_3.h>

#include <cmath>
#include <cstdlib>
#include <iostream>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_3;
using Domain = CGAL::Labeled_mesh_domain_3<Kernel>;
using Triangulation = CGAL::Mesh_triangulation_3<Domain>::type;
using Complex = CGAL::Mesh_complex_3_in_triangulation_3<Triangulation>;
namespace BC = CGAL::Blended_charts;

int main() {
  CGAL::Surface_mesh<Point> proxy;
  CGAL::make_icosahedron(proxy, Point(0, 0, 0));
  BC::Blended_chart_surface surface(proxy);
  const auto ellipsoid = [](const Point& p) { return std::hypot(p.x() / 1.2, p.y(), p.z() / 0.8) - 1; };
  BC::fit_to_implicit(surface, ellipsoid, BC::parameters::number_of_iterations(8));

  //! [mesh]
  namespace np = CGAL::parameters;
  // A surface is a function that is negative inside. The sphere must hold it.
  const Domain domain = Domain::create_implicit_mesh_domain(surface, Kernel::Sphere_3(CGAL::ORIGIN, 4));
  const CGAL::Mesh_criteria_3<Triangulation> criteria(np::facet_angle = 25, np::facet_distance = 0.03,
                                                      np::cell_radius_edge_ratio = 3, np::cell_size = 0.5);
  const auto tetrahedra = CGAL::make_mesh_3<Complex>(domain, criteria, np::no_perturb(), np::no_exude());
  //! [mesh]

  double volume = 0;
  for (auto cell = tetrahedra.cells_in_complex_begin(); cell != tetrahedra.cells_in_complex_end(); ++cell)
    volume += tetrahedra.triangulation().tetrahedron(cell).volume();
  const double share = volume / BC::mass_properties(surface).volume;
  std::cout << tetrahedra.number_of_cells_in_complex() << " tetrahedra fill " << share << " of the solid\n";
  // Flat facets cut off a convex shape, by no more than its area times `facet_distance`.
  return share > 0.9 && share < 1 ? EXIT_SUCCESS : EXIT_FAILURE;
}
