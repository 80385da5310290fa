// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_LENGTH_H
#define CGAL_BLENDED_CHARTS_LENGTH_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsParameters
/// A length in the units of a model, or as a percentage of the diagonal of its bounding box. A number
/// converts to the first, and `percent_of_diagonal()` makes the second.
class Length {
public:
  /// So many units of the model.
  Length(double units) : m_value(units) {}

  /// Whether the length depends on the diagonal.
  bool is_relative() const { return m_is_relative; }

  /// The length in the units of a model whose bounding box has that diagonal.
  double in_units(double diagonal) const { return m_is_relative ? m_value / 100 * diagonal : m_value; }

private:
  friend Length percent_of_diagonal(double percent);

  double m_value;
  bool m_is_relative = false;
};

/// \ingroup PkgBlendedChartsParameters
/// A length that follows the size of the model, as in `parameters::tolerance(percent_of_diagonal(0.1))`. In
/// `approximate()` the bounding box is the input's. For a surface it is `approximate_bbox()`.
inline Length percent_of_diagonal(double percent) {
  Length length(percent);
  length.m_is_relative = true;
  return length;
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_LENGTH_H
