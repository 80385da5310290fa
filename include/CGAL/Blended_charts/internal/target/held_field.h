// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_HELD_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_HELD_FIELD_H

#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/target/to_field.h>

#include <CGAL/Simple_cartesian.h>

#include <functional>
#include <memory>
#include <type_traits>

namespace CGAL::Blended_charts::internal {

template <class Result, class Argument>
std::decay_t<Argument> argument_of(const std::function<Result(Argument)>&);

/// The point type that a function takes, if it has only one signature.
template <class Function, class = void>
struct Point_of_function {
  using type = Simple_cartesian<double>::Point_3;
};
template <class Function>
struct Point_of_function<Function,
                         std::void_t<decltype(argument_of(std::function(std::declval<Function>())))>> {
  using type = decltype(argument_of(std::function(std::declval<Function>())));
};

template <class Function, class NamedParameters>
using Point_for = typename Parameter_type<
    tag::geom_traits, NamedParameters,
    typename Kernel_traits<typename Point_of_function<std::decay_t<Function>>::type>::Kernel>::Point_3;

/// A field that holds a copy of `function`.
template <class Function, class NamedParameters>
std::shared_ptr<const Field> held_field(const Function& function, const NamedParameters& np) {
  return to_field<Point_for<Function, NamedParameters>, true>(function, np);
}

/// A field that refers to `function`.
template <class Function, class NamedParameters>
std::shared_ptr<const Field> held_field(const std::reference_wrapper<Function>& function,
                                        const NamedParameters& np) {
  return to_field<Point_for<Function, NamedParameters>>(function.get(), np);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_HELD_FIELD_H
