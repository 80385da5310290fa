// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_NAMED_BOUNDARY_H
#define CGAL_BLENDED_CHARTS_NAMED_BOUNDARY_H

#include <cstddef>
#include <optional>
#include <string>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// A set of faces on which a solver can put a boundary condition: a cap, another region, or the wall of a
/// part, which is all of the part that is in no region.
struct Named_boundary {
  /// Its number in MSH and VTU files: one more than its place in `named_boundaries()`.
  int tag = 0;
  /// That of its region, such as `cap_0` or `cylinder_3`; or `wall_` and the number of its part.
  std::string name = {};
  /// The place of its part among those of `measure_parts()`.
  std::size_t part = 0;
  /// Its place in `regions()`. A wall has none.
  std::optional<std::size_t> region = {};
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_NAMED_BOUNDARY_H
