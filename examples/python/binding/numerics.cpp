// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "numerics.h"

#include <CGAL/Blended_charts/basis_matrix.h>
#include <CGAL/Blended_charts/batch_evaluate.h>
#include <CGAL/Blended_charts/project.h>

#include <Eigen/SparseCore>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/parallel_for.h>
#endif

#include <algorithm>

namespace bcs::python {
namespace {

/// Few enough locations for their results to stay in the processor's cache.
constexpr std::size_t piece_size = 2048;

/// Those of `given` from `first` on that make a piece.
std::vector<Surface::Location> piece_at(const Given_locations& given, std::size_t first) {
  std::vector<Surface::Location> piece(std::min(piece_size, given.size - first));
  for (std::size_t i = 0; i < piece.size(); ++i) {
    const double* b = given.barycentric + 3 * (first + i);
    piece[i] = {std::size_t(given.faces[first + i]), {b[0], b[1], b[2]}};
  }
  return piece;
}

template <class Triple>
void put_row(double* array, std::size_t row, const Triple& triple) {
  for (int k = 0; k < 3; ++k)
    array[3 * row + k] = triple[k];
}

} // namespace

void evaluate(const Surface& surface, const Given_locations& locations, const Geometry_arrays& out) {
  const auto evaluate_piece = [&](std::size_t row) {
    std::vector<BC::Local_geometry<Kernel>> results;
    BC::batch_evaluate(surface, piece_at(locations, row), results, BC::parameters::number_of_threads(1));
    for (const auto& [point, normal, k] : results) {
      put_row(out.points, row, point);
      put_row(out.normals, row, normal);
      put_row(out.min_directions, row, k.min_direction);
      put_row(out.max_directions, row, k.max_direction);
      out.k_min[row] = k.min;
      out.k_max[row] = k.max;
      out.mean[row] = k.mean;
      out.gaussian[row] = k.gaussian;
      ++row;
    }
  };
  // The threads share whole pieces, since the first writes to new arrays take a tenth of the time.
#ifdef CGAL_LINKED_WITH_TBB
  tbb::parallel_for(std::size_t(0), locations.size, piece_size, evaluate_piece);
#else
  for (std::size_t first = 0; first < locations.size; first += piece_size)
    evaluate_piece(first);
#endif
}

void project(const Surface& surface, const std::vector<Point_3>& queries,
             const Location_arrays<std::int64_t, double>& locations, double* points,
             double* signed_distances) {
  std::vector<Surface::Location> at(queries.size());
  std::vector<Point_3> closest(queries.size());
  BC::project(surface, queries,
              BC::parameters::location_map(at.data())
                  .closest_point_map(closest.data())
                  .distance_map(signed_distances));
  for (std::size_t i = 0; i < queries.size(); ++i) {
    locations.faces[i] = std::int64_t(at[i].first);
    put_row(locations.barycentric, i, at[i].second);
    put_row(points, i, closest[i]);
  }
}

Sparse_rows basis_rows(const Surface& surface, const Given_locations& locations, int partial) {
  Sparse_rows rows{BC::free_coefficients(surface).size(), {}, {}, {0}};
  Eigen::SparseMatrix<double, Eigen::RowMajor> matrix;
  for (std::size_t first = 0; first < locations.size; first += piece_size) {
    const std::vector<Surface::Location> piece = piece_at(locations, first);
    BC::basis_matrix(surface, piece, matrix, BC::Partial(partial));
    for (std::size_t i = 1; i <= piece.size(); ++i)
      rows.starts.push_back(std::int64_t(rows.values.size()) + matrix.outerIndexPtr()[i]);
    rows.values.insert(rows.values.end(), matrix.valuePtr(), matrix.valuePtr() + matrix.nonZeros());
    rows.indices.insert(rows.indices.end(), matrix.innerIndexPtr(),
                        matrix.innerIndexPtr() + matrix.nonZeros());
  }
  return rows;
}

} // namespace bcs::python
