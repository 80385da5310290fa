// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_WRITE_MESH_H
#define CGAL_BLENDED_CHARTS_IO_WRITE_MESH_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/tessellation/read_tessellation_options.h>
#include <CGAL/Blended_charts/internal/writers/mesh_files.h>

#include <string>
#include <utility>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Tessellates a surface and writes it, whole or not at all, in the format that the extension names: `.off`,
/// `.obj`, `.ply`, `.stl`, `.vtu` or `.msh`. OBJ, PLY and VTU carry the exact normals, two along a crease.
/// PLY and VTU also carry the curvatures and the location of each vertex. MSH has one curved triangle for
/// each face of the proxy, or with a `size` for each even triangle. MSH, VTU, OBJ and text STL keep the
/// `named_boundaries()`. OBJ, PLY and STL name the frame of the surface's `coordinate_system()`. \ref formats
/// has the details.
///
/// With a size or a tolerance, the triangles of a sound surface are refined until they are free of
/// intersections, by exact predicates on the coordinates as they are written.
///
/// \param path the file
/// \param surface the surface
/// \param np optional named parameters
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{segments}
///     \cgalParamDescription{the segments along each edge of the proxy; for MSH the order of the triangles (1 to 5)}
///     \cgalParamType{`int`}
///     \cgalParamDefault{8; for MSH 2}
///   \cgalParamNEnd
///   \cgalParamNBegin{size}
///     \cgalParamDescription{in place of `segments`: the length of the edges of even triangles; with a `tolerance`, they are shorter where that asks; MSH takes `segments` too}
///     \cgalParamType{a number or a `Length`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{tolerance}
///     \cgalParamDescription{in place of `segments`: how far the triangles may be from the surface; for MSH only with a `size`, and it then holds for the flat triangles between the corners}
///     \cgalParamType{a number or a `Length`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{use_binary_mode}
///     \cgalParamDescription{whether PLY and STL are binary}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{`true`; but STL is text if its floats would lose more than 1e-6 of the diagonal}
///   \cgalParamNEnd
///   \cgalParamNBegin{self_intersection_visitor}
///     \cgalParamDescription{is given the centre of each triangle that intersects another as it is written; for MSH only with a `size`}
///     \cgalParamType{a callable on `std::array<double, 3>`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws File_error if the extension is unknown or the file cannot be written.
/// \throws Invalid_parameter if a parameter is out of range.
template <class Mesh, class Blending, class Parameterization, class PointMap,
          class NamedParameters = parameters::Default_named_parameters>
void write_mesh(const std::string& path,
                const Blended_chart_surface<Mesh, Blending, Parameterization, PointMap>& surface,
                const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::tessellation, internal::tag::use_binary_mode,
                           internal::tag::self_intersection_visitor, internal::names::threads>(np);
  std::optional<bool> is_binary;
  internal::read_parameter<internal::tag::use_binary_mode>(np, is_binary);
  internal::with_threads_of(np, [&] {
    internal::export_surface(path, internal::Access::core(surface), internal::read_tessellation_options(np),
                             is_binary);
  });
}

/// \ingroup PkgBlendedChartsIO
/// Writes a triangle mesh, such as a proxy, in the same formats. Vertices, faces and corners keep their
/// order.
///
/// \param path the file
/// \param mesh a triangle `FaceGraph` or `Indexed_triangles`
/// \param np optional named parameters
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{use_binary_mode}
///     \cgalParamDescription{whether PLY and STL are binary}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{as for a surface}
///   \cgalParamNEnd
///   \cgalParamNBegin{coordinate_system}
///     \cgalParamDescription{what the coordinates mean; it is written as that of a surface is}
///     \cgalParamType{`Coordinate_system`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_point_map}
///     \cgalParamDescription{the points of `mesh`}
///     \cgalParamType{a `ReadablePropertyMap` from vertices to points}
///     \cgalParamDefault{the mesh's own}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// \throws File_error if the extension is unknown or the file cannot be written.
/// \throws Invalid_mesh if the mesh is empty or has a face that is no triangle.
template <class Mesh, class NamedParameters = parameters::Default_named_parameters>
void write_mesh(const std::string& path, const Mesh& mesh,
                const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::use_binary_mode, internal::tag::coordinate_system>(np);
  Coordinate_system system;
  internal::read_parameter<internal::tag::coordinate_system>(np, system);
  std::optional<bool> is_binary;
  internal::read_parameter<internal::tag::use_binary_mode>(np, is_binary);
  internal::export_triangles(path, internal::to_triangles(mesh, np), is_binary, internal::checked(system));
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_WRITE_MESH_H
