// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_FIT_TO_IMPLICIT_H
#define CGAL_BLENDED_CHARTS_FIT_TO_IMPLICIT_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Fit_progress.h>
#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/Solver.h>
#include <CGAL/Blended_charts/internal/fit/fit.h>
#include <CGAL/Blended_charts/internal/fit/read_fit_options.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsFit
/// Moves `surface` onto the zeros of `target`, starting from its present coefficients. The proxy does not
/// change. The result is the same on any number of threads. The time is in proportion to the number of faces.
///
/// A weight `w` makes a term's residual count as a distance of `w` times the proxy's edge length, so the
/// weights do not depend on the scale. Zero turns a term off. Under `Solver::adam` the defaults are the
/// paper's: the distance and border terms alone, and no area weighting.
///
/// Under the default solver, a start that folds is mended first, and no step is taken that makes the surface
/// fold or cross itself. So a sound surface stays sound.
///
/// The target is followed as it is: `smoothing` is a parameter of `approximate()` only.
///
/// \param surface a `Blended_chart_surface`
/// \param target a model of `::ImplicitFunction`; it need not be a distance, and either side may be the
/// negative one
/// \param np an optional sequence of named parameters among those below
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{number_of_iterations}
///     \cgalParamDescription{the most steps to try; under Adam the passes over all samples}
///     \cgalParamType{`int`}
///     \cgalParamDefault{30; 20 under Adam}
///   \cgalParamNEnd
///   \cgalParamNBegin{visitor}
///     \cgalParamDescription{is called after each iteration; the fit stops if it returns `false`}
///     \cgalParamType{a callable on `Fit_progress` that returns `bool` or nothing}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
///   \cgalParamNBegin{solver}
///     \cgalParamDescription{the optimiser}
///     \cgalParamType{`Solver`}
///     \cgalParamDefault{`Solver::gauss_newton`}
///   \cgalParamNEnd
///   \cgalParamNBegin{samples_per_face}
///     \cgalParamDescription{the points of each face at which the target is asked; rounded up to a square or to whole batches}
///     \cgalParamType{`int`}
///     \cgalParamDefault{100; more above degree 3, and on a small proxy of a mesh; 10000 under Adam}
///   \cgalParamNEnd
///   \cgalParamNBegin{fairness}
///     \cgalParamDescription{a factor on the weight of fairness that the data give; 0 aims at distance alone. Adam has no such term.}
///     \cgalParamType{`double`}
///     \cgalParamDefault{1}
///   \cgalParamNEnd
///   \cgalParamNBegin{normal_weight}
///     \cgalParamDescription{the weight of the angle between the normals}
///     \cgalParamType{`double`}
///     \cgalParamDefault{0.01}
///   \cgalParamNEnd
///   \cgalParamNBegin{curvature_weight}
///     \cgalParamDescription{the weight of the difference of curvatures times the edge length}
///     \cgalParamType{`double`}
///     \cgalParamDefault{chosen at each step and place: it grows as the patches follow the curvature of the target, and fades where that is rough}
///   \cgalParamNEnd
///   \cgalParamNBegin{fold_weight}
///     \cgalParamDescription{the weight of the barrier against folds}
///     \cgalParamType{`double`}
///     \cgalParamDefault{0.05}
///   \cgalParamNEnd
///   \cgalParamNBegin{distortion_weight}
///     \cgalParamDescription{the weight of the strain from the flat proxy to the surface}
///     \cgalParamType{`double`}
///     \cgalParamDefault{0}
///   \cgalParamNEnd
///   \cgalParamNBegin{coverage_weight}
///     \cgalParamDescription{the factor of the distance from uncovered parts of the target; it acts with the package's own targets only}
///     \cgalParamType{`double`}
///     \cgalParamDefault{1}
///   \cgalParamNEnd
///   \cgalParamNBegin{area_weighting}
///     \cgalParamDescription{whether samples count by their area; if not all faces count alike}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{`true`}
///   \cgalParamNEnd
///   \cgalParamNBegin{border_target}
///     \cgalParamDescription{where the borders of the surface belong}
///     \cgalParamType{an unsigned `::ImplicitFunction`; or a range of points that make a polyline; or a range of segments or polylines}
///     \cgalParamDefault{the borders of the target if it is one of the package's own; else the borders are free}
///   \cgalParamNEnd
///   \cgalParamNBegin{border_weight}
///     \cgalParamDescription{a border or a crease counts as a strip of surface that is this many edge lengths wide}
///     \cgalParamType{`double`}
///     \cgalParamDefault{0.3}
///   \cgalParamNEnd
///   \cgalParamNBegin{is_unsigned}
///     \cgalParamDescription{whether the target has the same sign on both sides of its zeros}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{found from its values near the surface}
///   \cgalParamNEnd
///   \cgalParamNBegin{is_thread_safe}
///     \cgalParamDescription{whether the target may be called from several threads at once}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{the target's own `is_thread_safe` if it has one; else `false`}
///   \cgalParamNEnd
///   \cgalParamNBegin{learning_rate}
///     \cgalParamDescription{the first learning rate of Adam; it falls to a hundredth}
///     \cgalParamType{`double`}
///     \cgalParamDefault{0.001}
///   \cgalParamNEnd
///   \cgalParamNBegin{random_seed}
///     \cgalParamDescription{the seed of Adam's samples}
///     \cgalParamType{`unsigned int`}
///     \cgalParamDefault{0}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
///
/// \returns what the fit reached, measured on samples that it did not use
/// \throws Invalid_target if the target throws, is not finite, or is constant near the surface.
/// \throws Invalid_parameter if a parameter is out of range, or a closed proxy gets a border target.
template <class TriangleMesh, class BlendingFunction, class OneRingParameterization, class VertexPointMap,
          class ImplicitFunction, class NamedParameters = parameters::Default_named_parameters>
Fit_report fit_to_implicit(
    Blended_chart_surface<TriangleMesh, BlendingFunction, OneRingParameterization, VertexPointMap>& surface,
    const ImplicitFunction& target, const NamedParameters& np = CGAL::parameters::default_values()) {
  internal::warn_of_unread<internal::names::fit>(np);
  using Point = typename boost::property_traits<VertexPointMap>::value_type;
  return internal::fit(internal::Access::core(surface), *internal::to_target<Point>(target, np),
                       internal::read_fit_options<Point>(np));
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_FIT_TO_IMPLICIT_H
