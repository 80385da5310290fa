// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_NUMERICS_H
#define BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_NUMERICS_H

#include <common/surface.h>

#include <cstddef>
#include <cstdint>
#include <vector>

/// The loops over points, on plain arrays in C order. They are a unit of their own, the only one that is
/// worth optimising in full.
namespace bcs::python {

/// `Index` and `Number` may be const.
template <class Index, class Number>
struct Location_arrays {
  std::size_t size;
  Index* faces;
  Number* barycentric;
};
using Given_locations = Location_arrays<const std::int64_t, const double>;

struct Geometry_arrays {
  double *points, *normals, *k_min, *k_max, *mean, *gaussian, *min_directions, *max_directions;
};

void evaluate(const Surface& surface, const Given_locations& locations, const Geometry_arrays& out);

void project(const Surface& surface, const std::vector<Point_3>& queries,
             const Location_arrays<std::int64_t, double>& locations, double* points,
             double* signed_distances);

/// A matrix in compressed rows.
struct Sparse_rows {
  std::size_t columns;
  std::vector<double> values;
  std::vector<std::int64_t> indices, starts;
};

/// `partial` counts in the order of `BC::Partial`.
Sparse_rows basis_rows(const Surface& surface, const Given_locations& locations, int partial);

} // namespace bcs::python

#endif // BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_NUMERICS_H
