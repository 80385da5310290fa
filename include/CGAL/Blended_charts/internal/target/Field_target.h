// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FIELD_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FIELD_TARGET_H

#include <CGAL/Blended_charts/internal/target/Target.h>
#include <CGAL/Blended_charts/internal/target/differentiate.h>

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The zeros of a field as a target. The field need not be a distance: one Newton step stands in for that.
class Field_target final : public Target {
public:
  /// `size` is that of the region in which the field matters.
  explicit Field_target(std::shared_ptr<const Field> field, double size = 1)
      : m_field(std::move(field)), m_size(size) {}

  double value(const Vec3& point) const override {
    return ask_field(*m_field, {&point, 1}, false, false).values[0];
  }

  Vec3 gradient(const Vec3& point) const override {
    return differentiate(*m_field, {&point, 1}, 0.1 * m_size, false).gradients[0];
  }

  void answer(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const override {
    if (options.is_unsigned)
      answer_from_both_sides(probes, options, answers);
    else
      answer_in_place(probes, options, answers);
  }

  bool is_thread_safe() const override { return m_field->abilities().thread_safe; }
  bool is_oriented() const override { return true; }
  const Triangles* mesh() const override { return nullptr; }

private:
  /// Next to a critical point of the field, a Newton step is cut to this many edge lengths.
  static constexpr double longest_step = 1000;
  /// How far to each side an unsigned field is asked: clear of its kink, but near enough to be linear.
  static constexpr double side_step = 0.005;

  static Answer newton_step(const Field_derivatives& field, std::size_t i, double length) {
    const double largest = max_norm(field.gradients[i]); // dividing by it first allows any scale
    if (largest == 0)
      return {};
    const double slope = largest * norm(field.gradients[i] / largest);
    const Vec3 normal = field.gradients[i] / slope;
    return {std::clamp(field.values[i] / slope, -longest_step * length, longest_step * length) * normal,
            normal, field.hessians.empty() ? Sym3() : (1 / slope) * field.hessians[i]};
  }

  void answer_in_place(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const {
    std::vector<Vec3> points(probes.size());
    std::transform(probes.begin(), probes.end(), points.begin(),
                   [](const Probe& probe) { return probe.point; });
    const Field_derivatives field = differentiate(*m_field, points, options.length, options.with_shape);
    for (std::size_t i = 0; i < probes.size(); ++i)
      answers[i] = newton_step(field, i, options.length);
  }

  void answer_from_both_sides(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const {
    if (probes.empty())
      return;
    // The differences about each side must not reach across the kink.
    const double step = (std::max)(side_step * options.length,
                                   2 * difference_step(*m_field, probes[0].point, options.length, false));
    std::vector<Vec3> points;
    for (const Probe& probe : probes)
      points.insert(points.end(), {probe.point + step * normalized(probe.normal),
                                   probe.point - step * normalized(probe.normal)});
    const Field_derivatives field = differentiate(*m_field, points, options.length, options.with_shape);
    for (std::size_t i = 0; i < probes.size(); ++i) {
      const Answer front = newton_step(field, 2 * i, options.length),
                   back = newton_step(field, 2 * i + 1, options.length);
      const double a = norm(front.offset), b = norm(back.offset);
      // A point that happens to lie near the kink has useless derivatives.
      const double share = 2 * a < b ? 0 : 2 * b < a ? 1 : 0.5;
      const double sign = dot(front.normal, back.normal) < 0 ? -1 : 1;
      const Vec3 normal = normalized(share * front.normal + sign * (1 - share) * back.normal);
      // The zeros divide the way between two points on their two sides in the ratio of the steps. That is
      // exact for any power of a distance.
      const Vec3 offset = dot(front.offset, back.offset) < 0
                              ? (a - b) / (a + b) * dot(points[2 * i] - probes[i].point, normal) * normal
                              : 0.5 * (front.offset + back.offset);
      answers[i] = {offset, normal, share * front.shape + sign * (1 - share) * back.shape};
    }
  }

  std::shared_ptr<const Field> m_field;
  double m_size;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_FIELD_TARGET_H
