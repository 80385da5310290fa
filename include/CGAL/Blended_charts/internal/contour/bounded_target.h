// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_H

#include <CGAL/Blended_charts/internal/contour/Boxed_field.h>
#include <CGAL/Blended_charts/internal/contour/Capped_field.h>
#include <CGAL/Blended_charts/internal/contour/Contoured_target.h>
#include <CGAL/Blended_charts/internal/contour/Part_selector.h>
#include <CGAL/Blended_charts/internal/contour/contour.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/target/to_field.h>

#include <CGAL/Simple_cartesian.h>

#include <functional>
#include <memory>
#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts::internal {

struct Bounded_target {
  std::shared_ptr<const Target> target;
  Selection_report selection;
};

/// A level set of `field` in `box`, with its mesh.
inline Bounded_target bounded_target(std::shared_ptr<const Field> field, const Box& box,
                                     const Contour_options& options) {
  field = std::make_shared<Boxed_field>(std::move(field), box, options.iso_value.value_or(0));
  Triangles mesh = contour(*field, box, options);
  if (options.closes && !Adjacency(mesh).is_closed()) {
    const auto capped = std::make_shared<Capped_field>(std::move(field), box, mesh);
    mesh = contour(*capped, capped->outer_box(), options);
    field = capped;
  }
  const Selection_report selection = select_mesh_parts(mesh, options.parts);
  return {std::make_shared<Contoured_target>(std::move(field), std::move(mesh)), selection};
}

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

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_H
