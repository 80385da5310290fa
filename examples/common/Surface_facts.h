// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_SURFACE_FACTS_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_SURFACE_FACTS_H

#include <CGAL/Blended_charts/Named_boundary.h>
#include <CGAL/Blended_charts/Part_report.h>
#include <CGAL/Blended_charts/Region.h>

#include <array>
#include <cstddef>
#include <string>
#include <vector>

namespace bcs {

/// All that `bcs info` tells of a file.
struct Surface_facts {
  int format_version;
  bool is_compact;
  std::size_t bytes, vertices, faces, sharp_edges, corners;
  int degree;
  std::size_t coefficients;
  std::string blending, parameterization;
  std::array<double, 6> box;
  double least_radius;
  /// Empty if they are not known.
  std::string unit, frame;
  std::vector<CGAL::Blended_charts::Region> regions;
  CGAL::Blended_charts::Part_report measures;
  std::vector<CGAL::Blended_charts::Named_boundary> boundaries;

  /// A line for each fact, and tables of the parts, the caps, the other regions and the boundaries.
  std::string table() const;
  std::string json() const;
};

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_SURFACE_FACTS_H
