// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_INTEGRALS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_INTEGRALS_H

#include <CGAL/Blended_charts/internal/numerics/Sym3.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <functional>

namespace CGAL::Blended_charts::internal {

/// The error estimate is that of the coarser of two rules, so results are usually a thousand times better
/// than this.
inline constexpr double default_quadrature_tolerance = 1e-6;

/// The surface's area per unit of area in the face's last two barycentric coordinates.
inline double area_element(const Surface_core& surface, const Location& at) {
  const Point_jet<1> jet = evaluate<1>(surface, at);
  return norm(cross(jet[1], jet[2]));
}

/// \throws Invalid_parameter if the tolerance is out of range, or `function` is not finite.
double integrate(const Surface_core& surface, const std::function<double(const Location&)>& function,
                 double tolerance, bool is_thread_safe);

/// Of the solid within a surface, at unit density.
struct Moments {
  /// Negative if the normals point inward.
  double volume;
  Vec3 centroid;
  /// The integral of `x x^T` about the centroid, with the sign of the volume.
  Sym3 second;
};

/// By the divergence theorem, the integral of a form of degree `d` over the solid is that of the form times
/// `x . n / (d + 3)` over the surface.
/// \throws Invalid_mesh if the surface has a border or no orientation.
Moments moments(const Surface_core& surface);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/query/integrals_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_INTEGRALS_H
