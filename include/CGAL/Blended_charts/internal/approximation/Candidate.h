// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_CANDIDATE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_CANDIDATE_H

#include <CGAL/Blended_charts/internal/approximation/Goal.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <cstddef>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// A fitted surface, and how it stands to the goal.
struct Candidate {
  Surface_core surface;
  std::size_t rounded_edges = 0;
  Measurement errors = {};
  Assessment assessment = {};
  /// Whether it comes of a rough fit, and was assessed on a few samples.
  bool is_trial = false;
  /// The faces that the certificate has not passed, if it has seen all; and the bound that it has given.
  std::optional<std::vector<Index>> doubtful_faces = {};
  std::optional<double> distance_bound = {};
  /// The mean distance of the first full fit among those that it goes on from.
  double first_mean = infinity;

  std::size_t faces() const { return surface.number_of_faces(); }
  bool is_certified() const { return doubtful_faces && doubtful_faces->empty(); }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_CANDIDATE_H
