// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_BASIS_MATRIX_H
#define CGAL_BLENDED_CHARTS_BASIS_MATRIX_H

#include <CGAL/Blended_charts/free_coefficients.h>
#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/batch/Matrix_entry.h>

#include <cstddef>
#include <limits>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// One of the members of `Derivatives`.
enum class Partial {
  point, ///< The point.
  ds,    ///< Its derivative by `s`.
  dt,    ///< Its derivative by `t`.
  dss,   ///< Its second derivative by `s`.
  dst,   ///< Its derivative by `s` and `t`.
  dtt    ///< Its second derivative by `t`.
};

/// \ingroup PkgBlendedChartsSurface
/// Makes the linear map from the `free_coefficients()` of `surface` to its points at `locations`, or to one
/// of their derivatives. With a row for each coefficient in `C`, row `i` of `matrix * C` belongs to location
/// `i`. The map stays valid when coefficients change or vertices move.
///
/// \param surface a `Blended_chart_surface`
/// \param locations a range of its locations
/// \param matrix an `Eigen::SparseMatrix` of `double`, which is replaced
/// \param partial what the map gives
///
/// \throws Invalid_parameter if a location is not on the proxy, or the matrix's index type is too narrow.
template <class Surface, class LocationRange, class SparseMatrix>
void basis_matrix(const Surface& surface, const LocationRange& locations, SparseMatrix& matrix,
                  Partial partial = Partial::point) {
  using Number = typename SparseMatrix::StorageIndex;
  if (partial < Partial::point || partial > Partial::dtt)
    throw Invalid_parameter("the partial derivative is unknown");
  const internal::Surface_core& core = internal::Access::core(surface);
  const std::vector<internal::Location> at =
      internal::to_locations(internal::Access::numbering(surface), locations);
  const internal::Free_coefficients numbers(core);
  const std::size_t most_entries = 3 * at.size() * core.monomials();
  if ((std::max)(most_entries, numbers.size()) > std::size_t((std::numeric_limits<Number>::max)()))
    throw Invalid_parameter("the index type of the matrix is too narrow for its entries");

  std::vector<internal::Matrix_entry<Number>> entries;
  entries.reserve(most_entries);
  for (std::size_t row = 0; row < at.size(); ++row) {
    internal::cancellation_point(row);
    numbers.visit_basis<2>(core, at[row], [&](internal::Index column, const internal::Jet<2>& basis) {
      if (const double value = basis.d[std::size_t(partial)]; value != 0)
        entries.emplace_back(Number(row), Number(column), value);
    });
  }
  matrix.resize(Number(at.size()), Number(numbers.size()));
  matrix.setFromTriplets(entries.begin(), entries.end());
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_BASIS_MATRIX_H
