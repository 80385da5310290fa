// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_MAKE_BREP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_MAKE_BREP_H

#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/step/Edge_fit.h>
#include <CGAL/Blended_charts/internal/step/Normal_matcher.h>
#include <CGAL/Blended_charts/internal/step/find_shells.h>
#include <CGAL/Blended_charts/internal/step/fit_faces.h>
#include <CGAL/Blended_charts/internal/step/irregular_faces.h>
#include <CGAL/Blended_charts/internal/step/trace_edges.h>

#include <cmath>
#include <optional>
#include <utility>

namespace CGAL::Blended_charts::internal::step {

inline double diagonal_of(const Kites& mesh) {
  Box box;
  for (Index kite = 0; kite < mesh.size(); ++kite)
    for (const Tile& t : tile(mesh, {kite}, 2))
      box.add(t.points[0]);
  return box.diagonal();
}

/// Approximates a surface by trimmed planes and B-splines.
/// \throws Invalid_mesh if the faces have no common orientation.
/// \throws Invalid_parameter if the tolerance is not positive, or cannot be met.
inline Brep make_brep(const Surface_core& surface, std::optional<double> tolerance) {
  if (tolerance && !(*tolerance > 0 && is_finite(*tolerance)))
    throw Invalid_parameter(message("the tolerance is ", *tolerance, ", but must be positive and finite"));
  if (!surface.atlas().adjacency().is_oriented(surface.proxy().faces))
    throw Invalid_mesh("the surface has no orientation, and a STEP shell needs one");
  const Kites mesh(surface);
  const double diagonal = diagonal_of(mesh);
  const Allowance allowance(tolerance.value_or(Allowance::default_share * diagonal), diagonal,
                            irregular_faces(surface));

  Face_layout layout = fit_faces(mesh, allowance);
  Normal_matcher(mesh, layout, allowance).run();
  Wireframe wireframe = trace_edges(mesh, layout);
  parallel_for(wireframe.edges.size(), 8, [&](std::size_t e) {
    wireframe.edges[e].curves = Edge_fit(mesh, layout, wireframe.edges[e], allowance).run();
  });
  for (const Cad_edge& edge : wireframe.edges)
    if (!(edge.curves.distance <= allowance.tolerance && edge.curves.gap <= allowance.tolerance))
      throw allowance.cannot_be_met(wireframe.vertices[edge.vertices[0]]);
  std::vector<Shell> shells = Shell_finder(mesh, layout).run();
  return {std::move(layout.faces), std::move(wireframe), std::move(shells), allowance};
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_MAKE_BREP_H
