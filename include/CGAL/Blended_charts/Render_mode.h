// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_RENDER_MODE_H
#define CGAL_BLENDED_CHARTS_RENDER_MODE_H

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// What `render()` shows.
enum class Render_mode {
  /// The surface under soft light.
  shaded,
  /// The unit normal `n` as the colour `(n + 1) / 2`.
  normals,
  /// The mean curvature, with a colour bar.
  curvature,
  /// The reflection of parallel lights. The stripes break where the normal jumps, and kink where the
  /// curvature does.
  zebra,
  /// The distance to a target, with a colour bar.
  error,
  /// The unblended patches, in several colours.
  patches,
  /// The proxy with its edges.
  proxy,
  /// The Gaussian curvature, with a colour bar.
  gaussian_curvature,
  /// The `regions()` with their outlines, in a colour for each kind, with a legend. What is free-form is
  /// grey.
  regions
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_RENDER_MODE_H
