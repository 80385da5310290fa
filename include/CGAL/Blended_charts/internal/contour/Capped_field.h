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
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The solid of a field, intersected with a box. The solid is where the field is negative; but if all corners
/// of the box are, the field must be one that is positive inside.
class Capped_field final : public Field {
public:
  /// `surface` is the contour of `field` in `box`.
  Capped_field(std::shared_ptr<const Field> field, const Box& box, const Triangles& surface)
      : m_field(std::move(field)), m_box(box) {
    Field_sampler sampler(*m_field, box, Field_sampler::Gaps::are_errors);
    std::vector<Vec3> corners;
    for (unsigned c = 0; c < 8; ++c)
      corners.push_back({((c & 1U) != 0 ? box.high : box.low).x, ((c & 2U) != 0 ? box.high : box.low).y,
                         ((c & 4U) != 0 ? box.high : box.low).z});
    const std::vector<double> values = sampler(corners);
    const bool is_positive_inside = *std::max_element(values.begin(), values.end()) < 0;
    m_slope = (is_positive_inside ? -1 : 1) * typical_slope(sampler, surface);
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
