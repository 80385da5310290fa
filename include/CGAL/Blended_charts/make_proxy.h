// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_MAKE_PROXY_H
#define CGAL_BLENDED_CHARTS_MAKE_PROXY_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/assign_triangles.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/proxy/Proxy_options.h>
#include <CGAL/Blended_charts/internal/proxy/decimated_proxy.h>
#include <CGAL/Blended_charts/internal/target/check_shape.h>
#include <CGAL/Blended_charts/parameters.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsProxy
/// Makes a coarse triangle mesh on which a smooth surface can follow `input`.
///
/// The proxy has the topology of the input: its genus, each of its parts and each of its border loops. It
/// keeps the sharp edges, and the corners exactly. Its faces are smaller where the input bends more. A mesh
/// with no more faces than asked for is its own proxy, less the vertices that no face uses.
///
/// Time and memory are linear in the size of the input, and the result does not depend on the number of
/// threads. `approximate()` makes better proxies at more cost, since it sees where the surface fits badly.
///
/// \tparam Input a triangle `FaceGraph`, `Indexed_triangles`, or one of the package's targets. Wrap a plain
/// function in a `Bounded_function`.
/// \tparam TriangleMesh a `MutableFaceGraph` or `Indexed_triangles`
///
/// \param input the shape, a manifold with or without borders
/// \param proxy the mesh that the proxy replaces. `Indexed_triangles` also gets the sharp edges and corners.
/// \param np_in an optional sequence of named parameters, on the input; also `concurrency_tag` and
/// `number_of_threads`: see \ref threads
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{number_of_faces}
///     \cgalParamDescription{the faces of the proxy; a mesh with no border has an even number and gets one fewer if this is odd}
///     \cgalParamType{an integer from 1 to `limits::proxy_faces`}
///     \cgalParamDefault{500; or as many more as the topology and the creases need}
///   \cgalParamNEnd
///   \cgalParamNBegin{crease_angle}
///     \cgalParamDescription{edges across which the input turns by more than this many degrees are sharp; so are the vertices at which a crease or a border does}
///     \cgalParamType{a number above 0 and at most 180}
///     \cgalParamDefault{nothing is found by angle}
///   \cgalParamNEnd
///   \cgalParamNBegin{edge_is_constrained_map}
///     \cgalParamDescription{the sharp edges of a `FaceGraph`}
///     \cgalParamType{a `ReadablePropertyMap` from edges to `bool`}
///     \cgalParamDefault{no edge is sharp}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_is_constrained_map}
///     \cgalParamDescription{the corners of a mesh}
///     \cgalParamType{a `ReadablePropertyMap` from vertices to `bool`}
///     \cgalParamDefault{only vertices where creases meet or end stay in place}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_point_map}
///     \cgalParamDescription{the points of a mesh}
///     \cgalParamType{a `ReadablePropertyMap` from vertices to points}
///     \cgalParamDefault{the mesh's own}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
/// \param np_out an optional sequence of named parameters, on a proxy that is a `MutableFaceGraph`
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{edge_is_constrained_map}
///     \cgalParamDescription{receives the sharp edges; pass it on to `Blended_chart_surface`}
///     \cgalParamType{a `WritablePropertyMap` from edges to `bool`}
///     \cgalParamDefault{they are not reported}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_is_constrained_map}
///     \cgalParamDescription{receives the corners}
///     \cgalParamType{a `WritablePropertyMap` from vertices to `bool`}
///     \cgalParamDefault{they are not reported}
///   \cgalParamNEnd
///   \cgalParamNBegin{vertex_point_map}
///     \cgalParamDescription{receives the points}
///     \cgalParamType{a `WritablePropertyMap` from vertices to points}
///     \cgalParamDefault{the proxy's own}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// \throws Invalid_parameter if a parameter is out of range, or the faces are too few for the topology.
/// \throws Invalid_mesh if the input is empty, has no area or is not a triangulated manifold, or if it has no
/// orientation and `proxy` is a `FaceGraph`.
template <class Input, class TriangleMesh, class NamedParametersIn = parameters::Default_named_parameters,
          class NamedParametersOut = parameters::Default_named_parameters>
void make_proxy(const Input& input, TriangleMesh& proxy,
                const NamedParametersIn& np_in = CGAL::parameters::default_values(),
                const NamedParametersOut& np_out = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::tag::number_of_faces, internal::tag::crease_angle,
                           internal::names::threads, internal::Input_maps<Input>>(np_in);
  internal::warn_of_unread<internal::names::output_maps<TriangleMesh>>(np_out);
  internal::check_shape<Input>();
  const std::optional<std::size_t> faces = internal::number_of_faces_of(np_in);
  internal::Triangles mesh;
  if constexpr (internal::is_shape<Input>)
    internal::with_threads(internal::threads_of(np_in), [&] {
      mesh = internal::decimated_proxy(internal::dense_mesh_of(input, np_in), faces);
    });
  internal::assign_triangles(mesh, proxy, np_out);
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_MAKE_PROXY_H
