// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_REFINE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_REFINE_H

#include <CGAL/Blended_charts/internal/fit/measure.h>
#include <CGAL/Blended_charts/internal/proxy/carry_over.h>
#include <CGAL/Blended_charts/internal/proxy/error_metric.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The most by which a refinement raises the number of faces. Less ends with fewer faces, after more rounds.
inline constexpr double refinement_growth = 0.2;

/// Marks the vertices of the faces whose `errors` are beyond `aim`.
inline void mark_peaks(const Triangles& proxy, const Measurement& errors, double aim,
                       std::vector<bool>& marks) {
  for (std::size_t f = 0; f < errors.faces.size(); ++f)
    for (const Index v : proxy.faces[f])
      marks[v] = marks[v] || errors.faces[f].max > aim;
}

/// Splits the faces whose `errors` are beyond `aim`, the worst first, and stays within `budget` faces. The
/// patches of all those faces count as new.
/// To `even_out` gives better shapes and valences about the splits, but loses more of the fit.
inline Carried_surface refine(const Surface_core& surface, const Target& target, const Measurement& errors,
                              double aim, std::size_t budget, bool even_out) {
  std::vector<double> peaks;
  std::vector<Index> beyond;
  for (Index f = 0; f < errors.faces.size(); ++f) {
    peaks.push_back(errors.faces[f].max);
    if (peaks[f] > aim)
      beyond.push_back(f);
  }
  std::stable_sort(beyond.begin(), beyond.end(), [&](Index f, Index g) { return peaks[f] > peaks[g]; });

  Remesher remesher(surface, error_metric(surface, target, peaks));
  const std::size_t most_faces =
      std::min(budget, peaks.size() + 2 +
                           static_cast<std::size_t>(refinement_growth * static_cast<double>(peaks.size())));
  for (const Index f : beyond)
    if (remesher.number_of_faces() + 2 <= most_faces)
      remesher.split_near({f, errors.faces[f].worst_at});
  if (even_out)
    remesher.even_out(false);

  Carried_surface carried = carry_over(surface, remesher);
  mark_peaks(surface.proxy(), errors, aim, carried.is_new);
  return carried;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_REFINE_H
