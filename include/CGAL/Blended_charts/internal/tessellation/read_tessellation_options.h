// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_READ_TESSELLATION_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_READ_TESSELLATION_OPTIONS_H

#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/tessellation/Tessellation_options.h>

namespace CGAL::Blended_charts::internal {

/// Reads `segments`, `tolerance` and `size`.
template <class NamedParameters>
Tessellation_options read_tessellation_options(const NamedParameters& np) {
  static_assert(!has_parameter<tag::segments, NamedParameters> ||
                    !has_parameter<tag::tolerance, NamedParameters> ||
                    has_parameter<tag::size, NamedParameters>,
                "give either segments or a tolerance");
  Tessellation_options options;
  read_parameter<tag::segments>(np, options.segments);
  read_parameter<tag::tolerance>(np, options.tolerance);
  read_parameter<tag::size>(np, options.size);
  read_parameter<tag::self_intersection_visitor>(np, options.on_intersection);
  return options;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_READ_TESSELLATION_OPTIONS_H
