// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/fit_curve_to_implicit.h>
#include <CGAL/Simple_cartesian.h>

namespace BC = CGAL::Blended_charts;
using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = BC::Indexed_triangles<Point>;
using Surface = BC::Blended_chart_surface<Mesh>;

double plane(const Point& p) {
  return p.z();
}

void ignored(Surface& surface, Mesh& mesh, BC::Blended_chart_curve<CGAL::Simple_cartesian<double>::Point_2>& curve) {
  namespace np = BC::parameters;
  // warning: 'degree'
  // warning: 'tolerance'
  BC::fit_to_implicit(surface, plane, np::degree(5).number_of_iterations(3).tolerance(1e-9));
  BC::fit_to_implicit(surface, plane, np::smoothing(0.1)); // warning: 'smoothing'
  BC::fit_to_implicit(curve, [](const auto& p) { return p.y(); }, np::border_weight(1)); // warning: 'border_weight'
  BC::approximate<Mesh>(mesh, np::smoothing(0.1).segments(4)); // warning: 'segments'
  BC::make_proxy(mesh, mesh, np::number_of_faces(9).solver(BC::Solver::adam)); // warning: 'solver'
  Surface(mesh, np::number_of_faces(9)).degree(); // warning: 'number_of_faces'
  BC::tessellate(surface, mesh, CGAL::parameters::number_of_iterations(3)); // warning: 'number_of_iterations'
  BC::IO::read_bcs<Mesh>("a.bcs", np::patch_scale(1)); // warning: 'patch_scale'
  BC::IO::write_bcs("a.bcs", surface, np::length_unit(BC::Length_unit::millimeter)); // warning: 'length_unit'
}

void habits_of_cgal(Surface& surface) {
  BC::fit_to_implicit(surface, plane, CGAL::parameters::geom_traits(Surface::Geom_traits()).face_index_map(0));
}
