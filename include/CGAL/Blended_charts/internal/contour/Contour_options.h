// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_OPTIONS_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/base/named_parameters.h>
#include <CGAL/Blended_charts/limits.h>

#include <cmath>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// Which level set to contour, and how finely. What is not given is chosen from the data.
struct Contour_options {
  std::optional<double> iso_value = {};
  /// The cells along the longest side of the box.
  std::optional<double> resolution = {};

  template <class NamedParameters>
  static Contour_options from(const NamedParameters& np) {
    Contour_options options;
    read_parameter<tag::iso_value>(np, options.iso_value);
    read_parameter<tag::grid_resolution>(np, options.resolution);
    return options;
  }

  void check() const {
    if (iso_value && !std::isfinite(*iso_value))
      throw Invalid_parameter(message("the iso value must be finite, not ", *iso_value));
    if (resolution && !(*resolution >= 2 && *resolution <= limits::grid_resolution))
      throw Invalid_parameter(message("the grid resolution must be between 2 and ", limits::grid_resolution,
                                      ", not ", *resolution));
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOUR_OPTIONS_H
