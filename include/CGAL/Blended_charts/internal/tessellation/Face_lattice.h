// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_FACE_LATTICE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_FACE_LATTICE_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/basis/face_domain.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/limits.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// \throws Invalid_parameter if `faces` faces cannot be split into `segments` per edge.
inline void check_segments(int segments, std::size_t faces) {
  if (segments < 1 || segments > limits::segments)
    throw Invalid_parameter(
        message("the number of segments is ", segments, ", but must lie between 1 and ", limits::segments));
  if (faces * segments * segments > limits::tessellation_faces)
    throw Invalid_parameter(message(segments, " segments would give ", faces * segments * segments,
                                    " triangles, but the limit is ", limits::tessellation_faces));
}

/// The points `(n - i - j, i, j) / n` of a face, and the `n^2` triangles between them.
struct Face_lattice {
  explicit Face_lattice(int segments) : n(segments) {
    for (int j = 0; j <= n; ++j)
      for (int i = 0; i + j <= n; ++i) {
        points.push_back({double(n - i - j) / n, double(i) / n, double(j) / n});
        if (i + j < n)
          triangles.push_back({index(i, j), index(i + 1, j), index(i, j + 1)});
        if (i + j < n - 1)
          triangles.push_back({index(i + 1, j), index(i + 1, j + 1), index(i, j + 1)});
      }
  }

  Index index(int i, int j) const { return j * (2 * n + 3 - j) / 2 + i; }

  /// The point that is `k` steps along the side from corner `side` to the next.
  Index on_side(int side, int k) const {
    return side == 0 ? index(k, 0) : side == 1 ? index(n - k, k) : index(0, n - k);
  }

  int n;
  std::vector<Barycentric> points;
  std::vector<Face> triangles;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_FACE_LATTICE_H
