// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REFINE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REFINE_H

#include <CGAL/Blended_charts/internal/approximation/Remesher.h>
#include <CGAL/Blended_charts/internal/approximation/Start.h>
#include <CGAL/Blended_charts/internal/approximation/carry_over.h>
#include <CGAL/Blended_charts/internal/approximation/error_metric.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The most by which a refinement raises the number of faces. Less ends with fewer faces, after more rounds.
inline constexpr double refinement_growth = 0.2;

/// How far a face is from good enough, which it is up to one, and where.
struct Need {
  double ratio = 0;
  Barycentric at{1.0 / 3, 1.0 / 3, 1.0 / 3};
};

/// The vertices of the faces that are in need.
inline std::vector<bool> needy_vertices(const Triangles& proxy, const std::vector<Need>& needs) {
  std::vector<bool> faces(needs.size());
  std::transform(needs.begin(), needs.end(), faces.begin(), [](const Need& need) { return need.ratio > 1; });
  return vertices_about(proxy, faces);
}

/// A remesher whose metric asks for small faces where the `needs` are great.
inline Remesher remesher_for(const Surface_core& surface, const Target& target,
                             const std::vector<Need>& needs) {
  std::vector<double> ratios(needs.size());
  std::transform(needs.begin(), needs.end(), ratios.begin(), [](const Need& need) { return need.ratio; });
  return {surface, error_metric(surface, target, ratios)};
}

/// Splits the faces that are in need, the worst first, until there are `most_faces` faces.
inline void split_needy(const std::vector<Need>& needs, std::size_t most_faces, Remesher& remesher) {
  std::vector<Index> needy;
  for (Index f = 0; f < needs.size(); ++f)
    if (needs[f].ratio > 1)
      needy.push_back(f);
  std::stable_sort(needy.begin(), needy.end(),
                   [&](Index f, Index g) { return needs[f].ratio > needs[g].ratio; });
  for (const Index f : needy)
    if (remesher.number_of_faces() + 2 <= most_faces)
      remesher.split_near({f, needs[f].at});
}

/// The proxy of `surface` with the faces in need split, within `budget` faces.
inline Triangles refined_proxy(const Surface_core& surface, const Target& target,
                               const std::vector<Need>& needs, std::size_t budget) {
  Remesher remesher = remesher_for(surface, target, needs);
  split_needy(needs, budget, remesher);
  remesher.even_out(false);
  return remesher.proxy();
}

/// Carries `surface` over to such a proxy. The patches of all the faces in need count as new.
/// To `even_out` gives better shapes and valences about the splits, but loses more of the fit.
inline Start refine(const Surface_core& surface, const Target& target, const std::vector<Need>& needs,
                    std::size_t budget, bool even_out) {
  const auto growth = static_cast<std::size_t>(refinement_growth * static_cast<double>(needs.size()));
  Remesher remesher = remesher_for(surface, target, needs);
  split_needy(needs, (std::min)(budget, needs.size() + 2 + growth), remesher);
  if (even_out)
    remesher.even_out(false);
  remesher.bring_near(target);
  const std::vector<bool> needy = needy_vertices(surface.proxy(), needs);
  constexpr int most_rounds = 4;
  // With no collapse, the vertices keep their numbers.
  return sound_start(
      remesher.proxy(), {budget, budget, false, most_rounds, remesher.touched()}, [&](Triangles proxy) {
        std::vector<bool> is_new;
        Surface_core carried = carry_over(remesher.locator(), std::move(proxy), is_new);
        std::transform(needy.begin(), needy.end(), is_new.begin(), is_new.begin(), std::logical_or<>());
        add_neighbours(carried.proxy(), is_new);
        return mended(std::move(carried), std::move(is_new));
      });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REFINE_H
