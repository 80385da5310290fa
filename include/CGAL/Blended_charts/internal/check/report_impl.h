// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/check/Fault_finder.h>
#include <CGAL/Blended_charts/internal/check/report.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Soundness_report soundness_of(const Surface_core& surface) {
  std::vector<Fault> faults = Fault_finder(surface).find(surface, Fault_finder::Care::thorough);
  Soundness_report report;
  for (const Fault::Kind kind : {Fault::fold, Fault::crossing}) {
    std::vector<bool> is_listed(surface.number_of_faces(), false);
    for (const Fault& fault : faults)
      for (const Index f : {fault.face, fault.other})
        if (fault.kind == kind && !is_listed[f]) {
          is_listed[f] = true;
          (kind == Fault::fold ? report.folds : report.self_intersections)
              .push_back({fault.point.x, fault.point.y, fault.point.z});
        }
  }
  report.sound = report.folds.empty() && report.self_intersections.empty();
  return report;
}

CGAL_BLENDED_CHARTS_INLINE void describe_distances(const Measurement& errors, Fit_report& report) {
  report.mean_distance = errors.mean;
  report.max_distance = errors.max;
  report.flipped_percent = errors.flipped_percent;
  if (errors.is_of_points)
    report.point_distance = {errors.mean, errors.max};
}

CGAL_BLENDED_CHARTS_INLINE void describe(const Surface_core& surface, const Measurement& errors,
                                         Fit_report& report) {
  describe_distances(errors, report);
  Soundness_report soundness = soundness_of(surface);
  report.sound = soundness.sound;
  report.folds = std::move(soundness.folds);
  report.self_intersections = std::move(soundness.self_intersections);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_IMPL_H
