// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_MAKE_BREP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_MAKE_BREP_H

#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/numerics/quantile.h>
#include <CGAL/Blended_charts/internal/step/Edge_fit.h>
#include <CGAL/Blended_charts/internal/step/Normal_matcher.h>
#include <CGAL/Blended_charts/internal/step/elementary_edges.h>
#include <CGAL/Blended_charts/internal/step/find_shells.h>
#include <CGAL/Blended_charts/internal/step/fit_faces.h>
#include <CGAL/Blended_charts/internal/step/irregular_faces.h>
#include <CGAL/Blended_charts/internal/step/join_regions.h>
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

/// The gap within which regions must meet, unless told otherwise. Those of a scan meet no better than its
/// noise lets them.
inline double default_gap(const Region_map& regions, double diagonal) {
  // The largest of many errors is about this many times their standard deviation.
  constexpr double deviations = 3;
  std::vector<double> noise{0};
  for (const Region_map::Entry& entry : regions.entries)
    noise.push_back(entry.input_deviation / deviations);
  return (std::max)(Allowance::default_share * diagonal, median(std::move(noise)));
}

inline Edge_curves curves_of(const Kites& mesh, const Face_layout& layout, const Cad_edge& edge,
                             const Region_map& regions, const Allowance& allowance) {
  // Between two regions, a curve costs little and all else is exact.
  constexpr double exact_share = 0.1;
  const Index other = mesh.opposite(edge.arcs[0]);
  const bool is_exact = regions[Kites::kite_of(edge.arcs[0]) / 3] != no_index &&
                        (other == no_index || regions[Kites::kite_of(other) / 3] != no_index);
  if (!is_exact)
    return Edge_fit(mesh, layout, edge, allowance, allowance.gap).run();
  const std::optional<Edge_curves> elementary =
      elementary_edge(mesh, layout, edge, other == no_index ? allowance.gap : exact_share * allowance.gap,
                      Allowance::aim * allowance.tolerance);
  return elementary ? *elementary
                    : Edge_fit(mesh, layout, edge, allowance,
                               other == no_index ? allowance.gap : 5 * exact_share * allowance.gap)
                          .run();
}

/// The faces of the proxy that `layout` does not cover whole.
inline std::vector<Index> bare_faces(const Face_layout& layout) {
  std::vector<Index> faces;
  for (Index kite = 0; kite < layout.face_of.size(); ++kite)
    if (layout.face_of[kite] == no_index)
      faces.push_back(kite / 3);
  return faces;
}

/// Gives the edges of `wireframe` their curves.
/// \returns the faces of the proxy at which those edges begin that cannot meet the tolerance
inline std::vector<Index> fit_edges(const Kites& mesh, const Face_layout& layout, const Region_map& regions,
                                    const Allowance& allowance, Wireframe& wireframe) {
  parallel_for(wireframe.edges.size(), 8, [&](std::size_t e) {
    wireframe.edges[e].curves = curves_of(mesh, layout, wireframe.edges[e], regions, allowance);
  });
  std::vector<Index> faces;
  for (const Cad_edge& edge : wireframe.edges)
    if (!(edge.curves.distance <= allowance.tolerance && edge.curves.gap <= allowance.tolerance))
      faces.push_back(Kites::kite_of(edge.arcs[0]) / 3);
  return faces;
}

/// Approximates a surface by trimmed primitives and B-splines.
/// \throws Invalid_mesh if the faces have no common orientation.
/// \throws Invalid_parameter if the tolerance is not positive, or cannot be met.
inline Brep make_brep(const Surface_core& surface, std::optional<double> tolerance) {
  if (tolerance && !(*tolerance > 0 && is_finite(*tolerance)))
    throw Invalid_parameter(message("the tolerance is ", *tolerance, ", but must be positive and finite"));
  if (!surface.atlas().adjacency().is_oriented(surface.proxy().faces))
    throw Invalid_mesh("the surface has no orientation, and a STEP shell needs one");

  // Over the usual ones. The free-form faces of a part follow facets, and are worth no closer splines. But
  // readers merge what is smaller than the widest gap, and a part has small edges.
  constexpr double tolerance_of_part = 4, gap_of_part = 0.3;
  const bool is_part = !surface.regions().empty();
  const double diagonal = diagonal_of(Kites(surface)), gap = default_gap(surface.regions(), diagonal);
  const double asked = tolerance.value_or(
      (std::max)(gap, is_part ? tolerance_of_part * Allowance::default_share * diagonal : 0));
  for (Region_joiner joiner(surface, Allowance::of_face * tolerance.value_or(gap), diagonal);;) {
    const Kites mesh(surface, joiner.map());
    Allowance allowance(asked, diagonal, irregular_faces(surface, joiner.regions()));
    allowance.is_moved = joiner.map() != nullptr;
    allowance.gap = is_part ? (std::min)(allowance.gap, gap_of_part * gap) : allowance.gap;
    Face_layout layout = fit_faces(mesh, joiner.regions(), allowance);
    std::vector<Index> failures = bare_faces(layout);
    if (failures.empty()) {
      Normal_matcher(mesh, layout, allowance).run();
      Wireframe wireframe = trace_edges(mesh, layout);
      if (failures = fit_edges(mesh, layout, joiner.regions(), allowance, wireframe); failures.empty()) {
        std::vector<Shell> shells = find_shells(mesh, layout);
        return {std::move(layout.faces),
                std::move(wireframe),
                std::move(shells),
                std::move(allowance),
                surface.regions().entries.size() - joiner.regions().entries.size(),
                joiner.largest_move()};
      }
    }
    // Splines can follow the surface itself where they cannot follow it to its regions.
    if (!allowance.is_moved)
      throw allowance.cannot_be_met(mesh.point({3 * failures[0], 0.5, 0.5}));
    joiner.give_up_beside(failures);
  }
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_MAKE_BREP_H
