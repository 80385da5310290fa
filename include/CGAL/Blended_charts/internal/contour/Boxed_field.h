// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOXED_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOXED_FIELD_H

#include <CGAL/Blended_charts/Inside.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/target/Field.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// A field minus a level, that need be defined only in a box. It is negated if the solid lies above. A fit
/// asks on both sides of a border, so where the field is not finite beyond a wall, it is continued by
/// reflection in the nearest point of the wall.
class Boxed_field final : public Field {
public:
  Boxed_field(std::shared_ptr<const Field> field, const Box& box, double level, Inside inside)
      : m_field(std::move(field)), m_box(box), m_level(level), m_sign(inside == Inside::below ? 1 : -1) {}

  Abilities abilities() const override { return m_field->abilities(); }

  void evaluate(Span<const Vec3> points, Span<double> values, Span<Vec3> gradients,
                Span<Sym3> hessians) const override {
    m_field->evaluate(points, values, gradients, hessians);
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (!is_finite(values[i]) && nearest_in_box(points[i]) != points[i]) {
        const Vec3 on_wall = nearest_in_box(points[i]), mirrored = nearest_in_box(2 * on_wall - points[i]);
        double at_wall = 0, at_mirrored = 0;
        m_field->evaluate({&on_wall, 1}, {&at_wall, 1}, {}, {});
        m_field->evaluate({&mirrored, 1}, {&at_mirrored, 1},
                          gradients.empty() ? gradients : gradients.part(i, 1),
                          hessians.empty() ? hessians : hessians.part(i, 1));
        values[i] = 2 * at_wall - at_mirrored;
      }
      values[i] = m_sign * (values[i] - m_level);
    }
    for (Vec3& gradient : gradients)
      gradient = m_sign * gradient;
    for (Sym3& hessian : hessians)
      hessian = m_sign * hessian;
  }

  std::optional<Interval> range_over(const Box& box) const override {
    const std::optional<Interval> range = m_field->range_over(box);
    return range ? std::optional(m_sign * (*range - m_level)) : std::nullopt;
  }

private:
  Vec3 nearest_in_box(Vec3 p) const {
    for (int axis = 0; axis < 3; ++axis)
      p[axis] = std::clamp(p[axis], m_box.low[axis], m_box.high[axis]);
    return p;
  }

  std::shared_ptr<const Field> m_field;
  Box m_box;
  double m_level, m_sign;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOXED_FIELD_H
