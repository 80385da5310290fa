// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_REPAIR_MESH_H
#define CGAL_BLENDED_CHARTS_REPAIR_MESH_H

#include <CGAL/Blended_charts/Repair_report.h>
#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/mesh/assign_triangles.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/repair/checked_soup.h>
#include <CGAL/Blended_charts/internal/repair/repair.h>

#include <utility>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsIO
/// Makes a triangulated manifold of a polygon soup, with no part lost. Polygons are triangulated, seams are
/// welded, faces that are there twice or have no area are removed, sheets that meet at a non-manifold edge or
/// vertex are taken apart, and each part is oriented, outward if it is closed. Holes stay as borders. A mesh
/// that needs none of this keeps the order of its vertices, faces and corners. See \ref formats.
///
/// \param points a range of the `Point_3` of a CGAL kernel
/// \param polygons a range of ranges of indices into `points`
/// \param mesh a `MutableFaceGraph` or `Indexed_triangles`, which is replaced by the result
/// \param np optional named parameters
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{vertex_point_map}
///     \cgalParamDescription{where the points of `mesh` are written}
///     \cgalParamType{a `WritablePropertyMap` from vertices to points}
///     \cgalParamDefault{the mesh's own}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// \returns what was changed
/// \throws Invalid_mesh if an index is out of range, a coordinate is not finite or no face has an area; or if
/// the surface is one-sided, like a Möbius strip, and `mesh` is not `Indexed_triangles`.
template <class PointRange, class PolygonRange, class Mesh,
          class NamedParameters = parameters::Default_named_parameters>
Repair_report repair_mesh(const PointRange& points, const PolygonRange& polygons, Mesh& mesh,
                          const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::output_maps<Mesh>>(np);
  Repair_report report;
  internal::assign_triangles(internal::repair(internal::checked_soup(points, polygons), report), mesh, np);
  return report;
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_REPAIR_MESH_H
