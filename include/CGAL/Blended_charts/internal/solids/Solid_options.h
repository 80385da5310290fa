// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_SOLID_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_SOLID_OPTIONS_H

#include <CGAL/Blended_charts/Length.h>
#include <CGAL/Blended_charts/internal/caps/crop_box_of.h>
#include <CGAL/Blended_charts/internal/contour/Part_choice.h>

#include <optional>

namespace CGAL::Blended_charts::internal {

/// How a mesh is made into a solid, or into a piece of one.
struct Solid_options {
  std::optional<Box> crop_box = {};
  bool closes = false, wraps = false;
  /// That of the fit which is to follow a wrap.
  std::optional<Length> tolerance = {};
  Part_choice parts = {};

  bool changes_shape() const { return crop_box || closes || wraps; }

  template <class NamedParameters>
  static Solid_options from(const NamedParameters& np) {
    Solid_options options{crop_box_of(np)};
    read_parameter<tag::close_borders>(np, options.closes);
    read_parameter<tag::wrap>(np, options.wraps);
    read_parameter<tag::tolerance>(np, options.tolerance);
    options.parts = Part_choice::from(np);
    return options;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_SOLID_OPTIONS_H
