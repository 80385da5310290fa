// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_APPROXIMATE_H
#define CGAL_BLENDED_CHARTS_APPROXIMATE_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Fit_progress.h>
#include <CGAL/Blended_charts/Solver.h>
#include <CGAL/Blended_charts/internal/approximation/approximate.h>
#include <CGAL/Blended_charts/internal/approximation/read_approximation_options.h>
#include <CGAL/Blended_charts/internal/approximation/target_of.h>
#include <CGAL/Blended_charts/internal/mesh/assign_triangles.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/target/check_shape.h>

#include <memory>
#include <optional>
#include <type_traits>

namespace CGAL::Blended_charts {

namespace internal {

template <class Input, class TriangleMesh, class NamedParametersIn, class NamedParametersOut>
auto approximate_into(const Input& input, TriangleMesh& proxy, const NamedParametersIn& np_in,
                      const NamedParametersOut& np_out) {
  warn_of_unread<names::surface, names::fit, tag::number_of_faces, tag::tolerance, tag::smoothing,
                 tag::initial_proxy, tag::adapt_to_fit, tag::primitives, Input_maps<Input>>(np_in);
  warn_of_unread<names::output_maps<TriangleMesh>>(np_out);
  check_shape<Input>();
  using Surface = Blended_chart_surface<TriangleMesh, Blending_of<NamedParametersIn>,
                                        Parameterization_of<NamedParametersIn>,
                                        Point_map_of<TriangleMesh, NamedParametersOut>>;
  std::optional<Approximation<Surface_core>> made;
  if constexpr (is_shape<Input>)
    made = with_threads_of(np_in, [&] {
      const std::shared_ptr<const Target> target = target_of(input, np_in);
      return internal::approximate(
          *target, read_approximation_options<typename Surface::Point_3>(np_in, diagonal_of(input, *target)));
    });
  assign_triangles(made->surface.proxy(), proxy, np_out);
  return Approximation<Surface>{
      Access::make<Surface>(std::move(made->surface), proxy, point_map_of(proxy, np_out)),
      std::move(made->report)};
}

} // namespace internal

/// \ingroup PkgBlendedChartsProxy
/// Turns a shape into a smooth surface in one call: it makes a proxy that suits the surface, and fits the
/// surface on it. The surface owns that proxy, so it can be returned and stored freely:
/// `auto [surface, report] = approximate<Mesh>(input);`
///
/// Without a tolerance, the proxy has the faces that are asked for, and a mesh with no more is its own proxy.
/// If no number is given, it has 500 faces, or as many more as the topology, the creases and a sound result
/// need; for an image, those that bring the mean distance within half a voxel.
///
/// With a tolerance, the proxy is refined where needed and coarsened where there is room, until the largest
/// distance, both ways, is within it. For a mesh, the report's `distance_bound` is a \ref proof "proven"
/// bound on that distance. If the faces run out first, the best surface is returned with `tolerance_met`
/// false. With a tolerance, the weights of the normals, the folds and the borders have higher defaults.
///
/// A fit that goes on from another takes at most two thirds of `number_of_iterations`. Distances are always
/// measured against the input, whatever the `smoothing`. The result does not depend on the number of threads.
///
/// \tparam TriangleMesh the type of the proxy, which must be named: a `MutableFaceGraph` or `Indexed_triangles`
/// \tparam Input a triangle `FaceGraph`, `Indexed_triangles`, or one of the package's targets. Wrap a plain
/// function in a `Bounded_function`.
///
/// \param input the shape, a manifold with or without borders
/// \param np an optional sequence of named parameters: those below; `degree`, `blending`,
/// `parameterization` and `patch_scale` as for `Blended_chart_surface`; `crease_angle` and the property maps
/// of the input as for `make_proxy()`; and those of `fit_to_implicit()`, which hold for each fit but the
/// quick trials
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{number_of_faces}
///     \cgalParamDescription{the faces of the proxy; with a tolerance the most that it may have}
///     \cgalParamType{an integer from 1 to `limits::proxy_faces`}
///     \cgalParamDefault{found as above; with a tolerance 20000}
///   \cgalParamNEnd
///   \cgalParamNBegin{tolerance}
///     \cgalParamDescription{the largest distance between the surface and the input that is allowed}
///     \cgalParamType{a positive number in the units of the input; or a `Length`}
///     \cgalParamDefault{none: the fit aims at the mean distance}
///   \cgalParamNEnd
///   \cgalParamNBegin{smoothing}
///     \cgalParamDescription{detail smaller than this length counts as noise; zero follows the input}
///     \cgalParamType{a number in the units of the input that is not negative; or a `Length`}
///     \cgalParamDefault{found from the data}
///   \cgalParamNEnd
///   \cgalParamNBegin{initial_proxy}
///     \cgalParamDescription{the proxy to use; with a tolerance the one to start from}
///     \cgalParamType{a triangle `FaceGraph` or `Indexed_triangles`; `std::cref()` saves a copy}
///     \cgalParamDefault{one is made from the input}
///   \cgalParamNEnd
///   \cgalParamNBegin{adapt_to_fit}
///     \cgalParamDescription{whether trial fits move faces to where they are needed; if not, a given number of faces gives the proxy of `make_proxy()` where that is sound; it has no effect with a tolerance}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{`true`}
///   \cgalParamNEnd
///   \cgalParamNBegin{primitives}
///     \cgalParamDescription{whether to find the planes, cylinders, cones, spheres and tori of a machined part; they become the surface's `regions()` and their outlines its creases; the `degree` is then 3 unless given}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{`false`}
///   \cgalParamNEnd
///   \cgalParamNBegin{visitor}
///     \cgalParamDescription{is called after each iteration of each such fit; if it returns `false` the best surface so far is returned}
///     \cgalParamType{a callable on `Fit_progress` that returns `bool` or nothing}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// \returns an `Approximation` with a `Blended_chart_surface`
/// \throws Invalid_parameter if a parameter is out of range, as a `smoothing` that is negative or not finite
/// is; if the faces are too few for the topology; or if `primitives` comes with an `initial_proxy` or with a
/// degree below 2.
/// \throws Invalid_mesh if the input is empty, has no area or is not a triangulated manifold, or if it has no
/// orientation and the proxy is a `FaceGraph`.
/// \throws Invalid_target if a function throws or is not finite.
template <class TriangleMesh = void, class Input,
          class NamedParameters = parameters::Default_named_parameters,
          class = std::enable_if_t<internal::is_chain<NamedParameters>>>
auto approximate(const Input& input, const NamedParameters& np = CGAL::parameters::default_values()) {
  static_assert(!std::is_void_v<TriangleMesh>, "name the type of the proxy, as in approximate<Mesh>(input)");
  if constexpr (!std::is_void_v<TriangleMesh>) {
    const auto proxy = std::make_shared<TriangleMesh>();
    auto made = internal::approximate_into(input, *proxy, np, CGAL::parameters::default_values());
    internal::Access::proxy(made.surface) = internal::Held<TriangleMesh>(proxy);
    return made;
  }
}

/// \ingroup PkgBlendedChartsProxy
/// As the form that owns its proxy, but makes the proxy in a mesh of the caller's, whose property maps it can
/// fill and whose points can be moved later. If the call throws, `proxy` is as it was.
///
/// \param input the shape
/// \param proxy the mesh that the proxy replaces. The surface refers to it, so it must outlive the surface.
/// \param np_in an optional sequence of the named parameters of the other form
/// \param np_out an optional sequence of named parameters on the proxy, as for `make_proxy()`
///
/// \returns an `Approximation` with a `Blended_chart_surface` over `proxy`
template <class Input, class TriangleMesh, class NamedParametersIn = parameters::Default_named_parameters,
          class NamedParametersOut = parameters::Default_named_parameters,
          class = std::enable_if_t<!internal::is_chain<TriangleMesh>>>
auto approximate(const Input& input, TriangleMesh& proxy,
                 const NamedParametersIn& np_in = CGAL::parameters::default_values(),
                 const NamedParametersOut& np_out = CGAL::parameters::default_values()) {
  return internal::approximate_into(input, proxy, np_in, np_out);
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_APPROXIMATE_H
