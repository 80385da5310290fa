// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_H

#include <CGAL/Blended_charts/internal/contour/Contour_options.h>
#include <CGAL/Blended_charts/internal/contour/Grid.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/target/Field.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

struct Contour {
  Triangles mesh;
  /// The grid of the large parts. Small parts and thin features have finer ones.
  Grid grid;
  /// Whether it is known that no zero lies more than a cell from the mesh.
  bool is_complete = false;
  /// Points within the thin features that were found, but could not be traced.
  std::vector<Vec3> missed_points = {};
};

/// The zeros of `field` in `box` as a manifold, with normals toward positive values, a border on the walls
/// and corners on their edges. The iso value is already subtracted from `field`, and serves only for
/// messages.
Contour contour(const Field& field, const Box& box, const Contour_options& options = {});

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/contour/contour_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_H
