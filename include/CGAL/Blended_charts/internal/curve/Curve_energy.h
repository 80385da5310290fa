// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_ENERGY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_ENERGY_H

#include <CGAL/Blended_charts/internal/curve/Curve_samples.h>
#include <CGAL/Blended_charts/internal/curve/Curve_system.h>

#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The weights of the terms of a curve's fit beside the distance, with lengths in mean segment lengths.
struct Curve_weights {
  /// More follows sharp turns better, at some cost in distance.
  double normal = 0.03;
  /// More smooths the curvature, at some cost in distance.
  double curvature = 0.01;
  /// More keeps the curve from running back on itself, but makes steps harder to find.
  double fold = 0.3;
};

/// The sum of squares that one step of a curve's fit lowers. The lengths and the directions by which it
/// weighs are those of the samples from which the step starts, so that the values before and after compare.
class Curve_energy {
public:
  Curve_energy(const Curve_core& curve, const Curve_samples& start, const Curve_weights& weights,
               bool is_oriented)
      : m_curve(&curve), m_start(&start), m_weights(weights), m_unit(mean_segment_length(curve)),
        m_sense(is_oriented ? start.sense() : 0) {
    for (std::size_t k = 0; k < start.per_segment; ++k)
      m_bases.push_back(curve.basis(start.t(k)));
  }

  double operator()(const Curve_core& curve, const Curve_samples& samples) const {
    double sum = 0;
    for_each_residual(samples,
                      [&](std::size_t, double value, const Curve_derivatives&) { sum += value * value; });
    for_each_end(curve, [&](std::size_t, double, double slide, const Vec3&) { sum += slide * slide; });
    return sum;
  }

  /// Moves `curve` by a Gauss–Newton step. Returns false if there is none.
  bool step(Curve_core& curve, double damping) const {
    Curve_system system(curve);
    const auto add = [&](std::size_t i, double value, const Curve_derivatives& slopes) {
      system.add(m_start->segment(i), m_bases[i % m_bases.size()], value, slopes);
    };
    for_each_residual(*m_start, add);
    for_each_end(curve, [&](std::size_t segment, double t, double slide, const Vec3& along) {
      system.add(segment, curve.basis(t), slide, {along, {}, {}});
    });
    // The step is damped as a displacement of the curve, by its size and by its derivative.
    for (std::size_t i = 0; i < m_start->size(); ++i)
      for (const Vec3& axis : {Vec3{1, 0, 0}, Vec3{0, 1, 0}}) {
        const Vec3 slope = std::sqrt(damping) * share(i) * axis;
        add(i, 0, {slope, {}, {}});
        add(i, 0, {Vec3{}, std::sqrt(stiffness) * slope, {}});
      }
    system.add_ridge(ridge * damping);
    return system.solve_and_move(curve, m_unit);
  }

private:
  /// The damping of a step's derivative beside that of its size. More gives smoother, slower steps.
  static constexpr double stiffness = 0.1;
  /// The damping of the coefficients themselves, some mixes of which barely move the curve.
  static constexpr double ridge = 1e-4;
  /// The fold term acts below this speed, in lengths of the segment. More blunts the tips of spikes.
  static constexpr double slowest = 0.1;
  /// A target that turns by more radians than this per unit has a corner there, along which nothing slides.
  static constexpr double sharpest = 30;
  /// Errors of curvature above this all cost about the same. More follows smooth targets sooner, but rounds
  /// corners.
  static constexpr double curvature_range = 0.3;

  double chord_length(std::size_t i) const { return norm(m_curve->chord(m_start->segment(i))); }

  /// The root of the length that a sample stands for.
  double share(std::size_t i) const {
    return std::sqrt((0.7 * m_start->speed(i) + 0.3 * chord_length(i)) / m_unit / m_start->per_segment);
  }

  /// Calls `use(sample, value, slopes)`, with the arguments of `Curve_system::add()`.
  template <class Use>
  void for_each_residual(const Curve_samples& samples, const Use& use) const {
    for (std::size_t i = 0; i < samples.size(); ++i) {
      const Curve_derivatives& c = samples.derivatives[i];
      const Answer& answer = samples.answers[i];
      const Vec3 n = answer.normal == Vec3{} ? normalized(answer.offset) : answer.normal;
      const double distance = std::copysign(norm(answer.offset), dot(n, answer.offset));
      use(i, share(i) * distance / m_unit, {share(i) * n, {}, {}});
      if (m_curve->degree() == 0)
        continue;

      // Derivatives along the curve, and the turning of the target's normal, in units of `m_unit`.
      const double speed = (std::max)(m_start->speed(i), slowest * chord_length(i)), rate = m_unit / speed;
      const Vec3 first = c[1] / speed, second = rate * (c[2] / speed);
      const Sym3 shape = m_unit * answer.shape;
      const Vec3 turning = shape * first;
      const double normal = share(i) * m_weights.normal;
      use(i, normal * dot(n, first),
          {normal * turning / (1 + norm(turning) / sharpest), normal * rate * n, {}});

      // This residual saturates, or the corners of a target and the kinks of its field would stop the fit.
      const double error = dot(n, second) + dot(first, turning),
                   excess = 1 + squared(error / curvature_range);
      const double curvature = share(i) * m_weights.curvature / std::sqrt(excess), slope = curvature / excess;
      use(i, curvature * error,
          {slope * (shape * second), 2 * slope * rate * turning, slope * rate * rate * n});

      const Vec3 forward =
          m_sense != 0 ? m_sense * turned_left(n) : normalized(m_curve->chord(samples.segment(i)));
      const double shortfall = dot(c[1], forward) / chord_length(i) - slowest;
      const double fold = m_weights.fold / std::sqrt(double(samples.per_segment));
      if (shortfall < 0)
        use(i, fold * shortfall, {Vec3{}, fold * m_unit / chord_length(i) * forward, {}});
    }
  }

  /// Nothing else keeps an open curve from shrinking along its target, so each end is held abreast of the
  /// polyline's. Calls `use(segment, t, how far it has slid, the target's tangent)`.
  template <class Use>
  void for_each_end(const Curve_core& curve, const Use& use) const {
    if (curve.is_closed())
      return;
    for (const std::size_t end : {0, 1}) {
      const std::size_t i = end * (m_start->size() - 1), segment = m_start->segment(i);
      const Vec3 along = turned_left(m_start->answers[i].normal);
      const Vec3 slide = curve.evaluate(segment, end)[0] - curve.vertices()[segment + end];
      use(segment, end, dot(along, slide) / m_unit, along);
    }
  }

  const Curve_core* m_curve;
  const Curve_samples* m_start;
  Curve_weights m_weights;
  double m_unit, m_sense;
  std::vector<Curve_core::Basis> m_bases;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_ENERGY_H
