// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SAMPLE_BY_AREA_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SAMPLE_BY_AREA_IMPL_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/query/Quadratic_cell.h>
#include <CGAL/Blended_charts/internal/query/integrals.h>
#include <CGAL/Blended_charts/internal/query/sample_by_area.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE std::vector<Location> sample_by_area(const Surface_core& surface,
                                                                std::size_t count, std::uint64_t seed) {
  // The bound is this much above the largest of some samples. More is safer, and rejects more.
  constexpr double safety = 1.3;
  // Faces are split until there are this many cells, but at least once.
  constexpr std::size_t least_cells = 8000;
  std::vector<Cell_domain> cells;
  for (Index f = 0; f < surface.number_of_faces(); ++f)
    cells.push_back({f});
  do {
    std::vector<Cell_domain> finer;
    for (const Cell_domain& cell : cells)
      for (const Cell_domain& quarter : cell.quarters())
        finer.push_back(quarter);
    cells.swap(finer);
  } while (cells.size() < least_cells);

  std::vector<Barycentric> pattern = centroid_pattern(2);
  pattern.insert(pattern.end(), {{0.98, 0.01, 0.01},
                                 {0.01, 0.98, 0.01},
                                 {0.01, 0.01, 0.98},
                                 {0.5, 0.5, 0},
                                 {0, 0.5, 0.5},
                                 {0.5, 0, 0.5}});
  std::vector<double> bounds(cells.size(), 0), sums(cells.size());
  parallel_for(cells.size(), 256, [&](std::size_t i) {
    for (const Barycentric& b : pattern)
      bounds[i] = (std::max)(bounds[i], safety * area_element(surface, cells[i].location(b)));
  });
  std::partial_sum(bounds.begin(), bounds.end(), sums.begin());
  if (!(sums.back() > 0 && is_finite(sums.back())))
    throw Invalid_mesh("the surface has no area to sample");

  std::vector<Location> samples(count);
  const std::uint64_t stream = Random(seed).next();
  parallel_for(count, 1024, [&](std::size_t k) {
    Random random(Random(stream + k).next());
    for (bool is_kept = false; !is_kept;) {
      const std::size_t i =
          std::lower_bound(sums.begin(), sums.end(), random.uniform() * sums.back()) - sums.begin();
      const double s = random.uniform();
      samples[k] = cells[i].location(fold_into_face(s, random.uniform()));
      is_kept = random.uniform() * bounds[i] < area_element(surface, samples[k]);
    }
  });
  return samples;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_SAMPLE_BY_AREA_IMPL_H
