// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_TARGETS_SOLIDS_H
#define BLENDED_CHARTS_TEST_TARGETS_SOLIDS_H

#include "support/meshes.h"

#include <CGAL/Blended_charts/internal/caps/Cap.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>
#include <CGAL/Blended_charts/parameters.h>

/// What the tests of caps, fillings and wraps share.
namespace solids {

namespace BC = CGAL::Blended_charts;

inline auto closed() {
  return BC::parameters::close_borders(true);
}

inline BC::internal::Triangles mesh_of(const BC::internal::Target_handle& target) {
  return *BC::internal::Access::target(target)->mesh();
}

/// About z, from 0 to 4, with open ends.
inline support::Soup tube(double radius, int columns, int rows) {
  return support::grid(columns, rows, [&](double u, double v) {
    return support::Point(radius * std::cos(2 * support::pi * u), radius * std::sin(2 * support::pi * u),
                          4 * v);
  });
}

} // namespace solids

#endif // BLENDED_CHARTS_TEST_TARGETS_SOLIDS_H
