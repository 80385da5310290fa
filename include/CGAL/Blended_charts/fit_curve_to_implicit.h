// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_FIT_CURVE_TO_IMPLICIT_H
#define CGAL_BLENDED_CHARTS_FIT_CURVE_TO_IMPLICIT_H

#include <CGAL/Blended_charts/Blended_chart_curve.h>
#include <CGAL/Blended_charts/Fit_progress.h>
#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/internal/curve/Extruded_function.h>
#include <CGAL/Blended_charts/internal/curve/fit_curve.h>
#include <CGAL/Blended_charts/internal/fit/read_fit_options.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/query/to_target.h>

#include <type_traits>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsCurves
/// Moves `curve` onto the zeros of `function` by damped Gauss–Newton steps, from its present coefficients. A
/// step that makes things worse is not taken, and each takes time in proportion to the number of segments.
/// The ends of an open curve stay abreast of those of its polyline.
///
/// \param curve the curve, whose polyline should lie near the zeros and have a vertex at each sharp turn
/// \param function callable on a `Point_2`, and asked from one thread. It need not be a distance. A member
/// `gradient(point)` that returns a `Vector_2` is used if there is one, and else differences are.
/// \param np an optional sequence of named parameters among those below
///
/// \cgalNamedParamsBegin
///   \cgalParamNBegin{number_of_iterations}
///     \cgalParamDescription{the most steps to try; with none the curve is only measured}
///     \cgalParamType{`int`}
///     \cgalParamDefault{100}
///   \cgalParamNEnd
///   \cgalParamNBegin{is_unsigned}
///     \cgalParamDescription{whether `function` only touches zero; the distance to an open curve does}
///     \cgalParamType{`bool`}
///     \cgalParamDefault{found from its values near the curve}
///   \cgalParamNEnd
///   \cgalParamNBegin{normal_weight}
///     \cgalParamDescription{the weight of the angle to the target; in mean segment lengths}
///     \cgalParamType{`double`}
///     \cgalParamDefault{0.03}
///   \cgalParamNEnd
///   \cgalParamNBegin{curvature_weight}
///     \cgalParamDescription{the weight of the error of curvature; in squared mean segment lengths. An unsigned function gets none.}
///     \cgalParamType{`double`}
///     \cgalParamDefault{0.01}
///   \cgalParamNEnd
///   \cgalParamNBegin{fold_weight}
///     \cgalParamDescription{the weight of the term that keeps the curve from running back}
///     \cgalParamType{`double`}
///     \cgalParamDefault{0.3}
///   \cgalParamNEnd
///   \cgalParamNBegin{visitor}
///     \cgalParamDescription{is called after each step; it stops the fit by returning `false`}
///     \cgalParamType{callable on a `Fit_progress`}
///     \cgalParamDefault{none}
///   \cgalParamNEnd
/// \cgalNamedParamsEnd
///
/// \returns a report in which lengths stand for areas, segments for faces, and z is zero. Distances run from
/// the curve to the target, and are estimated as the function's value over its slope.
///
/// \throws Invalid_target if `function` throws, is not finite or has no slope.
/// \throws Invalid_parameter if a named parameter is out of range, or asks for `Solver::adam`.
template <class Point, class BlendingFunction, class Function,
          class NamedParameters = parameters::Default_named_parameters>
Fit_report fit_to_implicit(Blended_chart_curve<Point, BlendingFunction>& curve, const Function& function,
                           const NamedParameters& np = CGAL::parameters::default_values()) {
  namespace tag = internal::tag;
  internal::warn_of_unread<tag::number_of_iterations, tag::is_unsigned, tag::normal_weight,
                           tag::curvature_weight, tag::fold_weight, tag::solver, tag::visitor>(np);
  static_assert(std::is_invocable_v<const Function&, const Point&>,
                "the target of a curve must be callable, as const, on the Point_2 of the curve");
  using Extruded = internal::Extruded_function<Point, Function>;
  using Point_3 = typename Extruded::Point_3;
  const Extruded extruded{function};
  return internal::fit_curve(internal::Access::core(curve),
                             *internal::to_target<Point_3>(extruded, CGAL::parameters::default_values()),
                             internal::read_fit_options<Point_3>(np));
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_FIT_CURVE_TO_IMPLICIT_H
