// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_CHART_H
#define CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_CHART_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/parameterization/One_ring_corner.h>

#include <array>

namespace CGAL::Blended_charts::internal {

/// All that is free to choose about a chart; the rest follows from the proxy. Files store this.
struct Chart_seed {
  /// The corner `3 f + c` in the chart's first face.
  Index corner = 0;
  /// Whether the chart turns against that face's orientation. The reference edge then leads to the corner
  /// before, and else to the one after.
  bool flipped = false;
  int quarters = 4;
};

/// Charts that meet at a crease share the curve along it: the pure powers of one of their axes.
struct Shared_axis {
  /// The number of the curve among those of the vertex, or -1 if the axis follows no crease or border.
  int curve = -1;
  /// Whether the axis runs against the curve, so that the odd powers change their sign.
  bool reversed = false;

  double sign(int power) const { return reversed && power % 2 == 1 ? -1 : 1; }
};

/// The domain of one patch: the ring of faces about a vertex, or a sector of it between creases and borders.
struct Chart {
  Index vertex = 0;
  /// Where its corners begin in the atlas's list.
  Index first = 0;
  int valence = 0;
  int quarters = 4;
  std::array<Shared_axis, 2> axis;

  bool is_sector() const { return quarters < 4; }
};

/// The place of a face's corner in its chart.
struct Chart_corner {
  Index chart = no_index;
  One_ring_corner place;
  bool flipped = false;
};

/// The barycentric coordinates of a face in the order in which the chart at corner `c` sees them.
template <class T>
std::array<T, 3> seen_from_corner(const std::array<T, 3>& b, int c, bool flipped) {
  return {b[c], b[flipped ? previous_corner(c) : next_corner(c)],
          b[flipped ? next_corner(c) : previous_corner(c)]};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_ATLAS_CHART_H
