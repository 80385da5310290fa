// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_BLOCK_MATRIX_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_BLOCK_MATRIX_H

#include <CGAL/Blended_charts/internal/fit/Fit_context.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Which blocks of the fit's matrices are not zero: one per patch, and one above the diagonal for every two
/// patches that share a face.
struct Block_pattern {
  explicit Block_pattern(const Fit_region& region)
      : first(region.charts().size() + 1, 0), first_below(region.charts().size() + 2, 0) {
    std::vector<Edge> entries;
    for (const Fit_region::Face_info& face : region.faces())
      for (int a = 0; a < 3; ++a)
        for (int b = a; b < 3 && face.block[b] != no_index; ++b)
          entries.push_back({face.block[a], face.block[b]});
    std::sort(entries.begin(), entries.end());
    entries.erase(std::unique(entries.begin(), entries.end()), entries.end());
    for (const Edge& entry : entries) {
      column.push_back(entry[1]);
      first[entry[0] + 1] = static_cast<Index>(column.size());
      first_below[entry[1] + 2] += entry[0] != entry[1] ? 1 : 0;
    }
    for (std::size_t i = 1; i < first_below.size(); ++i)
      first_below[i] += first_below[i - 1];
    below.resize(first_below.back());
    for (Index e = 0; e < entries.size(); ++e)
      if (entries[e][0] != entries[e][1])
        below[first_below[entries[e][1] + 1]++] = e;
  }

  std::size_t rows() const { return first.size() - 1; }
  std::size_t entry(Index row, Index of_column) const {
    return std::lower_bound(column.begin() + first[row], column.begin() + first[row + 1], of_column) -
           column.begin();
  }

  /// The entries of row `i` are those from `first[i]` on, the diagonal one first.
  std::vector<Index> first, column;
  /// The entries whose transposes lie in row `i` are `below[first_below[i]]` and on.
  std::vector<Index> first_below, below;
};

/// A symmetric matrix of dense blocks with padded rows. It has a block's rows for all three axes, or for one
/// if it treats them alike.
class Block_matrix {
public:
  Block_matrix(const Block_pattern& pattern, std::size_t monomials, std::size_t axes)
      : m_pattern(pattern), m_monomials(monomials), m_axes(axes), m_size(axes * monomials),
        m_width(axes == 1 ? m_size : padded(m_size)), m_values(pattern.column.size() * m_size * m_width, 0) {}

  const Block_pattern& pattern() const { return m_pattern; }
  std::size_t size() const { return m_size; }
  std::size_t width() const { return m_width; }
  const float* block(std::size_t entry) const { return &m_values[entry * m_size * m_width]; }

  void set_zero() {
    parallel_ranges(m_values.size(), 1U << 16U, [&](std::size_t first, std::size_t last) {
      std::fill(m_values.begin() + first, m_values.begin() + last, 0.0F);
    });
  }

  /// Adds `Face_rows::matrix()`, whose rows are `width` long. `complete()` must follow the last face.
  void add_face(const Fit_region::Face_info& face, const float* matrix, std::size_t width) {
    const std::size_t n = m_monomials;
    for (std::size_t p = 0; p < 3; ++p)
      for (std::size_t q = p; q < 3 && face.block[q] != no_index; ++q) {
        float* out = writable(m_pattern.entry(face.block[p], face.block[q]));
        for (std::size_t a = 0; a < m_axes; ++a)
          for (std::size_t i = 0; i < n; ++i)
            for (std::size_t b = 0; b < m_axes; ++b) {
              const std::size_t from = p == q ? i : 0;
              add_run(out + (a * n + i) * m_width + b * n + from,
                      matrix + ((3 * a + b) * width + p * n + i) * width + q * n + from, n - from);
            }
      }
  }

  /// Fills in the halves of the diagonal blocks that the faces leave out.
  void complete() {
    const std::size_t n = m_monomials;
    parallel_for(m_pattern.rows(), 32, [&](std::size_t row) {
      float* out = writable(m_pattern.first[row]);
      for (std::size_t a = 0; a < m_axes; ++a)
        for (std::size_t b = 0; b < m_axes; ++b)
          for (std::size_t i = 0; i < n; ++i)
            for (std::size_t j = 0; j < i; ++j)
              out[(a * n + i) * m_width + b * n + j] = out[(b * n + j) * m_width + a * n + i];
    });
  }

  /// Adds a matrix for one axis to each of the three, with each block multiplied by `factor(row, column)`.
  template <class Factor>
  void add_to_each_axis(const Factor& factor, const Block_matrix& other) {
    const std::size_t n = m_monomials;
    parallel_for(m_pattern.rows(), 32, [&](std::size_t row) {
      for (std::size_t entry = m_pattern.first[row]; entry < m_pattern.first[row + 1]; ++entry) {
        const auto scale = static_cast<float>(factor(row, m_pattern.column[entry]));
        for (std::size_t a = 0; a < 3; ++a)
          for (std::size_t i = 0; i < n; ++i)
            add_run(writable(entry) + (a * n + i) * m_width + a * n, other.block(entry) + i * n, n, scale);
      }
    });
  }

private:
  float* writable(std::size_t entry) { return &m_values[entry * m_size * m_width]; }

  static void add_run(float* out, const float* in, std::size_t size, float factor = 1) {
    std::size_t j = 0;
    for (; j + 4 <= size; j += 4)
      floats4(out + j) += factor * floats4(in + j);
    for (; j < size; ++j)
      out[j] += factor * in[j];
  }

  const Block_pattern& m_pattern;
  std::size_t m_monomials, m_axes, m_size, m_width;
  std::vector<float> m_values;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_BLOCK_MATRIX_H
