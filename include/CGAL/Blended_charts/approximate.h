// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_APPROXIMATE_H
#define CGAL_BLENDED_CHARTS_APPROXIMATE_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Fit_progress.h>
#include <CGAL/Blended_charts/Solver.h>
#include <CGAL/Blended_charts/internal/mesh/assign_triangles.h>
#include <CGAL/Blended_charts/internal/proxy/approximate.h>
#include <CGAL/Blended_charts/internal/proxy/target_of.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsProxy
/// Turns a shape into a smooth surface in one call: it makes a proxy that suits the surface, and fits the
/// surface on it.
///
/// Without a tolerance, the proxy has the faces that are asked for, and a mesh with no more is its own proxy.
/// With a tolerance, the proxy starts coarse and is refined where needed, until the largest distance, both
/// ways, is within it. That distance is a measurement on dense samples and on every vertex of the input, not
/// a proof. If the faces run out first, the best surface is returned with `tolerance_met` false. With a
/// tolerance, the weights of the normals, the folds and the borders have higher defaults.
///
/// The result does not depend on the number of threads. If the call throws, `proxy` is as it was.
///
/// \tparam Input a triangle `FaceGraph`, `Indexed_triangles`, or one of the package's targets. Wrap a plain
/// function in a `Bounded_function`.
/// \tparam TriangleMesh a `MutableFaceGraph` or `Indexed_triangles`
///
/// \param input the shape, a manifold with or without borders
/// \param proxy the mesh that the proxy replaces; it must outlive the surface
/// \param np_in an optional sequence of named parameters: those below; `degree`, `blending`,
/// `parameterization` and `patch_scale` as for `Blended_chart_surface`; `crease_angle` and the property maps
/// of the input as for `make_proxy()`; and those of `fit_to_implicit()`, which hold for each fit but the
/// quick trials \cgalNamedParamsBegin
///   \cgalParamNBegin{number_of_faces}
///     \cgalParamDescription{the faces of the proxy; with a tolerance the most that it may have}
///     \cgalParamType{an integer from 1 to `limits::proxy_faces`}
///     \cgalParamDefault{500; with a tolerance 20000}
///   \cgalParamNEnd
///   \cgalParamNBegin{tolerance}
///     \cgalParamDescription{the largest distance between the surface and the input that is allowed}
///     \cgalParamType{a positive number in the units of the input}
///     \cgalParamDefault{none: the fit aims at the mean distance}
///   \cgalParamNEnd
///   \cgalParamNBegin{initial_proxy}
///     \cgalParamDescription{the proxy to use; with a tolerance the one to start from}
///     \cgalParamType{a triangle `FaceGraph` or `Indexed_triangles`; `std::cref()` saves a copy}
///     \cgalParamDefault{one is made from the input}
///   \cgalParamNEnd
///   \cgalParamNBegin{adapt_to_fit}
///     \cgalParamDescription{whether trial fits move faces to where they are needed; if not the proxy is that of `make_proxy()`; it has no effect with a tolerance}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{`true`}
///   \cgalParamNEnd
///   \cgalParamNBegin{visitor}
///     \cgalParamDescription{is called after each iteration of each such fit; if it returns `false` the best surface so far is returned}
///     \cgalParamType{a callable on `Fit_progress` that returns `bool` or nothing}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
/// \param np_out an optional sequence of named parameters on the proxy, as for `make_proxy()`
///
/// \returns an `Approximation` with a `Blended_chart_surface` over `proxy`
/// \throws Invalid_parameter if a parameter is out of range, or the faces are too few for the topology.
/// \throws Invalid_mesh if the input is empty, has no area or is not a triangulated manifold, or if it has no
/// orientation and `proxy` is a `FaceGraph`.
/// \throws Invalid_target if a function throws or is not finite.
template <class Input, class TriangleMesh, class NamedParametersIn = parameters::Default_named_parameters,
          class NamedParametersOut = parameters::Default_named_parameters>
auto approximate(const Input& input, TriangleMesh& proxy,
                 const NamedParametersIn& np_in = CGAL::parameters::default_values(),
                 const NamedParametersOut& np_out = CGAL::parameters::default_values()) {
  using Surface = Blended_chart_surface<TriangleMesh, internal::Blending_of<NamedParametersIn>,
                                        internal::Parameterization_of<NamedParametersIn>,
                                        internal::Point_map_of<TriangleMesh, NamedParametersOut>>;
  const internal::Approximation_options options =
      internal::read_approximation_options<typename Surface::Point_3>(np_in);
  std::optional<Approximation<internal::Surface_core>> made;
  internal::with_threads(options.fit.threads,
                         [&] { made = internal::approximate(*internal::target_of(input, np_in), options); });
  internal::assign_triangles(made->surface.proxy(), proxy, np_out);
  return Approximation<Surface>{
      internal::Access::make<Surface>(std::move(made->surface), proxy, internal::point_map_of(proxy, np_out)),
      std::move(made->report)};
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_APPROXIMATE_H
