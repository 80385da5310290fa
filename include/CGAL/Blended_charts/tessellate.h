// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TESSELLATE_H
#define CGAL_BLENDED_CHARTS_TESSELLATE_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/mesh/Numbering.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/query/Boundary_map.h>
#include <CGAL/Blended_charts/internal/remeshing/tessellation_of.h>
#include <CGAL/Blended_charts/internal/tessellation/assign_tessellation.h>
#include <CGAL/Blended_charts/internal/tessellation/read_tessellation_options.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// Replaces `mesh` by triangles whose vertices lie on `surface`. The result is welded, so it has the topology
/// of the proxy.
///
/// With a `size` the triangles are nearly equilateral, whatever the faces of the proxy are like. Their edges
/// follow the creases and borders, and the corners are kept. Edges are shorter than the size where those lie
/// closer together, and about tubes and ridges that are thinner than it.
///
/// \param surface a `Blended_chart_surface`
/// \param mesh a model of `MutableFaceGraph`, or `Indexed_triangles`
/// \param np an optional sequence of named parameters among those below
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{segments}
///     \cgalParamDescription{the segments per edge of the proxy; a face gives the square of this many triangles}
///     \cgalParamType{`int`}
///     \cgalParamDefault{8}
///   \cgalParamNEnd
///   \cgalParamNBegin{size}
///     \cgalParamDescription{in place of `segments`: the length of the edges of even triangles; with a `tolerance`, they are shorter where that asks}
///     \cgalParamType{a number or a `Length`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{tolerance}
///     \cgalParamDescription{in place of `segments`: how far the triangles and the surface may be from each other; triangles are then smaller where the surface bends}
///     \cgalParamType{a number or a `Length`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{split_creases}
///     \cgalParamDescription{whether each side of a crease gets vertices of its own and so its own normals}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{`false`}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_point_map}
///     \cgalParamDescription{receives the points}
///     \cgalParamType{a `WritablePropertyMap` from the vertices of `mesh` to points}
///     \cgalParamDefault{`get(CGAL::vertex_point\, mesh)`}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_normal_map}
///     \cgalParamDescription{receives the exact unit normals}
///     \cgalParamType{a `WritablePropertyMap` from the vertices of `mesh` to vectors}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_location_map}
///     \cgalParamDescription{receives each vertex's location on the proxy; see `interpolate()`}
///     \cgalParamType{a `WritablePropertyMap` from the vertices of `mesh` to the surface's `Location`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{halfedge_location_map}
///     \cgalParamDescription{receives the location of each halfedge's target in the proxy face of its own triangle; this carries properties with seams. With a `size`, triangles cross faces, and the location is on the triangle's side of any crease}
///     \cgalParamType{a `WritablePropertyMap` from the halfedges of `mesh` to the surface's `Location`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{face_tag_map}
///     \cgalParamDescription{receives the tag of each triangle's boundary among the `named_boundaries()`}
///     \cgalParamType{a `WritablePropertyMap` from the faces of `mesh` to `int`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{edge_is_constrained_map}
///     \cgalParamDescription{receives whether each edge lies on a crease}
///     \cgalParamType{a `WritablePropertyMap` from the edges of `mesh` to `bool`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_is_constrained_map}
///     \cgalParamDescription{receives whether each vertex is a corner}
///     \cgalParamType{a `WritablePropertyMap` from the vertices of `mesh` to `bool`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \throws Invalid_parameter if the result would be beyond the `limits`, `mesh` is the proxy, the size is not
/// positive or comes with `segments`, or the tolerance is not positive or cannot be met.
/// \throws Invalid_mesh if `mesh` is a `FaceGraph` and the proxy is not oriented.
template <class Surface, class TriangleMesh, class NamedParameters = parameters::Default_named_parameters>
void tessellate(const Surface& surface, TriangleMesh& mesh,
                const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::tessellation, internal::tag::split_creases,
                           internal::tag::face_tag_map, internal::names::location_maps,
                           internal::names::output_maps<TriangleMesh>, internal::names::threads>(np);
  internal::Tessellation_options options = internal::read_tessellation_options(np);
  internal::read_parameter<internal::tag::split_creases>(np, options.split_creases);
  const internal::Surface_core& core = internal::Access::core(surface);
  const internal::Tessellation tessellation =
      internal::with_threads_of(np, [&] { return internal::tessellation_of(core, options); });
  const auto normal = [&](std::size_t v) {
    return internal::evaluate_normal(core, tessellation.locations[v]);
  };
  internal::assign_tessellation(surface, tessellation, normal, mesh, np);
  if constexpr (internal::has_parameter<internal::tag::face_tag_map, NamedParameters>)
    internal::put_tags(internal::boundary_map(core).carried_to(tessellation.proxy_faces),
                       internal::Numbering<TriangleMesh>(mesh).face,
                       internal::parameter<internal::tag::face_tag_map>(np));
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TESSELLATE_H
