// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_FIND_ROOTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_FIND_ROOTS_H

#include <CGAL/Blended_charts/internal/contour/Field_sampler.h>
#include <CGAL/Blended_charts/internal/contour/Grid.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A segment on which a function changes its sign. It narrows by the rule of Anderson and Björck.
class Bracket {
public:
  Bracket(const Vec3& a, double at_a, const Vec3& b, double at_b)
      : m_origin(a), m_direction(b - a), m_old{0, at_a}, m_new{1, at_b} {}

  bool is_narrow() const {
    return m_new.value == 0 || m_old.value == 0 || std::abs(m_new.t - m_old.t) < 3 * tolerance;
  }

  /// Where to ask next.
  Vec3 trial() const { return m_origin + trial_parameter() * m_direction; }

  /// Takes the value at `trial()`.
  void narrow(double value) {
    const End end{trial_parameter(), value};
    ++m_steps;
    if (is_nan(value)) {
      m_new = {end.t, 0};
      return;
    }
    if (is_inside(value) == is_inside(m_new.value)) {
      const double progress = 1 - value / m_new.value;
      m_damping *= progress > 0 ? progress : 0.5;
    } else {
      m_old = m_new;
      m_damping = 1;
    }
    m_new = end;
  }

  /// The root, kept just off the ends so that no two edges of a grid give the same point.
  Vec3 root() const { return m_origin + std::clamp(secant(1), end_gap, 1 - end_gap) * m_direction; }

  /// The smaller of the values at the ends. It vanishes at a root, and grows at a pole.
  double residual() const { return (std::min)(std::abs(m_old.value), std::abs(m_new.value)); }

private:
  struct End {
    double t, value;
  };
  /// The width at which narrowing ends. The last secant then has an error of about its square.
  static constexpr double tolerance = 1e-4;
  static constexpr double end_gap = 1e-6;
  /// After so many steps the secant has failed, and halving takes over.
  static constexpr int secant_steps = 8;

  double secant(double damping) const {
    const double share = m_new.value / (m_new.value - damping * m_old.value);
    return m_new.t + (is_nan(share) ? 0.5 : share) * (m_old.t - m_new.t);
  }

  double trial_parameter() const {
    const double low = (std::min)(m_old.t, m_new.t), high = (std::max)(m_old.t, m_new.t);
    return m_steps < secant_steps ? std::clamp(secant(m_damping), low + tolerance, high - tolerance)
                                  : (low + high) / 2;
  }

  Vec3 m_origin, m_direction;
  End m_old, m_new;
  double m_damping = 1;
  int m_steps = 0;
};

/// The root in each bracket. All advance together, so that the field gets a few large batches.
inline std::vector<Vec3> find_roots(std::vector<Bracket> brackets, Field_sampler& sampler) {
  // No root leaves a residual of this many times the largest that is usual at the start.
  constexpr double pole_ratio = 100;
  std::vector<double> first_residuals;
  double usual = 0;
  for (const Bracket& bracket : brackets) {
    first_residuals.push_back(bracket.residual());
    usual += bracket.residual() / double(brackets.size());
  }

  std::vector<Index> open(brackets.size());
  std::iota(open.begin(), open.end(), Index(0));
  while (!open.empty()) {
    open.erase(std::remove_if(open.begin(), open.end(), [&](Index b) { return brackets[b].is_narrow(); }),
               open.end());
    std::vector<Vec3> trials(open.size());
    std::transform(open.begin(), open.end(), trials.begin(), [&](Index b) { return brackets[b].trial(); });
    const std::vector<double> values = sampler(trials);
    for (std::size_t i = 0; i < open.size(); ++i)
      brackets[open[i]].narrow(values[i]);
  }

  std::vector<Vec3> roots(brackets.size());
  for (std::size_t b = 0; b < brackets.size(); ++b) {
    roots[b] = brackets[b].root();
    if (brackets[b].residual() > pole_ratio * (std::max)(usual, first_residuals[b]))
      throw Invalid_target(message("the function changes its sign through a pole near ", roots[b],
                                   ": multiply by the denominator, or choose a box without that point"));
  }
  return roots;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_FIND_ROOTS_H
