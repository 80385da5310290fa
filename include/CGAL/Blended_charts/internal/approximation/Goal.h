// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_GOAL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_GOAL_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/internal/approximation/refine.h>
#include <CGAL/Blended_charts/internal/check/Fault_finder.h>
#include <CGAL/Blended_charts/internal/check/Measurement.h>

#include <algorithm>
#include <numeric>
#include <optional>
#include <tuple>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The share of the tolerance that a search aims at. The rest is for rounding in a compact file, and for a
/// peak that no climb has found.
inline constexpr double aim_share = 0.92;

/// The flipped area, in percent, that a search lets pass. A surface has some wherever it smooths over a step
/// of the target or passes the middle of a thin wall, and less takes many faces on fine lettering.
inline constexpr double flipped_limit = 0.012;

/// The share of what is left of the tolerance that rounding may take.
inline constexpr double rounding_share = 0.7;

/// Says in `report`, which has its distances, how they stand to `tolerance`.
inline void note_tolerance(std::optional<double> tolerance, Approximation_report& report) {
  report.tolerance_met = !tolerance || report.max_distance < *tolerance;
  report.spare_tolerance =
      tolerance && report.tolerance_met ? rounding_share * (*tolerance - report.max_distance) : 0;
}

/// What a search wants of a surface, besides that it be sound.
struct Goal {
  /// The largest distance, the mean distance and the flipped area that will do.
  double max = infinity, mean = infinity, flipped_percent = flipped_limit;
  /// An input that crosses itself has no sound surface, so faults are then only kept few.
  bool minds_faults = true;

  /// Parts that cross also lie in and along each other, which flips some area however fine the proxy.
  void allow_for_crossings() {
    flipped_percent = 10 * flipped_limit;
    minds_faults = false;
  }
};

/// How a surface stands to a goal.
struct Assessment {
  Assessment() = default;

  Assessment(const Goal& goal, const Measurement& errors, const std::vector<Fault>& faults,
             const std::vector<bool>& may_cross)
      : needs(errors.faces.size()),
        number_of_faults(std::count_if(
            faults.begin(), faults.end(),
            [&](const Fault& fault) { return goal.minds_faults && fault.kind != Fault::pinch; })),
        distance((std::max)(errors.max / goal.max, errors.mean / goal.mean)) {
    for (std::size_t f = 0; f < needs.size(); ++f) {
      const Face_error& face = errors.faces[f];
      needs[f] = {(std::max)(face.max / goal.max, errors.mean > goal.mean ? face.mean / goal.mean : 0),
                  face.worst_at};
    }
    note_flips(goal, errors, may_cross);
    for (const Fault& fault : faults)
      for (const Index f : {fault.face, fault.other})
        needs[f].ratio =
            (std::max)(needs[f].ratio, number_of_faults == 0 || fault.kind == Fault::pinch ? 0 : urgent);
  }

  bool is_met() const { return number_of_faults == 0 && distance <= 1 && flipped <= 1; }

  /// Soundness comes first, then the distance, then the flipped area.
  bool is_better_than(const Assessment& other) const {
    const auto key = [](const Assessment& a) {
      return std::tuple(a.number_of_faults > 0, (std::max)(a.distance, 1.0), a.number_of_faults, a.flipped);
    };
    return key(*this) < key(other);
  }

  double share_in_need() const {
    return double(
               std::count_if(needs.begin(), needs.end(), [](const Need& need) { return need.ratio > 1; })) /
           double(needs.size());
  }

  /// How much is left to do, which falls as a search gains.
  double excess() const {
    return excess_distance + (std::max)(flipped - 0.7, 0.0) + double(number_of_faults);
  }

  std::vector<Need> needs;
  std::size_t number_of_faults = 0;
  /// Each over what would do.
  double distance = 0, flipped = 0;
  double excess_distance = 0;

private:
  static constexpr double urgent = 3;

  /// The faces with the most flipped area are in need, as many as leave half the limit to the others. Where
  /// parts cross, the nearest face of the target tells nothing.
  void note_flips(const Goal& goal, const Measurement& errors, const std::vector<bool>& may_cross) {
    std::vector<Index> faces;
    double area = 0, left = 0;
    for (Index f = 0; f < needs.size(); ++f) {
      excess_distance += (std::max)(needs[f].ratio - 1, 0.0);
      area += errors.faces[f].area;
      if (errors.faces[f].flipped_area > 0 && !may_cross[f]) {
        faces.push_back(f);
        left += errors.faces[f].flipped_area;
      }
    }
    const double limit = goal.flipped_percent / 100 * area,
                 share = limit / 2 / double(std::max<std::size_t>(faces.size(), 1));
    flipped = left / limit;
    std::stable_sort(faces.begin(), faces.end(), [&](Index f, Index g) {
      return errors.faces[f].flipped_area > errors.faces[g].flipped_area;
    });
    for (std::size_t i = 0; i < faces.size() && flipped > 1 && left > limit / 2; ++i) {
      const Face_error& face = errors.faces[faces[i]];
      left -= face.flipped_area;
      if (const double ratio = (std::min)(1 + std::cbrt(face.flipped_area / share) * 0.6, urgent);
          ratio > needs[faces[i]].ratio)
        needs[faces[i]] = {ratio, face.flipped_at};
    }
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_GOAL_H
