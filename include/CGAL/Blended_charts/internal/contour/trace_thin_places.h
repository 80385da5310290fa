// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_TRACE_THIN_PLACES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_TRACE_THIN_PLACES_H

#include <CGAL/Blended_charts/internal/contour/Cell_polygons.h>
#include <CGAL/Blended_charts/internal/contour/Graded_grid.h>
#include <CGAL/Blended_charts/internal/contour/Sampled_grid.h>
#include <CGAL/Blended_charts/internal/contour/collapse_short_edges.h>
#include <CGAL/Blended_charts/internal/contour/remove_isolated_zeros.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A field in the index space of a graded grid.
class Graded_field final : public Field {
public:
  Graded_field(const Graded_grid& grid, Field_sampler& sampler) : m_grid(grid), m_sampler(sampler) {}

  Abilities abilities() const override { return {}; }

  void evaluate(Span<const Vec3> points, Span<double> values, Span<Vec3>, Span<Sym3>) const override {
    std::vector<Vec3> in_space;
    for (const Vec3& point : points)
      in_space.push_back(m_grid.to_space(point));
    const std::vector<double> found = m_sampler(in_space);
    std::copy(found.begin(), found.end(), values.begin());
  }

private:
  const Graded_grid& m_grid;
  Field_sampler& m_sampler;
};

/// The cells on the way from the middle of each place out through its sides.
inline std::vector<Node> cells_across(const std::vector<Thin_place>& places, const Graded_grid& graded) {
  const Grid grid = graded.indices();
  Node_numbering keys;
  for (const Thin_place& place : places)
    for (int axis = 0; axis < 3; ++axis)
      if (place.chords[axis] == place.width()) {
        Vec3 beyond = place.point;
        beyond[axis] += place.width();
        const Node last = grid.cell_at(graded.cell_at(beyond));
        for (Node key = grid.cell_at(graded.cell_at(place.point)); key <= last; key += step_along(axis))
          keys.insert(key);
      }
  return keys.keys();
}

/// The parts of a level set that have the thin `places`, whole, on a grid that is `coarse` but within `reach`
/// of those. Nothing if they would be too dense.
inline std::optional<Triangles> trace_thin_places(const std::vector<Thin_place>& places, const Grid& coarse,
                                                  double reach, Field_sampler& sampler) {
  // More keeps longer slanting rods and larger slanting walls, and takes longer to decimate.
  constexpr std::size_t most_cells = 600'000;
  const Graded_grid graded(coarse, places, reach);
  const Grid grid = graded.indices();
  if (!grid.can_be_refined())
    return std::nullopt;
  const Graded_field field(graded, sampler);
  Field_sampler by_index(field, grid.box, Field_sampler::Gaps::end_the_surface);
  Sampled_grid samples(grid, by_index);
  const std::vector<Node> seeds = cells_across(places, graded);
  std::vector<Cell> cells = samples.cells(seeds);
  if (samples.follow_surface(cells, most_cells) > most_cells)
    return std::nullopt;
  Triangles mesh;
  Cell_polygons(grid, cells).append_to(mesh, by_index);
  collapse_short_edges(mesh);
  remove_isolated_zeros(mesh, grid);
  for (Vec3& point : mesh.points)
    point = graded.to_space(point);
  return mesh;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_TRACE_THIN_PLACES_H
