// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INDEXED_TRIANGLES_H
#define CGAL_BLENDED_CHARTS_INDEXED_TRIANGLES_H

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// A triangle mesh as two arrays. It is accepted wherever a `FaceGraph` is, and can hold what none can: a
/// surface with no orientation, such as a Möbius strip. Its vertex and face descriptors are indices.
///
/// \tparam Point the `Point_3` of a CGAL kernel
template <class Point>
struct Indexed_triangles {
  /// The vertices.
  std::vector<Point> points;
  /// The faces, as indices into `points`.
  std::vector<std::array<std::size_t, 3>> triangles;
  /// The edges along which the surface has a crease, as pairs of indices into `points`.
  std::vector<std::array<std::size_t, 2>> sharp_edges = {};
  /// The vertices at which a crease or a border has a corner.
  std::vector<std::size_t> corners = {};
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_INDEXED_TRIANGLES_H
