// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_FACE_CELL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_FACE_CELL_H

#include <CGAL/Blended_charts/internal/basis/face_domain.h>

#include <array>
#include <cmath>

namespace CGAL::Blended_charts::internal {

/// One of the `4^depth` equal triangles into which halving the sides cuts a face. In steps of `side()`, the
/// last two barycentric coordinates of its corners are `(i, j)`, `(i + sign, j)` and `(i, j + sign)`.
struct Face_cell {
  /// Barycentric coordinates in such steps.
  using Lattice_point = std::array<int, 3>;

  int depth = 0, i = 0, j = 0, sign = 1;

  /// In edges of the face, which is taken to be equilateral.
  double side() const { return 1.0 / (1 << depth); }
  double circumradius() const { return side() / sqrt3; }

  Lattice_point corner(int k) const {
    const int first = i + (k == 1 ? sign : 0), second = j + (k == 2 ? sign : 0);
    return {(1 << depth) - first - second, first, second};
  }

  /// The place in the face of the point with the coordinates `b` in the cell.
  Barycentric at(const Barycentric& b) const {
    const double first = side() * (i + sign * b[1]), second = side() * (j + sign * b[2]);
    return {1 - first - second, first, second};
  }
  Barycentric centre() const { return at({1.0 / 3, 1.0 / 3, 1.0 / 3}); }

  /// The child at corner `k`, or for 3 the middle one.
  Face_cell child(int k) const {
    return {depth + 1, 2 * i + (k % 2 == 1 ? sign : 0), 2 * j + (k >= 2 ? sign : 0), k == 3 ? -sign : sign};
  }

  /// The cell that holds this one, at a depth that is no greater.
  Face_cell ancestor(int level) const {
    const int size = 3 << (depth - level), first = 3 * i + sign, second = 3 * j + sign;
    return first % size + second % size < size ? Face_cell{level, first / size, second / size, 1}
                                               : Face_cell{level, first / size + 1, second / size + 1, -1};
  }

  /// The corner of the face that is a corner of the cell, or -1. \pre `depth > 0`
  int vertex() const {
    const int last = (1 << depth) - 1;
    return sign < 0 ? -1 : i == 0 && j == 0 ? 0 : i == last ? 1 : j == last ? 2 : -1;
  }

  /// The least and the greatest distance of its points from corner `c` of the face.
  std::array<double, 2> distances_from(int c) const {
    // No side of a cell has its nearest point to a corner of the face other than at an end or at its middle.
    int least = 4 << (2 * depth), greatest = 0;
    for (int k = 0; k < 3; ++k) {
      const Lattice_point p = corner(k), q = corner((k + 1) % 3);
      const int x = p[(c + 1) % 3], y = p[(c + 2) % 3], s = x + q[(c + 1) % 3], t = y + q[(c + 2) % 3];
      least = (std::min)({least, 4 * (x * x + x * y + y * y), s * s + s * t + t * t});
      greatest = (std::max)(greatest, 4 * (x * x + x * y + y * y));
    }
    return {side() / 2 * std::sqrt(least), side() / 2 * std::sqrt(greatest)};
  }
};

/// The depth beyond which the squares in `Face_cell::distances_from()` would overflow.
inline constexpr int deepest_cell = 14;

/// The corners of a face in the plane in which it is equilateral. Derivatives are by these coordinates.
inline constexpr std::array<std::array<double, 2>, 3> plane_corners{{{0, 0}, {1, 0}, {0.5, sqrt3 / 2}}};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_FACE_CELL_H
