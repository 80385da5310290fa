// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_SAMPLE_SURFACE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_SAMPLE_SURFACE_H

#include <CGAL/Blended_charts/internal/tessellation/Tessellation.h>
#include <CGAL/Blended_charts/internal/writers/Export_mesh.h>

namespace CGAL::Blended_charts::internal {

/// A welded tessellation with the exact normals and curvatures. Sample `v` is at vertex `v`; those for the
/// other sides of creases follow.
Export_mesh sample_surface(const Surface_core& surface, Tessellation tessellation);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/writers/sample_surface_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_SAMPLE_SURFACE_H
