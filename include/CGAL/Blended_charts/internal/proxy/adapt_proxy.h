// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_ADAPT_PROXY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_ADAPT_PROXY_H

#include <CGAL/Blended_charts/internal/proxy/Remesher.h>
#include <CGAL/Blended_charts/internal/proxy/Trial.h>
#include <CGAL/Blended_charts/internal/proxy/error_metric.h>

#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The trials of new proxies. Each costs about a fifth of a fit, and the first gains most.
inline constexpr double adaptation_rounds = 1;
/// The sweeps of the remesher in a round. More would wear away the alignment with ridges that decimation
/// gave.
inline constexpr double adaptation_sweeps = 5;
/// The vertices that a sweep may move elsewhere, for each face.
inline constexpr double exchange_share = 0.02;
/// The weight of the largest distance beside the mean one. More spends more faces on thin parts.
inline constexpr double peak_weight = 0.1;

/// Each face's part in the error.
inline std::vector<double> face_loads(const Measurement& errors) {
  std::vector<double> loads;
  for (const Face_error& face : errors.faces)
    loads.push_back(face.area * (face.mean + peak_weight * face.max));
  return loads;
}

/// What a better proxy lowers. A percent of flipped area counts as much as the whole error.
inline double badness(const Measurement& errors) {
  constexpr double largest_weight = 0.003;
  return (errors.mean + largest_weight * errors.max) * (1 + errors.flipped_percent);
}

/// Moves faces of `proxy` from where a surface on it fits well to where it does not, and turns them along the
/// ridges that it misses. A proxy that does worse is not kept. Returns the trial of the best one.
inline Trial adapt_proxy(Triangles proxy, const Target& target, const Approximation_options& options) {
  Trial best(std::move(proxy), target, options);
  for (int round = 0; round < adaptation_rounds; ++round) {
    Remesher remesher(best.surface, error_metric(best.surface, target, face_loads(best.errors)));
    for (int sweep = 0; sweep < adaptation_sweeps; ++sweep) {
      if (sweep + 1 < adaptation_sweeps)
        remesher.exchange(
            static_cast<std::size_t>(exchange_share * static_cast<double>(remesher.number_of_faces())));
      remesher.even_out(true);
    }
    Trial trial(remesher.proxy(), target, options);
    if (!(badness(trial.errors) < badness(best.errors)))
      break;
    best = std::move(trial);
  }
  return best;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_ADAPT_PROXY_H
