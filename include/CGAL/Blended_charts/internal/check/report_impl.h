// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/certificate/certify.h>
#include <CGAL/Blended_charts/internal/check/Fault_finder.h>
#include <CGAL/Blended_charts/internal/check/least_radius.h>
#include <CGAL/Blended_charts/internal/check/report.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>
#include <CGAL/Blended_charts/internal/query/closest_on_surface.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE std::vector<Faulty_face> faulty_faces(const Surface_core& surface,
                                                                 const Suspects& suspects) {
  if (suspects && suspects->empty())
    return {};
  const std::vector<Fault> faults =
      is_provable(surface) ? uncertified(surface, suspects ? *suspects : all_faces(surface.proxy()))
                           : Fault_finder(surface).find(surface, Fault_finder::Care::thorough);
  std::vector<Faulty_face> listed;
  for (const Fault::Kind kind : {Fault::fold, Fault::crossing}) {
    std::vector<bool> is_listed(surface.number_of_faces(), false);
    for (const Fault& fault : faults)
      for (const Index f : {fault.face, fault.other})
        if (fault.kind == kind && !is_listed[f]) {
          is_listed[f] = true;
          listed.push_back(
              {kind == Fault::fold ? Fault_kind::fold : Fault_kind::self_intersection, f, fault.point});
        }
  }
  return listed;
}

CGAL_BLENDED_CHARTS_INLINE Location locate(const Surface_core& surface, const Faulty_face& fault) {
  // A face that folds has several local minima of the distance. More starts miss the least one less often.
  constexpr int starts_per_edge = 16;
  const Face_lattice lattice(starts_per_edge);
  Location start;
  double least = infinity;
  for (const Barycentric& b : lattice.points)
    if (const double distance = norm(evaluate_point(surface, {fault.face, b}) - fault.point);
        distance < least) {
      least = distance;
      start = {fault.face, b};
    }
  return closest_in_face(surface, start, fault.point, 0).at;
}

CGAL_BLENDED_CHARTS_INLINE Soundness_report soundness_of(const Surface_core& surface,
                                                         const std::vector<Faulty_face>& faults) {
  Soundness_report report;
  report.sound = faults.empty();
  report.soundness_proven = report.sound && is_provable(surface);
  for (const Faulty_face& fault : faults)
    (fault.kind == Fault_kind::fold ? report.folds : report.self_intersections)
        .push_back({fault.point.x, fault.point.y, fault.point.z});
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
                                         Fit_report& report, const Suspects& suspects) {
  describe_distances(errors, report);
  Soundness_report soundness = soundness_of(surface, faulty_faces(surface, suspects));
  report.least_radius = least_radius(surface);
  report.sound = soundness.sound;
  report.soundness_proven = soundness.soundness_proven;
  report.folds = std::move(soundness.folds);
  report.self_intersections = std::move(soundness.self_intersections);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_REPORT_IMPL_H
