// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_SELECT_PARTS_H
#define CGAL_BLENDED_CHARTS_SELECT_PARTS_H

#include <CGAL/Blended_charts/Selection_report.h>
#include <CGAL/Blended_charts/internal/contour/select_mesh_parts.h>
#include <CGAL/Blended_charts/internal/mesh/assign_triangles.h>
#include <CGAL/Blended_charts/internal/mesh/to_triangles.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/parameters.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// Keeps the largest connected parts of a mesh, or its outer ones. If a part goes, the others are numbered
/// anew. The targets that make their own mesh take the same parameters.
///
/// \param mesh a triangulated `MutableFaceGraph` or `Indexed_triangles`
/// \param np an optional sequence of named parameters among the ones listed below
///
/// \cgalNamedParamsBegin
/// \cgalParamNBegin{fill_cavities}
///   \cgalParamDescription{removes each part that lies wholly within another, which may have small holes}
///   \cgalParamType{`bool`}
///   \cgalParamDefault{`false`}
/// \cgalParamNEnd
/// \cgalParamNBegin{number_of_parts}
///   \cgalParamDescription{keeps so many of the remaining parts, those of the largest area}
///   \cgalParamType{a positive integer}
///   \cgalParamDefault{all}
/// \cgalParamNEnd
/// \cgalParamNBegin{vertex_point_map}
///   \cgalParamDescription{the points of the mesh}
///   \cgalParamType{a `ReadWritePropertyMap` from vertices to points}
///   \cgalParamDefault{the mesh's own}
/// \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws Invalid_parameter if the number of parts is below one.
/// \throws Invalid_mesh if the mesh is empty, or has a face that is no triangle or a point that is not
/// finite.
template <class TriangleMesh, class NamedParameters>
Selection_report select_parts(TriangleMesh& mesh, const NamedParameters& np) {
  internal::warn_of_unread<internal::names::parts, internal::names::feature_maps, internal::names::threads>(
      np);
  const internal::Part_choice choice = internal::Part_choice::from(np);
  internal::Triangles triangles = internal::to_triangles(mesh, np);
  const Selection_report report =
      internal::with_threads_of(np, [&] { return internal::select_mesh_parts(triangles, choice); });
  if (report.small_parts + report.inner_parts > 0)
    internal::assign_triangles(triangles, mesh, np);
  return report;
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_SELECT_PARTS_H
