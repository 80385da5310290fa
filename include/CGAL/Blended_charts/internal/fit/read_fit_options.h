// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_READ_FIT_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_READ_FIT_OPTIONS_H

#include <CGAL/Blended_charts/internal/fit/Fit_options.h>
#include <CGAL/Blended_charts/internal/parameters/concurrency.h>
#include <CGAL/Blended_charts/internal/query/to_target.h>

#include <tuple>
#include <type_traits>

namespace CGAL::Blended_charts::internal {

/// The named parameters of `fit_to_implicit()`, which must outlive the result.
template <class Point, class NamedParameters>
Fit_options read_fit_options(const NamedParameters& np) {
  Fit_options options;
  read_parameter<tag::solver>(np, options.solver);
  read_parameter<tag::number_of_iterations>(np, options.iterations);
  read_parameter<tag::samples_per_face>(np, options.samples_per_face);
  read_parameter<tag::normal_weight>(np, options.normal_weight);
  read_parameter<tag::curvature_weight>(np, options.curvature_weight);
  read_parameter<tag::fold_weight>(np, options.fold_weight);
  read_parameter<tag::coverage_weight>(np, options.coverage_weight);
  read_parameter<tag::border_weight>(np, options.border_weight);
  read_parameter<tag::distortion_weight>(np, options.distortion_weight);
  read_parameter<tag::fairness>(np, options.fairness);
  read_parameter<tag::area_weighting>(np, options.area_weighting);
  read_parameter<tag::is_unsigned>(np, options.is_unsigned);
  read_parameter<tag::learning_rate>(np, options.learning_rate);
  read_parameter<tag::random_seed>(np, options.seed);
  options.threads = threads_of(np);
  if constexpr (has_parameter<tag::border_target, NamedParameters>) {
    // What was passed by value comes out of the chain as a temporary.
    constexpr bool is_temporary = !std::is_reference_v<decltype(parameter<tag::border_target>(np))>;
    options.border_target = to_curve_target<Point, is_temporary>(parameter<tag::border_target>(np), np);
  }
  if constexpr (has_parameter<tag::visitor, NamedParameters>) {
    using Given = decltype(parameter<tag::visitor>(np));
    // A visitor that came by value is copied, so that it may change; one from std::ref() is the caller's own.
    using Held = std::conditional_t<std::is_const_v<std::remove_reference_t<Given>> &&
                                        std::is_copy_constructible_v<std::decay_t<Given>>,
                                    std::decay_t<Given>, Given>;
    static_assert(std::is_invocable_v<Held&, const Fit_progress&>,
                  "a visitor must be callable on a Fit_progress");
    options.visitor =
        [held = std::tuple<Held>(parameter<tag::visitor>(np))](const Fit_progress& progress) mutable {
          if constexpr (std::is_void_v<std::invoke_result_t<Held&, const Fit_progress&>>)
            return std::get<0>(held)(progress), true;
          else
            return bool(std::get<0>(held)(progress));
        };
  }
  return options;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_READ_FIT_OPTIONS_H
