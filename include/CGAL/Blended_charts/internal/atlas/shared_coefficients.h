// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_SHARED_COEFFICIENTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_SHARED_COEFFICIENTS_H

#include <CGAL/Blended_charts/internal/atlas/Atlas.h>
#include <CGAL/Blended_charts/internal/basis/monomials.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Which of the free coefficients of a vertex a patch's coefficient is, up to `sign`.
struct Coefficient_source {
  Index free = 0;
  double sign = 1;
};

/// The sources of the coefficients of all the patches at `vertex`, patch after patch. The patches share their
/// constant, and the pure powers along each crease. Free coefficients are numbered as they first appear.
inline std::vector<Coefficient_source> coefficient_sources(const Atlas& atlas, Index vertex, int degree) {
  const Index charts = atlas.number_of_charts(vertex);
  std::vector<Coefficient_source> sources;
  std::vector<Index> of_curve(std::size_t(2) * charts * (degree + 1), no_index);
  Index count = 1;
  for (Index c = 0; c < charts; ++c) {
    const Chart& chart = atlas.chart(atlas.first_chart(vertex) + c);
    sources.push_back({0, 1});
    for (int d = 1; d <= degree; ++d)
      for (int j = 0; j <= d; ++j) {
        const Shared_axis axis = j == 0 ? chart.axis[0] : j == d ? chart.axis[1] : Shared_axis();
        if (axis.curve < 0) {
          sources.push_back({count++, 1});
          continue;
        }
        Index& shared = of_curve[axis.curve * (degree + 1) + d];
        if (shared == no_index)
          shared = count++;
        sources.push_back({shared, axis.sign(d)});
      }
  }
  return sources;
}

/// Copies what patch number `leader` of `vertex` shares into the others, then what the first shares, and so
/// on. `coefficients` are those of all the patches at `vertex`.
inline void share_coefficients(const Atlas& atlas, Index vertex, int degree, Vec3* coefficients,
                               Index leader = 0) {
  if (atlas.number_of_charts(vertex) < 2)
    return;
  const std::vector<Coefficient_source> sources = coefficient_sources(atlas, vertex, degree);
  const std::size_t size = number_of_monomials(degree);
  std::vector<Vec3> free(sources.size());
  for (std::size_t i = sources.size(); i-- > 0;)
    free[sources[i].free] = sources[i].sign * coefficients[i];
  for (std::size_t i = (leader + 1) * size; i-- > leader * size;)
    free[sources[i].free] = sources[i].sign * coefficients[i];
  for (std::size_t i = 0; i < sources.size(); ++i)
    coefficients[i] = sources[i].sign * free[sources[i].free];
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_SHARED_COEFFICIENTS_H
