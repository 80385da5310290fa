// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TO_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TO_TARGET_H

#include <CGAL/Blended_charts/internal/base/named_parameters.h>
#include <CGAL/Blended_charts/internal/query/Surface_target.h>
#include <CGAL/Blended_charts/internal/target/Field_handle.h>
#include <CGAL/Blended_charts/internal/target/Field_target.h>
#include <CGAL/Blended_charts/internal/target/Function_field.h>
#include <CGAL/Blended_charts/internal/target/Segment_target.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>

#include <memory>
#include <type_traits>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A user's `ImplicitFunction` as a field, which refers to it unless `Owning`. It reads `is_thread_safe`.
template <class Point, bool Owning = false, class Function, class NamedParameters>
std::shared_ptr<const Field> to_field(const Function& function, [[maybe_unused]] const NamedParameters& np) {
  using Traits = Function_traits<std::decay_t<Function>, Point>;
  static_assert(
      Traits::is_model,
      "an ImplicitFunction must be callable, as const, on the Point_3 of the surface, and return a number");
  if constexpr (std::is_base_of_v<Field_handle, Function>) {
    return Access::core(function);
  } else if constexpr (Traits::is_model) {
    bool thread_safe = Traits::is_thread_safe;
    read_parameter<tag::is_thread_safe>(np, thread_safe);
    return std::make_shared<
        const Function_field<Point, std::conditional_t<Owning, std::decay_t<Function>, const Function&>>>(
        function, thread_safe);
  } else {
    return nullptr;
  }
}

template <class T>
using Surface_types = std::pair<typename T::Triangle_mesh, decltype(&T::number_of_patches)>;

/// A user's `ImplicitFunction` as a target, which it must outlive.
template <class Point, class Function, class NamedParameters>
std::shared_ptr<const Target> to_target(const Function& function,
                                        [[maybe_unused]] const NamedParameters& np) {
  if constexpr (std::is_base_of_v<Target_handle, Function>)
    return Access::target(function);
  else if constexpr (compiles<void, Surface_types, Function>)
    return std::make_shared<const Surface_target>(Access::core(function));
  else
    return std::make_shared<const Field_target>(to_field<Point>(function, np));
}

template <class T>
using Segment_source = decltype(std::declval<const T&>().source());
template <class T>
using Point_x = decltype(std::declval<const T&>().x());

/// Appends a polyline, a range of segments, or a range of either.
template <class Range>
void append_curves(const Range& range, std::vector<Vec3>& points, std::vector<Edge>& segments) {
  const std::size_t first = points.size();
  for (const auto& item : range) {
    using Item = std::decay_t<decltype(item)>;
    const auto next = static_cast<Index>(points.size());
    if constexpr (compiles<void, Segment_source, Item>) {
      points.insert(points.end(), {to_vec3(item.source()), to_vec3(item.target())});
      segments.push_back({next, next + 1});
    } else if constexpr (compiles<void, Point_x, Item>) {
      points.push_back(to_vec3(item));
      if (next > first)
        segments.push_back({next - 1, next});
    } else {
      append_curves(item, points, segments);
    }
  }
}

/// The target of a border: an unsigned distance, or curves as above.
template <class Point, class Curves, class NamedParameters>
std::shared_ptr<const Target> to_curve_target(const Curves& curves,
                                              [[maybe_unused]] const NamedParameters& np) {
  if constexpr (std::is_invocable_v<const Curves&, const Point&>) {
    return to_target<Point>(curves, np);
  } else {
    std::vector<Vec3> points;
    std::vector<Edge> segments;
    append_curves(curves, points, segments);
    return std::make_shared<const Segment_target>(std::move(points), segments);
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TO_TARGET_H
