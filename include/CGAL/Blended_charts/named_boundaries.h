// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_NAMED_BOUNDARIES_H
#define CGAL_BLENDED_CHARTS_NAMED_BOUNDARIES_H

#include <CGAL/Blended_charts/Named_boundary.h>
#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/query/Boundary_map.h>

#include <utility>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// The named boundaries of a surface, as `IO::write_mesh()` writes them: first its `regions()`, and then a
/// wall for each part that has free-form faces. Each face is in one of them. It takes linear time.
///
/// \param surface a `Blended_chart_surface`
/// \param np an optional sequence of named parameters
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{face_tag_map}
///     \cgalParamDescription{receives the tag of each face of the proxy; `tessellate()` gives those of its triangles}
///     \cgalParamType{a `WritablePropertyMap` from the faces of the proxy to `int`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
template <class Surface, class NamedParameters = parameters::Default_named_parameters>
std::vector<Named_boundary> named_boundaries(const Surface& surface,
                                             const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::face_tag_map>(np);
  internal::Boundary_map map = internal::boundary_map(internal::Access::core(surface));
  if constexpr (internal::has_parameter<internal::tag::face_tag_map, NamedParameters>)
    internal::put_tags(map, internal::Access::numbering(surface).face,
                       internal::parameter<internal::tag::face_tag_map>(np));
  return std::move(map.boundaries);
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_NAMED_BOUNDARIES_H
