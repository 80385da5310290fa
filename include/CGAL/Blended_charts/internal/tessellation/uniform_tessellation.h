// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_UNIFORM_TESSELLATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_UNIFORM_TESSELLATION_H

#include <CGAL/Blended_charts/internal/tessellation/Tessellation.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline constexpr int default_segments = 8;

/// The segments per edge for about `triangles` triangles in all.
inline int segments_for(const Surface_core& surface, double triangles) {
  return std::clamp(int(std::sqrt(triangles / surface.number_of_faces())), 1, limits::segments);
}

Tessellation uniform_tessellation(const Surface_core& surface, int segments, bool split_creases = false);

/// The same from tables, which is several times as quick, but rounds otherwise than `evaluate_point()`.
Tessellation tabulated_tessellation(const Surface_core& surface, int segments);

/// The same on some `faces` alone, each with vertices of its own.
Tessellation tabulated_tessellation(const Surface_core& surface, int segments,
                                    const std::vector<Index>& faces);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_UNIFORM_TESSELLATION_H
