// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_ADAPT_PROXY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_ADAPT_PROXY_H

#include <CGAL/Blended_charts/internal/approximation/Remesher.h>
#include <CGAL/Blended_charts/internal/approximation/Trial.h>
#include <CGAL/Blended_charts/internal/approximation/error_metric.h>

#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The sweeps of the remesher in a round. More would wear away the alignment with ridges that decimation
/// gave.
inline constexpr int adaptation_sweeps = 5;
/// The vertices that a sweep may move elsewhere, for each face.
inline constexpr double exchange_share = 0.01;

/// Each face's part in the mean distance.
inline std::vector<double> face_loads(const Measurement& errors) {
  std::vector<double> loads;
  for (const Face_error& face : errors.faces)
    loads.push_back(face.area * face.mean);
  return loads;
}

/// What a better proxy lowers. A percent of flipped area counts as much as the whole error.
inline double badness(const Measurement& errors) {
  constexpr double largest_weight = 0.003;
  return (errors.mean + largest_weight * errors.max) * (1 + errors.flipped_percent);
}

/// Moves faces of the proxy of `start` from where a surface on it fits well to where it does not, and turns
/// them along the ridges that it misses. A proxy that does worse is not kept. Returns the trial of the better
/// one.
inline Trial adapt_proxy(Start start, const Mending& mending, const Target& target,
                         const Approximation_options& options) {
  Trial first(std::move(start), target, options, placing_iterations);
  Remesher remesher(first.surface, error_metric(first.surface, target, face_loads(first.errors)));
  for (int sweep = 1; sweep < adaptation_sweeps; ++sweep) {
    remesher.exchange(static_cast<std::size_t>(
        std::ceil(exchange_share * static_cast<double>(remesher.number_of_faces()))));
    remesher.even_out(true);
  }
  remesher.even_out(true);
  Start moved = sound_start(remesher.proxy(), mending, options);
  moved.rounded_edges += first.start.rounded_edges;
  if (moved.faults.size() > first.start.faults.size())
    return first;
  Trial second(std::move(moved), target, options, placing_iterations);
  return badness(second.errors) < badness(first.errors) ? std::move(second) : std::move(first);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_ADAPT_PROXY_H
