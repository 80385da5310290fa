// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_FACE_ROWS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_FACE_ROWS_H

#include <CGAL/Blended_charts/internal/fit/Basis_tables.h>
#include <CGAL/Blended_charts/internal/fit/Sample.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The rows of the linearised terms on one face, and their normal equations.
///
/// A row `b` is a combination of basis values, with one float for each monomial of each corner, padded to
/// `width()`. Most residuals change by `n . (b x)`, with `n` the target's normal at the sample and `x` the
/// change of the coefficients. Such rows share the factor `n n^T`, which makes their products several times
/// cheaper. Any other residual has a row for each axis.
class Face_rows {
public:
  /// Starts over, on the face at `place`.
  void begin(const Fit_context& context, const Basis_tables& tables, std::size_t place) {
    m_monomials = context.monomials;
    m_width = padded(3 * m_monomials);
    m_derivatives = tables.derivatives();
    m_tables = {tables.table(place, 0), tables.table(place, 1), tables.table(place, 2)};
    m_groups.clear();
    m_normal.clear();
    m_general.clear();
    m_slopes.clear();
  }

  /// The rows that follow belong to this sample.
  void begin_sample(std::size_t sample, const Vec3& normal) {
    m_offset = sample * m_derivatives * m_monomials;
    m_groups.emplace_back() = {outer_product(normal), m_normal.recipes.size()};
  }

  /// A residual that changes by the target's normal times the change of `stencil`. In `gradient()`, where the
  /// cost is the same, the residual's true `direction` takes the normal's place.
  void add_along_normal(double residual, double weight, const Stencil& stencil, const Vec3& direction) {
    const double root = std::sqrt(weight);
    Recipe& recipe = m_normal.recipes.emplace_back();
    recipe.offset = m_offset;
    for (int k = 0; k < 6; ++k)
      recipe.stencil[k] = static_cast<float>(root * stencil[k]);
    for (int axis = 0; axis < 3; ++axis)
      m_normal.residuals.push_back(static_cast<float>(root * residual * direction[axis]));
    m_groups.back().end = m_normal.recipes.size();
  }

  /// A residual with the given gradients by the point and by each of its derivatives.
  void add(double residual, double weight, const std::array<Vec3, 6>& gradients) {
    const double root = std::sqrt(weight);
    for (int axis = 0; axis < 3; ++axis) {
      Recipe& recipe = m_general.recipes.emplace_back();
      recipe.offset = m_offset;
      for (int k = 0; k < 6; ++k)
        recipe.stencil[k] = static_cast<float>(root * gradients[k][axis]);
    }
    m_general.residuals.push_back(static_cast<float>(root * residual));
  }

  /// Adds `slope` to the gradient by the first derivative number `k`, which is 1 or 2, and nothing to the
  /// matrix.
  void add_slope(int k, const Vec3& slope) {
    Recipe& recipe = m_slopes.recipes.emplace_back();
    recipe.offset = m_offset;
    recipe.stencil[k] = 1;
    for (int axis = 0; axis < 3; ++axis)
      m_slopes.residuals.push_back(static_cast<float>(slope[axis]));
  }

  /// Turns all that was added into rows. Only `begin_point()` may add more.
  void expand() {
    for (Rows* rows : {&m_normal, &m_general, &m_slopes}) {
      rows->reserve(rows->recipes.size(), m_width);
      if (m_derivatives == 1)
        expand<1>(*rows);
      else if (m_derivatives == 3 || rows == &m_slopes)
        expand<3>(*rows);
      else
        expand<6>(*rows);
    }
  }

  /// The calls of `add_at_point()` that follow are about a point with these basis values. They share one row.
  void begin_point(const std::vector<double>& basis) {
    const std::size_t row = m_normal.residuals.size() / 3;
    m_normal.reserve(row + 1, m_width);
    for (std::size_t j = 0; j < m_width; ++j)
      m_normal.values[row * m_width + j] = j < basis.size() ? static_cast<float>(basis[j]) : 0;
    m_normal.residuals.resize(3 * row + 3, 0);
    m_groups.push_back({{}, row + 1});
  }

  /// A residual that changes by `direction` times the change of that point.
  void add_at_point(double residual, double weight, const Vec3& direction) {
    const std::array<float, 6> outer = outer_product(std::sqrt(weight) * direction);
    for (std::size_t k = 0; k < outer.size(); ++k)
      m_groups.back().outer[k] += outer[k];
    for (int axis = 0; axis < 3; ++axis)
      m_normal.residuals[m_normal.residuals.size() - 3 + axis] +=
          static_cast<float>(weight * residual * direction[axis]);
  }

  std::size_t width() const { return m_width; }

  /// `J^T r`: a row for each axis.
  const float* gradient() {
    m_gradient.assign(3 * m_width, 0);
    vectorized([&] {
      for (const Rows* rows : {&m_normal, &m_slopes})
        for (std::size_t axis = 0; axis < 3 && !rows->residuals.empty(); ++axis)
          add_transposed_product(&m_gradient[axis * m_width], rows->values.data(), rows->residuals.size() / 3,
                                 m_width, &rows->residuals[axis], 3);
      add_transposed_product(m_gradient.data(), m_general.values.data(), m_general.residuals.size(),
                             3 * m_width, m_general.residuals.data());
    });
    return m_gradient.data();
  }

