// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_SAMPLES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_SAMPLES_H

#include <CGAL/Blended_charts/internal/curve/Curve_core.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The mean length of the segments of the polyline.
inline double mean_segment_length(const Curve_core& curve) {
  double sum = 0;
  for (std::size_t segment = 0; segment < curve.number_of_segments(); ++segment)
    sum += norm(curve.chord(segment));
  return sum / curve.number_of_segments();
}

/// What a curve is fitted to. The target does not depend on z.
struct Curve_target {
  const Target& target;
  /// Whether the function only touches zero, so that its gradient tells no sides apart.
  bool is_unsigned = false;
};

/// A curve at the middles of equal parts of each segment, and what a target answers there.
struct Curve_samples {
  std::size_t per_segment;
  std::vector<Curve_derivatives> derivatives;
  std::vector<Answer> answers;

  Curve_samples(const Curve_core& curve, const Curve_target& to, std::size_t count, bool with_shape)
      : per_segment(count), derivatives(count * curve.number_of_segments()) {
    std::vector<Probe> probes(size());
    for (std::size_t k = 0; k < count; ++k) {
      const Jet<2> weight = curve.weight(t(k));
      for (std::size_t i = k; i < size(); i += count) {
        derivatives[i] = curve.evaluate(segment(i), t(k), weight);
        probes[i] = {derivatives[i][0], -turned_left(normalized(derivatives[i][1]))};
      }
    }
    Probe_options options;
    options.length = mean_segment_length(curve);
    options.with_shape = with_shape;
    options.is_unsigned = to.is_unsigned;
    answers = answer_all(to.target, probes, options);
    if (std::all_of(answers.begin(), answers.end(),
                    [](const Answer& answer) { return answer.normal == Vec3{}; }))
      throw Invalid_target("the target has no slope anywhere along the curve");
  }

  std::size_t size() const { return derivatives.size(); }
  std::size_t segment(std::size_t i) const { return i / per_segment; }
  double t(std::size_t i) const { return (i % per_segment + 0.5) / per_segment; }
  double speed(std::size_t i) const { return norm(derivatives[i][1]); }

  /// The speed along the target, in the direction that has the target's normal on its right.
  double advance(std::size_t i) const { return dot(derivatives[i][1], turned_left(answers[i].normal)); }

  /// 1 if most of the curve runs in that direction, and else -1.
  double sense() const {
    double sum = 0;
    for (std::size_t i = 0; i < size(); ++i)
      sum += advance(i);
    return sum < 0 ? -1 : 1;
  }

  /// The mean distance from the target, by length.
  double mean_distance() const {
    double sum = 0, length = 0;
    for (std::size_t i = 0; i < size(); ++i) {
      sum += speed(i) * norm(answers[i].offset);
      length += speed(i);
    }
    return length > 0 ? sum / length : norm(answers[0].offset);
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_SAMPLES_H
