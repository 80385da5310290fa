// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_FROM_SEEDS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_FROM_SEEDS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/contour/Cell_polygons.h>
#include <CGAL/Blended_charts/internal/contour/Sampled_grid.h>
#include <CGAL/Blended_charts/internal/contour/contour_from_seeds.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Triangles contour_from_seeds(const Field& field, const Grid& grid,
                                                        Span<const Vec3> seeds) {
  Field_sampler sampler(field, grid.box, Field_sampler::Gaps::end_the_surface);
  Sampled_grid samples(grid, sampler);
  Node_numbering keys;
  for (const Vec3& seed : seeds)
    keys.insert(grid.cell_at(seed));
  std::vector<Cell> cells = samples.cells(keys.keys());
  samples.follow_surface(cells);

  Triangles mesh;
  Cell_polygons(grid, cells).append_to(mesh, sampler);
  return mesh;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_FROM_SEEDS_IMPL_H
