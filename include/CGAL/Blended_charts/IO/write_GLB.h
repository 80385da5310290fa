// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_WRITE_GLB_H
#define CGAL_BLENDED_CHARTS_IO_WRITE_GLB_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/tessellation/read_tessellation_options.h>
#include <CGAL/Blended_charts/internal/writers/sample_surface.h>
#include <CGAL/Blended_charts/internal/writers/write_glb.h>
#include <CGAL/Blended_charts/internal/writers/written_tessellation.h>

#include <string>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Tessellates a surface and writes it as binary glTF, whole or not at all, with the exact normals, two along
/// a crease. If the surface has a unit, its node scales that to the metres of glTF. It needs tinygltf: link
/// `Blended_charts::GLB`.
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
///     \cgalParamDescription{the segments along each edge of the proxy}
///     \cgalParamType{`int`}
///     \cgalParamDefault{8}
///   \cgalParamNEnd
///   \cgalParamNBegin{size}
///     \cgalParamDescription{in place of `segments`: the length of the edges of even triangles; with a `tolerance`, they are shorter where that asks}
///     \cgalParamType{a number or a `Length`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{tolerance}
///     \cgalParamDescription{in place of `segments`: how far the triangles may be from the surface}
///     \cgalParamType{a number or a `Length`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{self_intersection_visitor}
///     \cgalParamDescription{is given the centre of each triangle that intersects another as it is written}
///     \cgalParamType{a callable on `std::array<double, 3>`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws File_error if the file cannot be written.
/// \throws Invalid_parameter if a parameter is out of range.
template <class Mesh, class Blending, class Parameterization, class PointMap,
          class NamedParameters = parameters::Default_named_parameters>
void write_GLB(const std::string& path,
               const Blended_chart_surface<Mesh, Blending, Parameterization, PointMap>& surface,
               const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::tessellation, internal::tag::self_intersection_visitor,
                           internal::names::threads>(np);
  const internal::Surface_core& core = internal::Access::core(surface);
  const auto as_stored = [](internal::Triangles& mesh) {
    internal::round_to_floats(mesh, internal::glb_origin(mesh));
  };
  internal::Output_file file(path);
  internal::Export_mesh model = internal::with_threads_of(np, [&] {
    return internal::sample_surface(
        core, internal::written_tessellation(core, internal::read_tessellation_options(np), as_stored));
  });
  model.system = core.coordinate_system();
  internal::write_glb(file, model);
  file.commit();
}

/// \ingroup PkgBlendedChartsIO
/// Writes a triangle mesh, such as a proxy, as binary glTF without normals.
///
/// \param path the file
/// \param mesh a triangle `FaceGraph` or `Indexed_triangles`
/// \param np optional named parameters
///
/// \cgalNamedParamsBegin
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
/// \throws File_error if the file cannot be written.
/// \throws Invalid_mesh if the mesh is empty or has a face that is no triangle.
template <class Mesh, class NamedParameters = parameters::Default_named_parameters>
void write_GLB(const std::string& path, const Mesh& mesh,
               const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::coordinate_system>(np);
  Coordinate_system system;
  internal::read_parameter<internal::tag::coordinate_system>(np, system);
  internal::Export_mesh model{internal::to_triangles(mesh, np)};
  model.system = internal::checked(system);
  internal::Output_file file(path);
  internal::write_glb(file, model);
  file.commit();
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_WRITE_GLB_H
