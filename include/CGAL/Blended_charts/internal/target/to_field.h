// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TO_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TO_FIELD_H

#include <CGAL/Blended_charts/internal/mesh/is_mesh.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/target/Field_handle.h>
#include <CGAL/Blended_charts/internal/target/Function_field.h>

#include <memory>
#include <type_traits>

namespace CGAL::Blended_charts::internal {

/// Says in one message why `Function` is no `ImplicitFunction`.
template <class Function, class Point>
void explain_function() {
  constexpr bool never = !std::is_same_v<Function, Function>;
  if constexpr (is_mesh<Function>)
    static_assert(never, "a mesh is no ImplicitFunction: wrap it in a Mesh_distance");
  else if constexpr (is_text<Function>)
    static_assert(never, "a text is no ImplicitFunction: wrap it in a Formula");
  else if constexpr (is_range<Function>)
    static_assert(never, "a range of points is no ImplicitFunction: wrap it in a Point_set_distance");
  else if constexpr (std::is_invocable_v<const Function&, double, double, double>)
    static_assert(never, "an ImplicitFunction takes one Point_3, not three coordinates");
  else if constexpr (std::is_invocable_v<const Function&, const Point&>)
    static_assert(never, "an ImplicitFunction returns a number that is zero on the surface, and not a bool");
  else if constexpr (std::is_invocable_v<Function&, const Point&>)
    static_assert(never, "an ImplicitFunction is called as const: make operator() const, or drop mutable");
  else
    static_assert(never, "an ImplicitFunction must be callable on the Point_3 of the surface's own kernel");
}

/// A user's `ImplicitFunction` as a field, which refers to it unless `Owning`. It reads `is_thread_safe`.
template <class Point, bool Owning = false, class Function, class NamedParameters>
std::shared_ptr<const Field> to_field([[maybe_unused]] const Function& function,
                                      [[maybe_unused]] const NamedParameters& np) {
  using Traits = Function_traits<std::decay_t<Function>, Point>;
  if constexpr (std::is_base_of_v<Field_handle, Function>) {
    return Access::core(function);
  } else if constexpr (Traits::is_model) {
    bool thread_safe = Traits::is_thread_safe;
    read_parameter<tag::is_thread_safe>(np, thread_safe);
    return std::make_shared<
        const Function_field<Point, std::conditional_t<Owning, std::decay_t<Function>, const Function&>>>(
        function, thread_safe);
  } else {
    explain_function<Function, Point>();
    return nullptr;
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TO_FIELD_H
