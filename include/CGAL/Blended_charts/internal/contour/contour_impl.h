// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_IMPL_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/caps/crop.h>
#include <CGAL/Blended_charts/internal/contour/Adaptive_contour.h>
#include <CGAL/Blended_charts/internal/contour/Zero_search.h>
#include <CGAL/Blended_charts/internal/contour/contour.h>
#include <CGAL/Blended_charts/internal/contour/sharpen_creases.h>
#include <CGAL/Blended_charts/internal/contour/trace_thin_places.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// `mesh` without its parts of so few faces that they may be mere beads of a rod or a wall.
inline Triangles without_beads(Triangles mesh) {
  constexpr Index fewest_faces = 300;
  Union_find parts = connected_vertices(mesh);
  std::vector<Index> faces(mesh.points.size());
  for (const Face& face : mesh.faces)
    ++faces[parts.root(face[0])];
  remove_faces_if(mesh, [&](const Face& face) { return faces[parts.root(face[0])] < fewest_faces; });
  return mesh;
}

/// Puts `finer` in the place of those parts of `mesh` that lie mostly within `gap` of it.
inline void replace_parts(Triangles& mesh, const Triangles& finer, double gap) {
  const Triangle_tree tree(finer);
  Union_find parts = connected_vertices(mesh);
  std::vector<long> votes(mesh.points.size());
  for (Index v = 0; v < mesh.points.size(); ++v)
    votes[parts.root(v)] += norm(tree.closest(mesh.points[v]).offset) < gap ? 1 : -1;
  remove_faces_if(mesh, [&](const Face& face) { return votes[parts.root(face[0])] >= 0; });
  append(mesh, finer);
}

/// Adds to the contour `made` the thin features that its grid has passed over.
inline Contour with_thin_features(Adaptive_contour::Result made, const Field& field, Field_sampler& sampler,
                                  bool spares_borders) {
  // A grid that is much finer than this has most of its cells where nothing is thin.
  constexpr double finest_split = 128;
  const Grid& grid = made.grid;
  const double cell = max_norm(grid.cell_extent());
  const auto search = [&](const Triangles& mesh) {
    return Zero_search(field, grid, mesh).run(made.candidates);
  };
  const auto can_be_traced = [&](const Thin_place& place) {
    return place.width() < cells_per_chord * cell && finest_split * place.width() >= cells_per_chord * cell;
  };

  Missed_zeros missed = search(without_beads(made.mesh));
  if (missed.places.empty())
    return {std::move(made.mesh), grid, missed.is_complete};
  std::vector<Thin_place> thin;
  std::copy_if(missed.places.begin(), missed.places.end(), std::back_inserter(thin), can_be_traced);
  // A feature goes on through the cells beside the mesh, where the search does not look.
  std::optional<Triangles> finer =
      trace_thin_places(thin, grid, Zero_search::reach_of(field, grid) + cell, sampler);
  if (finer && !finer->faces.empty()) {
    sharpen_creases(*finer, Crease_finder(sampler, grid.box, field.abilities().precision), spares_borders);
    replace_parts(made.mesh, *finer, cell / 4);
  }

  missed = search(made.mesh);
  Contour contour{std::move(made.mesh), grid, finer && missed.is_complete && missed.places.empty()};
  // What has no width is a seam, on which the function only touches zero.
  for (const Thin_place& place : missed.places)
    if (place.width() > cell / finest_split)
      contour.missed_points.push_back(place.point);
  return contour;
}

CGAL_BLENDED_CHARTS_INLINE Contour contour(const Field& field, const Box& box,
                                           const Contour_options& options) {
  options.check();
  check_box(box);
  const double precision = field.abilities().precision;
  Field_sampler sampler(field, box, Field_sampler::Gaps::are_errors);
  Adaptive_contour::Result made =
      Adaptive_contour(sampler, box, precision).run(Index(options.resolution.value_or(0)));
  sharpen_creases(made.mesh, Crease_finder(sampler, box, precision), options.spares_borders);
  Contour contour = with_thin_features(std::move(made), field, sampler, options.spares_borders);
  if (sampler.is_negated())
    reverse_faces(contour.mesh);

  const double iso_value = options.iso_value.value_or(0);
  if (contour.mesh.faces.empty())
    throw Invalid_target(message("the function has no surface in the box: it does not cross ", iso_value,
                                 " there, and its values run from ", sampler.lowest() + iso_value, " to ",
                                 sampler.highest() + iso_value,
                                 "; change the box, or choose an iso value between those"));
  return contour;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_IMPL_H
