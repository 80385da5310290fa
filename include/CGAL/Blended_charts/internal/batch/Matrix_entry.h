// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BATCH_MATRIX_ENTRY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BATCH_MATRIX_ENTRY_H

namespace CGAL::Blended_charts::internal {

/// An entry of a sparse matrix, with the interface of `Eigen::Triplet`.
template <class Number>
class Matrix_entry {
public:
  Matrix_entry(Number row, Number column, double value) : m_row(row), m_column(column), m_value(value) {}

  Number row() const { return m_row; }
  Number col() const { return m_column; }
  double value() const { return m_value; }

private:
  Number m_row, m_column;
  double m_value;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BATCH_MATRIX_ENTRY_H
