// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_FIELD_SAMPLER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_FIELD_SAMPLER_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/Box.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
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
        evaluate(first, std::min(points.size(), first + large_batch));

    for (std::size_t i = 0; i < values.size(); ++i) {
      if (std::isnan(values[i]) && m_gaps == Gaps::are_errors)
        values[i] = value_beside(points[i]);
      m_lowest = std::min(m_lowest, values[i]);
      m_highest = std::max(m_highest, values[i]);
      if (m_is_negated)
        values[i] = -values[i];
    }
    return values;
  }

private:
  static constexpr std::size_t small_batch = 1024, large_batch = 65536;

  /// Grids pass through the very points where a formula such as `sin(x) / x` has a removable gap.
  double value_beside(const Vec3& point) const {
    const double step = std::sqrt(m_field.abilities().precision) * m_box.diagonal();
    Vec3 beside = point;
    for (int axis = 0; axis < 3; ++axis)
      beside[axis] += std::copysign(step / (axis + sqrt3), m_box.centre()[axis] - point[axis]);
    double value = 0;
    m_field.evaluate({&beside, 1}, {&value, 1}, {}, {});
    if (std::isnan(value))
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
