// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROGRESS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROGRESS_H

#include <CGAL/Blended_charts/internal/approximation/Candidate.h>
#include <CGAL/Blended_charts/internal/approximation/Effort.h>

#include <cstddef>

namespace CGAL::Blended_charts::internal {

/// How a round of splits goes about it.
enum class Split_way {
  /// It keeps the most of what has been fitted.
  plain,
  /// The new vertices are evened out, and brought near the target.
  reseated,
  /// Their patches also start anew, since a fit cannot undo a sheet that is caught behind another.
  afresh
};

/// Follows the rounds of splits on one proxy, and tells how they fare.
class Progress {
public:
  /// `effort` must outlive this.
  Progress(const Candidate& first, const Effort& effort) : m_effort(&effort) { note_gain(first); }

  /// Notes that a round has made `next` of `last`, and returns whether to go on from there.
  bool accepts(const Candidate& next, const Candidate& last) {
    // A round gains if it leaves this share of the excess. More puts off new proxies, and crowds faces about
    // what splits cannot mend.
    constexpr double gain = 0.8;
    // A split often makes matters worse before the next makes them better, but not by more than this factor.
    constexpr double setback = 1.5;
    const bool is_accepted = next.assessment.excess() <= setback * last.assessment.excess() + 1;
    if (is_accepted)
      m_refusals = 0;
    else if (way() != Split_way::afresh) {
      ++m_refusals;
      m_reseats = !m_reseats;
    }
    m_is_too_far = next.assessment.distance() > 1;
    ++m_idle_rounds;
    if (next.assessment.excess() < gain * m_excess)
      note_gain(next);
    return is_accepted;
  }

  Split_way way() const {
    if (is_slow() && m_idle_rounds % 2 == 0 && m_is_too_far && m_effort->is_pressed())
      return Split_way::afresh;
    return m_reseats ? Split_way::reseated : Split_way::plain;
  }

  bool is_slow() const { return m_idle_rounds > 1; }

  /// Whether the work since the last gain would have paid for a new proxy, or a further round would only
  /// repeat one.
  bool has_stalled() const { return m_refusals > 1 || (is_slow() && m_effort->work() > m_deadline); }

private:
  void note_gain(const Candidate& candidate) {
    m_excess = candidate.assessment.excess();
    // What is twice too far is a feature that the proxy lacks, and seldom a peak.
    m_deadline = m_effort->work() +
                 Effort::price_of(candidate.faces()) / (candidate.assessment.distance() > 2 ? 3 : 1);
    m_idle_rounds = 0;
  }

  const Effort* m_effort;
  double m_excess = 0;
  std::size_t m_deadline = 0;
  int m_idle_rounds = 0, m_refusals = 0;
  bool m_reseats = false, m_is_too_far = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROGRESS_H
