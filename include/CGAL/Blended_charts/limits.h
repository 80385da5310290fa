// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_LIMITS_H
#define CGAL_BLENDED_CHARTS_LIMITS_H

#include <cstddef>

/// \ingroup PkgBlendedChartsErrors
/// The largest values that the package accepts for a surface. `IO::limits` has those for files.
namespace CGAL::Blended_charts::limits {

/// The degree of the patches.
inline constexpr int degree = 10;
/// The faces of a proxy that the package makes or reads.
inline constexpr std::size_t proxy_faces = 1'000'000;
/// The segments per edge of a tessellation.
inline constexpr int segments = 1024;
/// The triangles of a tessellation.
inline constexpr std::size_t tessellation_faces = 100'000'000;
/// The cells along the longest side of a grid on which a function or an image is contoured.
inline constexpr int grid_resolution = 4096;
/// The characters of a formula.
inline constexpr std::size_t formula_length = 10'000;

} // namespace CGAL::Blended_charts::limits

#endif // CGAL_BLENDED_CHARTS_LIMITS_H
