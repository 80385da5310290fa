// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASURE_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASURE_OPTIONS_H

#include <cstddef>
#include <limits>

namespace CGAL::Blended_charts::internal {

struct Measure_options {
  /// The triangles of the lattice of samples on the surface, within these bounds on its segments per edge.
  double triangles = 60'000;
  int least_segments = 4, most_segments = 64;
  /// The random samples of a target that has a mesh.
  std::size_t target_samples = 20'000;
  /// The most vertices of that mesh, or points of a cloud, that are samples too, and how many points along
  /// its edges. Where the surface bridges a narrow groove, random samples pass the largest distance by.
  std::size_t most_vertices = (std::numeric_limits<std::size_t>::max)();
  std::size_t edge_samples = 0;
  /// From how many samples, each way, to climb to the local peaks of the distance.
  std::size_t peaks = 60;
  /// If positive, `Measurement::beyond_bound` is filled.
  double bound = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASURE_OPTIONS_H
