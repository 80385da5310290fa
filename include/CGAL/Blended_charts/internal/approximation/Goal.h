// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_GOAL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_GOAL_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/internal/certificate/Fault.h>
#include <CGAL/Blended_charts/internal/check/Measurement.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <tuple>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The share of the tolerance that a search aims at. The rest is for the slack of the proof, and for rounding
/// in a compact file.
inline constexpr double aim_share = 0.92;

/// The share of the tolerance that will do once time has run out. More would leave no room for the proof.
inline constexpr double last_share = 0.98;

/// The share of the aim beyond which a fit presses distances down. Less starts sooner, but presses the peaks
/// no harder than the rest.
inline constexpr double pressed_share = 0.65;

/// The flipped area, in percent, that a search lets pass. A surface has some wherever it smooths over a step
/// of the target or passes the middle of a thin wall, and less takes many faces on fine lettering.
inline constexpr double flipped_limit = 0.014;

/// Says in `report`, which has its distances, how they stand to `tolerance`.
inline void note_tolerance(std::optional<double> tolerance, Approximation_report& report) {
  // The share of what is left of the tolerance that rounding may take.
  constexpr double rounding_share = 0.7;
  report.tolerance_met = !tolerance || report.max_distance < *tolerance;
  const bool is_proven = report.distance_bound && report.distance_bound < tolerance;
  const double used = is_proven ? *report.distance_bound : report.max_distance;
  report.spare_tolerance = tolerance && report.tolerance_met ? rounding_share * (*tolerance - used) : 0;
}

/// The largest distance, the mean distance and the flipped area that will do.
struct Goal {
  double max = infinity, mean = infinity, flipped_percent = flipped_limit;
  /// The largest distance that will do if `max` costs soundness or too much time.
  double last_max = infinity;
};

/// How far a face is from good enough, which it is up to one, and where.
struct Need {
  double ratio = 0;
  Barycentric at{1.0 / 3, 1.0 / 3, 1.0 / 3};
  /// Whether it has a fault or flipped area, and is not merely too far.
  bool is_unsound = false;
};

/// How a surface stands to a goal.
class Assessment {
public:
  Assessment() = default;

  Assessment(const Goal& goal, const Measurement& errors, const std::vector<Fault>& faults)
      : m_needs(errors.faces.size()), m_faults(faults.size()),
        m_distance((std::max)(errors.max / goal.max, errors.mean / goal.mean)),
        m_last_distance(
            (std::max)(errors.max / (std::max)(goal.max, goal.last_max), errors.mean / goal.mean)) {
    for (std::size_t f = 0; f < m_needs.size(); ++f) {
      const Face_error& face = errors.faces[f];
      m_needs[f] = {(std::max)(face.max / goal.max, errors.mean > goal.mean ? face.mean / goal.mean : 0),
                    face.worst_at};
      m_excess += (std::max)(m_needs[f].ratio - 1, 0.0);
    }
    note_flips(goal, errors);
    for (const Fault& fault : faults)
      for (const Index f : {fault.face, fault.other})
        raise(f, m_needs[f].at);
    m_excess += (has_flips() ? m_flipped - 0.5 : 0) + double(m_faults);
  }

  const std::vector<Need>& needs() const { return m_needs; }
  /// Over what would do.
  double distance() const { return m_distance; }
  /// The factor on the faces that would leave little enough flipped area, which falls about with their cube.
  double growth_for_flips() const { return std::cbrt(m_flipped); }
  bool has_faults() const { return m_faults > 0; }
  bool has_flips() const { return m_flipped > 1; }
  bool is_met() const { return m_distance <= 1 && !has_faults() && !has_flips(); }

  /// How much is left to do, which falls as a search gains.
  double excess() const { return m_excess; }

  /// Whether splits are likely to do the rest after a trial, which ends farther off than a full fit.
  bool is_within_reach(double most_in_need) const {
    // Larger limits, here and below, give fewer faces in more rounds, until splits crowd about what the proxy
    // has missed.
    constexpr double most_distance = 6;
    const auto is_needy = [](const Need& need) { return need.ratio > 1; };
    const auto in_need = double(std::count_if(m_needs.begin(), m_needs.end(), is_needy));
    return in_need <= most_in_need * double(m_needs.size()) && m_distance <= most_distance &&
           !is_too_flipped_for_splits();
  }

  /// That much flipped area is a thin wall that needs smaller faces all over.
  bool is_too_flipped_for_splits() const {
    constexpr double most_flipped = 10;
    return m_flipped > most_flipped;
  }

  /// The tolerance comes first until it is kept, then the faults, the room for rounding, and the flipped
  /// area.
  bool is_better_than(const Assessment& other) const {
    const auto key = [](const Assessment& a) {
      return std::tuple((std::max)(a.m_last_distance, 1.0), a.m_faults, (std::max)(a.m_distance, 1.0),
                        a.m_flipped);
    };
    return key(*this) < key(other);
  }

private:
  /// A fault, or much flipped area, is as urgent as this many times the distance that will do.
  static constexpr double urgent = 2;

  void raise(Index face, const Barycentric& at) {
    if (m_needs[face].ratio < urgent)
      m_needs[face] = {urgent, at};
    m_needs[face].is_unsound = true;
  }

  /// The faces with the most flipped area are in need, as many as leave to the others half the limit, or a
  /// fifth.
  void note_flips(const Goal& goal, const Measurement& errors) {
    std::vector<Index> faces;
    double limit = 0, left = 0;
    for (Index f = 0; f < m_needs.size(); ++f) {
      limit += goal.flipped_percent / 100 * errors.faces[f].area;
      if (errors.faces[f].flipped_area > 0) {
        faces.push_back(f);
        left += errors.faces[f].flipped_area;
      }
    }
    m_flipped = left / limit;
    std::stable_sort(faces.begin(), faces.end(), [&](Index f, Index g) {
      return errors.faces[f].flipped_area > errors.faces[g].flipped_area;
    });
    const double rest = (std::max)(limit / 2, left / 5);
    for (std::size_t i = 0; i < faces.size() && has_flips() && left > rest; ++i) {
      left -= errors.faces[faces[i]].flipped_area;
      raise(faces[i], errors.faces[faces[i]].flipped_at);
    }
  }

  std::vector<Need> m_needs;
  std::size_t m_faults = 0;
  /// Each over what would do.
  double m_distance = 0, m_last_distance = 0, m_flipped = 0;
  double m_excess = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_GOAL_H
