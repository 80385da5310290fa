// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_READ_APPROXIMATION_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_READ_APPROXIMATION_OPTIONS_H

#include <CGAL/Blended_charts/internal/approximation/Approximation_options.h>
#include <CGAL/Blended_charts/internal/fit/read_fit_options.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/parameters/check_finite_tolerance.h>
#include <CGAL/Blended_charts/internal/proxy/Proxy_options.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>

namespace CGAL::Blended_charts::internal {

/// The parameter `Tag`, if it is given, in the units of a model with that diagonal.
template <class Tag, class NamedParameters>
std::optional<double> length_parameter(const NamedParameters& np, double diagonal) {
  std::optional<Length> length;
  read_parameter<Tag>(np, length);
  return length ? std::optional(length->in_units(diagonal)) : std::nullopt;
}

/// Reads `degree` and `primitives`, which bears on it.
template <class NamedParameters>
void read_degree_and_primitives(const NamedParameters& np, Approximation_options& options) {
  // Quadratic patches need many more faces to follow a circle closely, and linear ones cannot.
  constexpr int usual_degree = 3, least_degree = 2;
  read_parameter<tag::primitives>(np, options.finds_primitives);
  if (options.finds_primitives)
    options.degree = usual_degree;
  read_parameter<tag::degree>(np, options.degree);
  checked_degree(options.degree);
  if (options.finds_primitives && options.degree < least_degree)
    throw Invalid_parameter(
        message("the degree is ", options.degree, ", but primitives need at least ", least_degree));
  if (options.finds_primitives && has_parameter<tag::initial_proxy, NamedParameters>)
    throw Invalid_parameter(
        "primitives cannot be found with an initial proxy, since the proxy must follow their outlines");
}

/// The named parameters of `approximate()`, which must outlive the result. `diagonal` is that of the input.
/// \throws Invalid_parameter if one is out of its range.
template <class Point, class NamedParameters>
Approximation_options read_approximation_options(const NamedParameters& np, double diagonal) {
  Approximation_options options;
  options.tolerance = length_parameter<tag::tolerance>(np, diagonal);
  if (options.tolerance)
    check_finite_tolerance(*options.tolerance);
  options.smoothing = length_parameter<tag::smoothing>(np, diagonal);
  if (options.smoothing && !(is_finite(*options.smoothing) && *options.smoothing >= 0))
    throw Invalid_parameter(
        message("the smoothing is ", *options.smoothing, ", but must be zero or a positive length"));
  options.faces = number_of_faces_of(np);
  if constexpr (has_parameter<tag::initial_proxy, NamedParameters>) {
    options.initial_proxy = to_triangles(parameter<tag::initial_proxy>(np));
    add_features_by_angle(*options.initial_proxy, np);
  }
  std::optional<double> crease_angle;
  read_parameter<tag::crease_angle>(np, crease_angle);
  options.finds_corners = !crease_angle && !options.initial_proxy;
  read_parameter<tag::adapt_to_fit>(np, options.adapt_to_fit);
  read_degree_and_primitives(np, options);
  read_parameter<tag::patch_scale>(np, options.patch_scale);
  options.model = make_chart_model<Blending_of<NamedParameters>, Parameterization_of<NamedParameters>>(np);
  options.fit = read_fit_options<Point>(np);
  options.fit.follows_facets = options.smoothing == 0.0;
  check(options.fit);
  return options;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_READ_APPROXIMATION_OPTIONS_H
