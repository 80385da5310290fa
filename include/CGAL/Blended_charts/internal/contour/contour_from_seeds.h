// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_FROM_SEEDS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_FROM_SEEDS_H

#include <CGAL/Blended_charts/internal/contour/Grid.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/target/Field.h>

namespace CGAL::Blended_charts::internal {

/// The parts of a field's zero set that pass through the cells of `seeds`, with normals toward positive
/// values. They end where the field is not a number, so the result may be pinched at its border.
Triangles contour_from_seeds(const Field& field, const Grid& grid, Span<const Vec3> seeds);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/contour/contour_from_seeds_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_FROM_SEEDS_H
