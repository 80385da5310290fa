// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_TARGETS_FITTING_H
#define BLENDED_CHARTS_TEST_TARGETS_FITTING_H

#include "checks.h"

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/targets/Any_target.h>
#include <CGAL/Simple_cartesian.h>

namespace target_checks {

namespace BC = CGAL::Blended_charts;
using BC::internal::Triangles, BC::internal::to_triangles;

/// The fine mesh of a quadratic surface on a proxy of `faces` faces, made and fitted with the defaults.
inline Triangles fitted_mesh(const BC::Any_target& target, int faces) {
  using Mesh = BC::Indexed_triangles<CGAL::Simple_cartesian<double>::Point_3>;
  Mesh proxy, fine;
  BC::make_proxy(target, proxy, BC::parameters::number_of_faces(faces));
  BC::Blended_chart_surface<Mesh> surface(proxy);
  BC::fit_to_implicit(surface, target);
  BC::tessellate(surface, fine, BC::parameters::segments(6));
  return to_triangles(fine, CGAL::parameters::default_values());
}

} // namespace target_checks

#endif // BLENDED_CHARTS_TEST_TARGETS_FITTING_H
