// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASIS_SAMPLE_PATTERNS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASIS_SAMPLE_PATTERNS_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/basis/face_domain.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The centroids of the `n^2` equal triangles into which a face splits, each a neighbour of the one before.
inline std::vector<Barycentric> centroid_pattern(int n) {
  std::vector<Barycentric> pattern;
  for (int row = 0; row < n; ++row) {
    const int length = 2 * (n - row) - 1;
    for (int step = 0; step < length; ++step) {
      const int k = row % 2 == 0 ? step : length - 1 - step, column = k / 2;
      const double shift = k % 2 == 0 ? 1.0 / 3 : 2.0 / 3, b1 = (column + shift) / n, b2 = (row + shift) / n;
      pattern.push_back({1 - b1 - b2, b1, b2});
    }
  }
  return pattern;
}

/// The point at `t` in [0, 1] along the side from corner `side` to the next.
inline Barycentric point_on_side(int side, double t) {
  Barycentric b{};
  b[side] = 1 - t;
  b[next_corner(side)] = t;
  return b;
}

/// Uniformly random points of a face.
inline std::vector<Barycentric> random_pattern(std::size_t size, Random& random) {
  std::vector<Barycentric> pattern(size);
  for (Barycentric& b : pattern) {
    const double s = random.uniform();
    b = fold_into_face(s, random.uniform());
  }
  return pattern;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASIS_SAMPLE_PATTERNS_H
