// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_FIELD_SAMPLER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_FIELD_SAMPLER_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/target/Field.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Asks a field for its values in batches, and keeps their range.
class Field_sampler {
public:
  /// What a value that is not a number means.
  enum class Gaps { are_errors, end_the_surface };

  Field_sampler(const Field& field, const Box& box, Gaps gaps) : m_field(field), m_box(box), m_gaps(gaps) {}

  /// From now on, negates every value.
  void negate() { m_is_negated = true; }
  bool is_negated() const { return m_is_negated; }

  /// The range of the field's own values so far.
  double lowest() const { return m_lowest; }
  double highest() const { return m_highest; }

  std::vector<double> operator()(Span<const Vec3> points) {
    std::vector<double> values(points.size());
    const auto evaluate = [&](std::size_t first, std::size_t last) {
      m_field.evaluate(points.part(first, last - first), Span<double>(values).part(first, last - first), {},
                       {});
    };
    if (m_field.abilities().thread_safe)
      parallel_ranges(points.size(), small_batch, evaluate);
    else
      for (std::size_t first = 0; first < points.size(); first += large_batch)
        evaluate(first, (std::min)(points.size(), first + large_batch));

    for (std::size_t i = 0; i < values.size(); ++i) {
      if (is_nan(values[i]) && m_gaps == Gaps::are_errors)
        values[i] = value_beside(points[i]);
      m_lowest = (std::min)(m_lowest, values[i]);
      m_highest = (std::max)(m_highest, values[i]);
      if (m_is_negated)
        values[i] = -values[i];
    }
    if (m_gaps == Gaps::are_errors)
      fill_seams(points, values);
    return values;
  }

private:
  static constexpr std::size_t small_batch = 1024, large_batch = 65536;

  /// Where two solids touch, their union is zero on a wall that has the inside on both its sides. A grid may
  /// lie on that very wall, and would cut a slit of no width.
  void fill_seams(Span<const Vec3> points, std::vector<double>& values) const {
    const double precision = m_field.abilities().precision, length = std::sqrt(precision) * m_box.diagonal();
    const Vec3 step{length / sqrt3, length / (1 + sqrt3), length / (2 + sqrt3)};
    const double rounding = 4 * precision * (std::min)(-m_lowest, m_highest);
    std::vector<std::size_t> zeros;
    std::vector<Vec3> beside;
    const auto is_within = [&](const Vec3& p) {
      return (std::min)({p.x - m_box.low.x, p.y - m_box.low.y, p.z - m_box.low.z, m_box.high.x - p.x,
                         m_box.high.y - p.y, m_box.high.z - p.z}) > length;
    };
    for (std::size_t i = 0; i < values.size(); ++i)
      if (values[i] >= 0 && values[i] <= (std::min)(rounding, precision * m_box.diagonal()) &&
          is_within(points[i])) {
        zeros.push_back(i);
        beside.insert(beside.end(), {points[i] + step, points[i] - step});
      }
    std::vector<double> sides(beside.size());
    if (!zeros.empty())
      m_field.evaluate(beside, sides, {}, {});
    const double sign = m_is_negated ? -1 : 1;
    for (std::size_t k = 0; k < zeros.size(); ++k)
      if (sign * sides[2 * k] < 0 && sign * sides[2 * k + 1] < 0)
        values[zeros[k]] = sign * sides[2 * k];
  }

  /// Grids pass through the very points where a formula such as `sin(x) / x` has a removable gap.
  double value_beside(const Vec3& point) const {
    const double step = std::sqrt(m_field.abilities().precision) * m_box.diagonal();
    Vec3 beside = point;
    for (int axis = 0; axis < 3; ++axis)
      beside[axis] += std::copysign(step / (axis + sqrt3), m_box.centre()[axis] - point[axis]);
    double value = 0;
    m_field.evaluate({&beside, 1}, {&value, 1}, {}, {});
    if (is_nan(value))
      throw Invalid_target(message("the function is not a number at ", point,
                                   ": define it there, or choose a box without that point"));
    return value;
  }

  const Field& m_field;
  Box m_box;
  Gaps m_gaps;
  bool m_is_negated = false;
  double m_lowest = infinity, m_highest = -infinity;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_FIELD_SAMPLER_H
