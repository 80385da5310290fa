// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_REGIONS_H

#include <CGAL/Blended_charts/internal/approximation/Refinement.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// About how far `input` lies from the exact shape: the sag of its facets, or its noise.
inline double distance_of_input(const Target& input, const Region_target& target) {
  const Triangles& mesh = *input.mesh();
  std::vector<Probe> probes;
  for (const Vec3& point : input.source().points)
    probes.push_back({point, {}});
  for (Index f = 0; input.is_mesh() && input.source().points.empty() && f < mesh.faces.size(); ++f)
    for (const Barycentric& b :
         {Barycentric{0.5, 0.5, 0}, {0, 0.5, 0.5}, {0.5, 0, 0.5}, {1.0 / 3, 1.0 / 3, 1.0 / 3}})
      probes.push_back({mesh.point(f, b), {}});
  Probe_options options{bounding_box(mesh.points).diagonal()};
  options.global = true;
  double largest = 0;
  for (const Answer& answer : answer_all(target, probes, options))
    largest = (std::max)(largest, norm(answer.offset));
  return largest;
}

/// A surface that follows the regions of `target`. Its report has the distances from `input`.
inline Approximation<Surface_core> approximate_regions(const Region_target& target, const Target& input,
                                                       const Approximation_options& options) {
  // Where the input is farther from the exact shape than the tolerance, no number of faces would meet that.
  constexpr double least_share = 0.25;
  Approximation_options own = options;
  if (options.tolerance) {
    const double left = *options.tolerance - distance_of_input(input, target);
    own.tolerance = left > 0 ? (std::max)(left, least_share * *options.tolerance) : *options.tolerance;
  }
  auto [surface, report] = Refinement(target, target, own, &target).run();
  describe_distances(measure(surface, input), report);
  if (can_bound(surface, input, options)) {
    // As the judge's, which is of the distance to the exact shape.
    constexpr double looseness = 1.03;
    const double aim =
        (std::max)({looseness * report.max_distance, *options.tolerance / 2, least_aim(surface)});
    report.distance_bound = 0;
    for (const Face_bound& face : bound_distance(surface, *input.facets(), aim)) {
      report.distance_bound = (std::max)(*report.distance_bound, face.bound);
      if (face.bound > looseness * aim)
        report.max_distance = (std::max)(report.max_distance, face.bound / slack_factor);
    }
  }
  note_tolerance(options.tolerance, report);
  return {std::move(surface), std::move(report)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_APPROXIMATE_REGIONS_H
