// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_MESH_H
#define CGAL_BLENDED_CHARTS_IO_READ_MESH_H

#include <CGAL/Blended_charts/Repair_report.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/readers/assign_soup.h>
#include <CGAL/Blended_charts/internal/readers/read_soup.h>

#include <string>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Reads a mesh from an OFF, OBJ, PLY or STL file, and repairs it as `repair_mesh()` does. \ref formats has
/// the forms that are understood.
///
/// \param path the file; its content tells the format, and failing that its extension
/// \param mesh a `MutableFaceGraph` or `Indexed_triangles`, which is replaced
/// \param np optional named parameters
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{repair}
///     \cgalParamDescription{if false: the faces must be triangles and are taken as they are}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{`true`}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_point_map}
///     \cgalParamDescription{where the points of `mesh` are written}
///     \cgalParamType{a `WritablePropertyMap` from vertices to points}
///     \cgalParamDefault{the mesh's own}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// \returns what was repaired
/// \throws File_error if the file cannot be read, is damaged or ambiguous, is past one of `IO::limits`, has
/// no face with an area, or holds a one-sided surface and `mesh` is not `Indexed_triangles`.
template <class Mesh, class NamedParameters = parameters::Default_named_parameters>
Repair_report read_mesh(const std::string& path, Mesh& mesh,
                        const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::repair, internal::names::output_maps<Mesh>>(np);
  return internal::assign_soup(path, internal::read_soup(path), mesh, np);
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_MESH_H
