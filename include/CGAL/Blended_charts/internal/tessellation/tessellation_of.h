// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OF_H

#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/tessellation/adaptive_tessellation.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

namespace CGAL::Blended_charts::internal {

/// The tessellation that `segments` or `tolerance` asks for.
template <class NamedParameters>
Tessellation tessellation_of(const Surface_core& surface, const NamedParameters& np,
                             bool split_creases = false) {
  if constexpr (has_parameter<tag::tolerance, NamedParameters>) {
    static_assert(!has_parameter<tag::segments, NamedParameters>, "give either segments or a tolerance");
    std::optional<double> tolerance;
    read_parameter<tag::tolerance>(np, tolerance);
    if (tolerance)
      return adaptive_tessellation(surface, *tolerance, split_creases);
  }
  int segments = default_segments;
  read_parameter<tag::segments>(np, segments);
  return uniform_tessellation(surface, segments, split_creases);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_TESSELLATION_OF_H
