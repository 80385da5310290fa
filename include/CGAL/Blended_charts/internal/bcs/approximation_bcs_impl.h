// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_APPROXIMATION_BCS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_APPROXIMATION_BCS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/bcs/approximation_bcs.h>
#include <CGAL/Blended_charts/internal/bcs/bcs_bytes.h>
#include <CGAL/Blended_charts/internal/bcs/parse_bcs.h>
#include <CGAL/Blended_charts/internal/certificate/bound_movement.h>
#include <CGAL/Blended_charts/internal/check/measure.h>
#include <CGAL/Blended_charts/internal/check/report.h>
#include <CGAL/Blended_charts/internal/query/describe_regions.h>
#include <CGAL/Blended_charts/internal/query/measure_parts.h>

#include <algorithm>
#include <string>

namespace CGAL::Blended_charts::internal {

/// How far to move a surface of which `fitted` tells. A fit that is far within its tolerance is not spoilt to
/// save a few bytes.
inline double first_rounding(const Approximation_report& fitted, double diagonal) {
  constexpr double share_of_largest = 1.0 / 3, share_of_mean = 2.5, harmless_share_of_diagonal = 1e-6;
  return (std::min)(fitted.spare_tolerance, (std::max)((std::min)(share_of_largest * fitted.max_distance,
                                                                  share_of_mean * fitted.mean_distance),
                                                       harmless_share_of_diagonal * diagonal));
}

CGAL_BLENDED_CHARTS_INLINE std::string approximation_bcs(const Surface_core& surface, const Target& input,
                                                         Approximation_report& report) {
  // Rounding would take the caps out of their planes.
  const auto& regions = surface.regions().entries;
  if (!(report.spare_tolerance > 0) ||
      std::any_of(regions.begin(), regions.end(), [](const auto& region) { return region.is_cap; }))
    return exact_bcs(surface);

  // Rounding may move a thin wall or a crease so far that it faces against the input, and is then made finer.
  constexpr int most_tries = 3;
  constexpr double finer = 6, harmless_growth = 1.2, harmless_percent = 0.012;
  const Approximation_report exact = report;
  report.rounding = first_rounding(exact, reference_diagonal(bounding_box(input.mesh()->points)));
  std::string bytes;
  for (int tries = 1;; ++tries, report.rounding /= finer) {
    bytes = compact_bcs(surface, report.rounding, exact.sound);
    const Surface_core rounded =
        parse_bcs({"the compact form", bytes}, [&](const Model_codes&) { return surface.shared_model(); });
    describe(rounded, measure(rounded, input), report,
             exact.soundness_proven ? Suspects(std::in_place) : std::nullopt);
    report.regions = describe_regions(rounded);
    describe_parts(rounded, report);
    if (exact.distance_bound)
      report.distance_bound = *exact.distance_bound + bound_movement(surface, rounded, report.rounding);
    if (tries == most_tries ||
        report.flipped_percent <= (std::max)(harmless_growth * exact.flipped_percent, harmless_percent))
      break;
  }
  if (exact.distance_bound <= exact.tolerance && report.distance_bound > exact.tolerance) {
    report = exact;
    return exact_bcs(surface);
  }
  // The fit has looked harder for the largest distance than this measurement does.
  report.max_distance = (std::min)({exact.max_distance + report.rounding, exact.tolerance.value_or(infinity),
                                    report.distance_bound.value_or(infinity)});
  if (report.point_distance)
    report.point_distance->max = report.max_distance;
  report.spare_tolerance -= report.rounding;
  return bytes;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_APPROXIMATION_BCS_IMPL_H
