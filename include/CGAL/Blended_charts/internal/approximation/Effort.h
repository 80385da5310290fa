// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_EFFORT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_EFFORT_H

#include <algorithm>
#include <cstddef>

namespace CGAL::Blended_charts::internal {

/// Counts the work of a refinement in faces times steps, which unlike time is the same in every run. A second
/// on one core does about 15,000.
class Effort {
public:
  /// A fit took `steps` on `moved` of `all` faces.
  void add(int steps, std::size_t moved, std::size_t all) {
    // Measuring and remeshing take about as long as so many steps on the faces that moved, and one on all.
    constexpr std::size_t overhead = 8;
    m_work += (std::size_t(steps) + overhead) * moved + all;
  }

  std::size_t work() const { return m_work; }

  /// About what it takes to fit a new proxy, and again to prove and write a surface.
  static std::size_t price_of(std::size_t faces) { return 50 * faces; }

  /// Whether there is time to look for fewer faces than will do.
  bool is_at_leisure() const { return m_work < patience / 12; }

  /// Whether reaching the goal has come to matter more than doing so on few faces, or will have after some
  /// `work`.
  bool is_pressed(std::size_t work = 0) const { return m_work + work > patience / 4; }

  bool can_afford(std::size_t work) const { return m_work + work < m_deadline; }

  /// Lets it afford `work` from now on, and no more.
  void limit(std::size_t work) { m_deadline = m_work + work; }
  /// Makes sure that it can afford some rounds, and `work` besides.
  void reserve(std::size_t work) { m_deadline = (std::max)(m_deadline, m_work + patience / 8 + work); }

private:
  /// A refinement that has reached its distance then settles for the faults and the flipped area that are
  /// left. More makes more thin walls sound, and keeps the user waiting for those that stay as they are.
  static constexpr std::size_t patience = 400'000;

  std::size_t m_work = 0, m_deadline = patience;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_EFFORT_H
