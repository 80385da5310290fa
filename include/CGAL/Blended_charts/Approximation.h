// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_APPROXIMATION_H
#define CGAL_BLENDED_CHARTS_APPROXIMATION_H

#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/Part_report.h>
#include <CGAL/Blended_charts/Region.h>

#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsProxy
/// What `approximate()` reached. With a tolerance, `iterations` counts the steps of all its fits.
struct Approximation_report : Fit_report {
  /// The wall time spent on the proxy. The quick trial fits that adapt it count here.
  double proxy_seconds = 0;
  /// The wall time spent on fitting and measuring; with a tolerance, in all rounds.
  double fit_seconds = 0;
  /// How far the surface may still move and keep the tolerance, which `IO::write_approximation()` spends on a
  /// smaller file. It is zero if no tolerance was asked for or met, and else
  /// positive until it is spent.
  double spare_tolerance = 0;
  /// Whether the input has sharp edges that are no creases, and so were rounded: edges that bend by over 65
  /// degrees, and are together longer than its diagonal.
  bool has_rounded_edges = false;
  /// The edges on creases of the input that were rounded, since they are mere specks, or no sound surface was
  /// found with them sharp.
  std::size_t dropped_crease_edges = 0;
  /// The standard deviation of the input's noise, as `estimate_noise()` gives it.
  double noise = 0;
  /// The length below which detail was taken for noise, as it was given or found; zero if none was.
  double smoothing = 0;
  /// The tolerance in the units of the input, if one was asked for.
  std::optional<double> tolerance = {};
  /// How far `IO::write_approximation()` may have moved the surface. `max_distance` includes it.
  double rounding = 0;
  /// The tips of cones in the input that are on no crease, and so were rounded.
  std::size_t rounded_tips = 0;
  /// The corners of the input's borders that were kept though no `crease_angle` was given.
  std::size_t border_corners = 0;
  /// With a tolerance and a mesh as the input, a proven upper bound on the Hausdorff distance between the
  /// two. It needs the default blending and parameterization, a degree of one or more, and a mesh of which
  /// nothing was made up.
  std::optional<double> distance_bound = {};
  /// The surface's regions, as `regions()` gives them.
  std::vector<Region> regions = {};
  /// The regions and caps that were found, but are left free-form since no sound surface kept their outlines.
  std::size_t unjoined_regions = 0;
  /// The area of the surface, as `measure_parts()` gives it.
  double area = 0;
  /// The volume of the solid, less its cavities, if the surface is closed and orientable.
  std::optional<double> volume = {};
  /// The connected components of the surface, each with its area and volume.
  std::vector<Surface_part> parts = {};
};

/// \ingroup PkgBlendedChartsProxy
/// The result of `approximate()`, for `auto [surface, report] = ...`.
///
/// \tparam Surface a `Blended_chart_surface`
template <class Surface>
struct Approximation {
  /// The fitted surface.
  Surface surface;
  /// What it reached.
  Approximation_report report;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_APPROXIMATION_H
