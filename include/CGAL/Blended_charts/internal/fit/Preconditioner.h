// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_PRECONDITIONER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_PRECONDITIONER_H

#include <CGAL/Blended_charts/internal/fit/Block_matrix.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The inverse of the matrix's diagonal blocks, vertex by vertex. Where creases make the patches of a vertex
/// share coefficients, it is `Q (Q^T D Q)^-1 Q^T`, with `Q` a basis of the changes that keep them shared.
/// Conjugate gradients then never leave that space, and the matrix needs no constraints.
class Preconditioner {
public:
  explicit Preconditioner(const Fit_context& context) : m_context(context) {
    for (const Index vertex : context.region.vertices()) {
      const Index charts = context.atlas.number_of_charts(vertex);
      Vertex entry{context.region.block(context.atlas.first_chart(vertex)), charts, {}, {}};
      if (charts > 1)
        entry.shared_basis = shared_basis(vertex);
      m_vertices.push_back(std::move(entry));
    }
  }

  std::size_t number_of_vertices() const { return m_vertices.size(); }
  Index first_block(std::size_t v) const { return m_vertices[v].first_block; }
  Index blocks(std::size_t v) const { return m_vertices[v].blocks; }

  void update(const Block_matrix& matrix) {
    parallel_for(m_vertices.size(), 8, [&](std::size_t v) { invert(matrix, m_vertices[v]); });
  }

  /// `z = P r` on the blocks of one vertex.
  void apply(std::size_t v, const float* r, float* z) const {
    const std::size_t width = m_vertices[v].blocks * m_context.block_width;
    std::fill_n(z, width, 0.0F);
    add_transposed_product(z, m_vertices[v].inverse.data(), width, width, r);
  }

private:
  struct Vertex {
    Index first_block, blocks;
    /// The columns of `Q` for one axis, each with a float per monomial of each patch; none for a single
    /// patch.
    std::vector<std::vector<double>> shared_basis;
    std::vector<float> inverse;
  };

  /// Keeps single precision from making a block indefinite.
  static constexpr double ridge = 1e-5;

  std::vector<std::vector<double>> shared_basis(Index vertex) const {
    const std::size_t n = m_context.monomials;
    const std::vector<Coefficient_source> sources =
        coefficient_sources(m_context.atlas, vertex, m_context.basis.degree());
    std::vector<std::vector<double>> columns;
    for (std::size_t k = 0; k < sources.size(); ++k) {
      columns.resize(std::max<std::size_t>(columns.size(), sources[k].free + 1),
                     std::vector<double>(sources.size(), 0));
      const Cholesky& factor =
          m_context.basis.factor(m_context.atlas.chart(m_context.atlas.first_chart(vertex) + k / n).quarters);
      for (std::size_t j = 0; j < n; ++j)
        columns[sources[k].free][k / n * n + j] += sources[k].sign * factor(k % n, j);
    }
    for (std::size_t k = 0; k < columns.size(); ++k) // Gram-Schmidt
      for (std::size_t l = 0; l <= k; ++l) {
        const double product =
            std::inner_product(columns[k].begin(), columns[k].end(), columns[l].begin(), 0.0);
        for (std::size_t j = 0; j < sources.size(); ++j)
          columns[k][j] =
              l < k ? columns[k][j] - product * columns[l][j] : columns[k][j] / std::sqrt(product);
      }
    return columns;
  }

  /// The columns of `Q` for all axes, as vectors of unknowns.
  std::vector<float> spread_basis(const Vertex& vertex, std::size_t width) const {
    const std::size_t n = m_context.monomials, free = vertex.shared_basis.size();
    std::vector<float> q(3 * free * width, 0);
    for (std::size_t axis = 0; axis < 3; ++axis)
      for (std::size_t k = 0; k < free; ++k)
        for (std::size_t b = 0; b < vertex.blocks; ++b)
          std::copy_n(&vertex.shared_basis[k][b * n], n,
                      &q[(axis * free + k) * width + b * m_context.block_width + axis * n]);
    return q;
  }

  /// With `Q^T D Q = L L^T` and `W = L^-1 Q^T`, the result is `W^T W`, which no rounding can make indefinite.
  void invert(const Block_matrix& matrix, Vertex& vertex) const {
    const std::size_t block_width = m_context.block_width, width = vertex.blocks * block_width;
    const std::size_t size = vertex.blocks == 1 ? matrix.size() : 3 * vertex.shared_basis.size();
    const auto diagonal = [&](std::size_t b) {
      return matrix.block(matrix.pattern().first[vertex.first_block + b]);
    };
    std::vector<double> reduced(size * size);
    std::vector<float> w(size * width, 0), product(width);
    if (vertex.blocks > 1)
      w = spread_basis(vertex, width);
    vectorized([&] {
      for (std::size_t i = 0; i < size; ++i) {
        if (vertex.blocks == 1) {
          w[i * width + i] = 1;
          std::copy_n(diagonal(0) + i * width, i + 1, &reduced[i * size]);
        } else {
          // A column of `Q` acts on one axis.
          const std::size_t first = i / vertex.shared_basis.size() * m_context.monomials;
          std::fill(product.begin(), product.end(), 0.0F);
          for (std::size_t b = 0; b < vertex.blocks; ++b)
            add_transposed_product(&product[b * block_width], diagonal(b) + first * block_width,
                                   m_context.monomials, block_width, &w[i * width + b * block_width + first]);
          for (std::size_t j = 0; j <= i; ++j)
            reduced[i * size + j] = inner_product(product.data(), &w[j * width], width);
        }
        reduced[i * size + i] *= 1 + ridge;
      }
    });
    const Cholesky factor(std::move(reduced), size, ridge);
    vertex.inverse.assign(width * width, 0);
    std::vector<float> row(size);
    vectorized([&] {
      for (std::size_t i = 0; i < size; ++i) {
        for (std::size_t j = 0; j < i; ++j)
          row[j] = static_cast<float>(-factor(i, j));
        add_transposed_product(&w[i * width], w.data(), i, width, row.data());
        const auto scale = static_cast<float>(factor(i, i) > 0 ? 1 / factor(i, i) : 0);
        for (std::size_t j = 0; j < width; j += 8)
          floats8(&w[i * width + j]) = scale * floats8(&w[i * width + j]);
      }
      for (std::size_t i = 0; i < width; ++i)
        add_transposed_product(&vertex.inverse[i * width], w.data(), size, width, &w[i], width);
    });
  }

  const Fit_context& m_context;
  std::vector<Vertex> m_vertices;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_PRECONDITIONER_H
