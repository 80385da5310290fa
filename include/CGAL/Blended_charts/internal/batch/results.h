// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BATCH_RESULTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BATCH_RESULTS_H

#include <CGAL/Blended_charts/Derivatives.h>
#include <CGAL/Blended_charts/Local_geometry.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>

#include <type_traits>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The order of the derivatives in a result of `batch_evaluate()`.
template <class Surface, class Result>
constexpr int order_of_result() {
  constexpr bool is_point = std::is_same_v<Result, typename Surface::Point_3>;
  using Kernel = typename Surface::Geom_traits;
  static_assert(is_point || std::is_same_v<Result, Derivatives<Kernel>> ||
                    std::is_same_v<Result, Local_geometry<Kernel>>,
                "the results must be the surface's Point_3, its Derivatives, or its Local_geometry");
  return is_point ? 0 : 2;
}

/// As `parallel_ranges()`, on at most `threads` threads. One thread costs no arena, which a short job would
/// feel.
template <class Body>
void parallel_ranges_on(int threads, std::size_t count, std::size_t grain, const Body& body) {
  if (threads == 1 || count <= grain)
    body(0, count);
  else
    with_threads(threads, [&] { parallel_ranges(count, grain, body); });
}

// Each of these makes a result of the `jet` of a surface at a location.

template <class Point>
void assign_result(const Surface_core&, const Location&, const Point_jet<0>& jet, Point& result) {
  result = from_vec3<Point>(jet[0]);
}

template <class Kernel>
void assign_result(const Surface_core&, const Location&, const Point_jet<2>& jet,
                   Derivatives<Kernel>& result) {
  using Vector = typename Kernel::Vector_3;
  result.point = from_vec3<typename Kernel::Point_3>(jet[0]);
  result.ds = from_vec3<Vector>(jet[1]);
  result.dt = from_vec3<Vector>(jet[2]);
  result.dss = from_vec3<Vector>(jet[3]);
  result.dst = from_vec3<Vector>(jet[4]);
  result.dtt = from_vec3<Vector>(jet[5]);
}

template <class Kernel>
void assign_result(const Surface_core& surface, const Location& at, const Point_jet<2>& jet,
                   Local_geometry<Kernel>& result) {
  // The coordinates of a face are singular at its vertices. Beyond this, the curvature would lose digits in
  // them.
  constexpr double near_vertex = 0.99;
  const Barycentric& b = at.barycentric;
  const Vec3 normal = tangent_plane_normal(jet[1], jet[2]);
  const bool is_regular =
      surface.degree() > 0 && normal != Vec3{} && (std::max)({b[0], b[1], b[2]}) < near_vertex;
  const Local_shape shape = is_regular ? local_shape(jet, normal) : evaluate_shape(surface, at);
  result = {from_vec3<typename Kernel::Point_3>(shape.point),
            from_vec3<typename Kernel::Vector_3>(shape.normal), curvatures_of<Kernel>(shape)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BATCH_RESULTS_H