  /// The length of the rows of `matrix()`, and the number of them for every two axes.
  std::size_t stride() const { return 3 * m_monomials + 7; }

  /// `J^T J`. The entry for axes `a`, `b` and basis functions `i <= j` is at `((3 a + b) stride + i) stride +
  /// j`.
  const float* matrix() {
    m_matrix.resize(9 * stride() * stride());
    vectorized([&] {
      const std::size_t size = 3 * m_monomials;
      for (std::size_t i = 0; i < size; i += 2)
        for (std::size_t j = i; j < size; j += 8)
          set_normal_products(i, j);
      for (std::size_t i = 0; i < size && !m_general.residuals.empty(); ++i)
        for (std::size_t j = i; j < size; j += 8)
          add_general_products(i, j);
    });
    return m_matrix.data();
  }

private:
  struct Recipe {
    std::size_t offset;
    std::array<float, 6> stencil;
  };

  /// The rows along one normal, which end at `end`.
  struct Group {
    std::array<float, 6> outer;
    std::size_t end;
  };

  struct Rows {
    std::vector<Recipe> recipes;
    std::vector<float> residuals, values;

    void clear() {
      recipes.clear();
      residuals.clear();
    }
    /// Leaves room for eight floats from anywhere in the last row.
    void reserve(std::size_t rows, std::size_t width) {
      values.resize((std::max)(values.size(), rows * width + 8));
    }
  };

  static std::array<float, 6> outer_product(const Vec3& v) {
    const auto x = static_cast<float>(v.x), y = static_cast<float>(v.y), z = static_cast<float>(v.z);
    return {x * x, x * y, x * z, y * y, y * z, z * z};
  }

  /// Each write may run past its corner's part of the row, and the next one mends that.
  template <int Derivatives>
  void expand(Rows& rows) const {
    vectorized([&rows, tables = m_tables, size = m_monomials, width = m_width] {
      float* row = rows.values.data();
      for (const Recipe& recipe : rows.recipes) {
        for (std::size_t slot = 0; slot < 3; ++slot)
          for (std::size_t j = 0; j < size; j += 8) {
            Floats8 sum{};
            CGAL_BLENDED_CHARTS_UNROLL
            for (std::size_t k = 0; k < Derivatives; ++k)
              sum += recipe.stencil[k] * floats8(tables[slot] + recipe.offset + k * size + j);
            floats8(row + slot * size + j) = sum;
          }
        floats8(row + 3 * size) = Floats8{};
        row += width;
      }
    });
  }

  /// Sets rows `i` and `i + 1`, in eight columns from `j` on, for every two axes.
  void set_normal_products(std::size_t i, std::size_t j) {
    Floats8 sum[2][6] = {};
    const float* row = m_normal.values.data();
    std::size_t r = 0;
    for (const Group& group : m_groups) {
      Floats8 first{}, second{};
      for (; r < group.end; ++r, row += m_width) {
        first += row[i] * floats8(row + j);
        second += row[i + 1] * floats8(row + j);
      }
      CGAL_BLENDED_CHARTS_UNROLL
      for (int k = 0; k < 6; ++k) {
        sum[0][k] += group.outer[k] * first;
        sum[1][k] += group.outer[k] * second;
      }
    }
    constexpr std::array<int, 9> of_axes{0, 1, 2, 1, 3, 4, 2, 4, 5};
    CGAL_BLENDED_CHARTS_UNROLL
    for (std::size_t axes = 0; axes < 9; ++axes) {
      floats8(&m_matrix[(axes * stride() + i) * stride() + j]) = sum[0][of_axes[axes]];
      floats8(&m_matrix[(axes * stride() + i + 1) * stride() + j]) = sum[1][of_axes[axes]];
    }
  }

  void add_general_products(std::size_t i, std::size_t j) {
    Floats8 sum[9] = {};
    const float* row = m_general.values.data();
    for (std::size_t r = 0; r < m_general.residuals.size(); ++r, row += 3 * m_width) {
      CGAL_BLENDED_CHARTS_UNROLL
      for (std::size_t axes = 0; axes < 9; ++axes)
        sum[axes] += row[axes / 3 * m_width + i] * floats8(row + axes % 3 * m_width + j);
    }
    CGAL_BLENDED_CHARTS_UNROLL
    for (std::size_t axes = 0; axes < 9; ++axes)
      floats8(&m_matrix[(axes * stride() + i) * stride() + j]) += sum[axes];
  }

  std::size_t m_monomials = 0, m_width = 0, m_derivatives = 0, m_offset = 0;
  std::array<const float*, 3> m_tables{};
  std::vector<Group> m_groups;
  Rows m_normal, m_general, m_slopes;
  std::vector<float> m_gradient, m_matrix;
};

/// Adds the gradient of the face at `place` to that of all unknowns.
inline void add_face_gradient(const Fit_context& context, std::size_t place, Face_rows& rows,
                              std::vector<float>& gradient) {
  const float* of_face = rows.gradient();
  const std::size_t size = context.monomials;
  for (std::size_t slot = 0; slot < 3; ++slot)
    if (const Index block = context.region.faces()[place].block[slot]; block != no_index)
      for (std::size_t axis = 0; axis < 3; ++axis)
        for (std::size_t j = 0; j < size; ++j)
          gradient[block * context.block_width + axis * size + j] +=
              of_face[axis * rows.width() + slot * size + j];
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_FACE_ROWS_H
