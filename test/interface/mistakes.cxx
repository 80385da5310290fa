// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/fit_to_implicit.h>
#include <CGAL/Blended_charts/make_proxy.h>
#include <CGAL/Simple_cartesian.h>

namespace BC = CGAL::Blended_charts;
using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = BC::Indexed_triangles<Point>;
using Surface = BC::Blended_chart_surface<Mesh>;

double plane(const Point& p) {
  return p.z();
}

double shapes(Mesh& proxy, const Surface& surface, const std::vector<Point>& points) {
  const auto lambda = [](const Point& p) { return p.z(); };
  const auto [fitted, report] = BC::approximate(lambda, proxy); // error: Bounded_function(function, box)
  BC::make_proxy(plane, proxy); // error: Bounded_function(function, box)
  BC::approximate<Mesh>(points); // error: wrap it in a Point_set_distance
  BC::approximate<Mesh>("bunny.off"); // error: IO::read_mesh()
  BC::make_proxy(BC::Voxel_image(), proxy); // error: wrap it in an Image_function
  BC::make_proxy(surface, proxy); // error: tessellate() it first
  BC::approximate(proxy); // error: name the type of the proxy
  BC::approximate(proxy, proxy, 500); // error: chain of named parameters
  return fitted.degree() + report.max_distance;
}

void tags(Surface& surface) {
  BC::fit_to_implicit(surface, plane, BC::parameters::concurrency_tag(CGAL::Parallel_tag())); // error: needs TBB
  BC::fit_to_implicit(surface, plane, BC::parameters::concurrency_tag(true)); // error: must be CGAL::Sequential_tag
}

void functions(Surface& surface, const Mesh& mesh, const std::vector<Point>& points) {
  BC::fit_to_implicit(surface, mesh); // error: wrap it in a Mesh_distance
  BC::fit_to_implicit(surface, points); // error: wrap it in a Point_set_distance
  BC::fit_to_implicit(surface, "x^2 - z"); // error: wrap it in a Formula
  BC::fit_to_implicit(surface, [](double x, double y, double z) { return x * y - z; }); // error: three coordinates
  BC::fit_to_implicit(surface, [](const Point& p) { return p.z() < 0; }); // error: not a bool
  BC::fit_to_implicit(surface, [n = 0](const Point& p) mutable { return p.z() + ++n; }); // error: drop mutable
  BC::fit_to_implicit(surface, [](const CGAL::Simple_cartesian<float>::Point_3& p) { return p.z(); }); // error: own kernel
}
