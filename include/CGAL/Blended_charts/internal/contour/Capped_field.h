// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CAPPED_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CAPPED_FIELD_H

#include <CGAL/Blended_charts/internal/contour/Field_sampler.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/quantile.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The solid in which a field is negative, intersected with a box.
class Capped_field final : public Field {
public:
  /// `surface` is the contour of `field` in `box`.
  Capped_field(std::shared_ptr<const Field> field, const Box& box, const Triangles& surface)
      : m_field(std::move(field)), m_box(box) {
    Field_sampler sampler(*m_field, box, Field_sampler::Gaps::are_errors);
    m_slope = typical_slope(sampler, surface);
  }

  /// A box that holds the caps. Its margins are unequal, which keeps them off the planes of a grid.
  Box outer_box() const {
    const Vec3 extent = m_box.high - m_box.low;
    return {m_box.low - 0.0413 * extent, m_box.high + 0.0571 * extent};
  }

  Abilities abilities() const override {
    return {false, false, m_field->abilities().thread_safe, m_field->abilities().precision};
  }

  void evaluate(Span<const Vec3> points, Span<double> values, Span<Vec3>, Span<Sym3>) const override {
    m_field->evaluate(points, values, {}, {});
    for (std::size_t i = 0; i < points.size(); ++i) {
      values[i] /= m_slope;
      for (int axis = 0; axis < 3; ++axis)
        values[i] =
            (std::max)({values[i], m_box.low[axis] - points[i][axis], points[i][axis] - m_box.high[axis]});
    }
  }

  std::optional<Interval> range_over(const Box& box) const override {
    const std::optional<Interval> own = m_field->range_over(box);
    if (!own)
      return std::nullopt;
    Interval range = *own / m_slope;
    for (int axis = 0; axis < 3; ++axis) {
      const double low = m_box.low[axis], high = m_box.high[axis];
      range = {(std::max)({range.low, low - box.high[axis], box.low[axis] - high}),
               (std::max)({range.high, low - box.low[axis], box.high[axis] - high})};
    }
    return range;
  }

private:
  /// Dividing by it makes the field rise as the distance to a wall does.
  double typical_slope(Field_sampler& sampler, const Triangles& surface) const {
    constexpr std::size_t samples = 100;
    const double step = 1e-3 * m_box.diagonal();
    std::vector<Vec3> points;
    for (std::size_t f = 0; f < surface.faces.size(); f += surface.faces.size() / samples + 1)
      points.push_back(surface.point(f, 0) + step * normalized(surface.area_vector(f)));
    const double slope = median(sampler(points)) / step;
    return std::isnormal(slope) ? std::abs(slope) : 1;
  }

  std::shared_ptr<const Field> m_field;
  Box m_box;
  double m_slope = 1;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CAPPED_FIELD_H
