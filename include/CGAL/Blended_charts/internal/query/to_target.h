// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_TO_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_TO_TARGET_H

#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/query/make_surface_target.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>
#include <CGAL/Blended_charts/internal/target/make_target.h>
#include <CGAL/Blended_charts/internal/target/to_field.h>

#include <memory>
#include <type_traits>
#include <vector>

namespace CGAL::Blended_charts::internal {

template <class T>
using Surface_types = std::pair<typename T::Triangle_mesh, decltype(&T::number_of_patches)>;

/// A user's `ImplicitFunction` as a target, which it must outlive unless the target is `Owning`.
template <class Point, bool Owning = false, class Function, class NamedParameters>
std::shared_ptr<const Target> to_target(const Function& function,
                                        [[maybe_unused]] const NamedParameters& np) {
  if constexpr (std::is_base_of_v<Target_handle, Function>)
    return Access::target(function);
  else if constexpr (compiles<Surface_types, Function>)
    return make_surface_target(Access::core(function));
  else
    return make_field_target(to_field<Point, Owning>(function, np));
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
    if constexpr (compiles<Segment_source, Item>) {
      points.insert(points.end(), {to_vec3(item.source()), to_vec3(item.target())});
      segments.push_back({next, next + 1});
    } else if constexpr (compiles<Point_x, Item>) {
      points.push_back(to_vec3(item));
      if (next > first)
        segments.push_back({next - 1, next});
    } else {
      append_curves(item, points, segments);
    }
  }
}

/// The target of a border: an unsigned distance, or curves as above.
template <class Point, bool Owning, class Curves, class NamedParameters>
std::shared_ptr<const Target> to_curve_target(const Curves& curves,
                                              [[maybe_unused]] const NamedParameters& np) {
  if constexpr (std::is_invocable_v<const Curves&, const Point&>) {
    return to_target<Point, Owning>(curves, np);
  } else {
    std::vector<Vec3> points;
    std::vector<Edge> segments;
    append_curves(curves, points, segments);
    return make_segment_target(std::move(points), segments);
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_TO_TARGET_H
