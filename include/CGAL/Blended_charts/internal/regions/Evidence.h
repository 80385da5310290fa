// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_EVIDENCE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_EVIDENCE_H

#include <CGAL/Blended_charts/internal/regions/fit_primitive.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// How surely the vertices of a piece show its primitive. Any three parallel lines lie on a cylinder, any two
/// coaxial circles on a cone and a sphere, and any three on a torus, however many vertices they have.
enum class Evidence {
  none,
  /// Just enough to settle the primitive.
  bare,
  /// More than that, but a free-form face may have such a piece.
  fair,
  ample
};

/// The steps between the distinct `angles`, but for the widest, in which the piece does not lie.
inline std::vector<double> steps_between(std::vector<double> angles) {
  constexpr double least_step = 2e-3;
  std::sort(angles.begin(), angles.end());
  angles.push_back(angles.front() + 2 * pi);
  std::vector<double> steps;
  for (std::size_t i = 1, last = 0; i < angles.size(); ++i)
    if (angles[i] - angles[last] > least_step)
      steps.push_back(angles[i] - angles[std::exchange(last, i)]);
  steps.erase(std::max_element(steps.begin(), steps.end()));
  return steps;
}

/// That points at these `angles` lie on a circle. The corners of any symmetric trapezoid do, but CAD divides
/// an arc evenly.
inline Evidence evidence_of_circle(std::vector<double> angles) {
  const std::vector<double> steps = steps_between(std::move(angles));
  if (steps.size() < 2)
    return Evidence::none;
  const auto [least, most] = std::minmax_element(steps.begin(), steps.end());
  const bool is_even = *most < 1.02 * *least;
  if (steps.size() == 2 || (steps.size() == 3 && !is_even))
    return Evidence::bare;
  return steps.size() >= (is_even ? 4 : 7) ? Evidence::ample : Evidence::fair;
}

/// For the vertices `points` of a curved piece. Those of a strip all lie on its outline.
inline Evidence evidence_for(const Primitive& primitive, Span<const Vec3> points, bool is_strip,
                             double tolerance) {

  const std::size_t unknowns = freedoms_of(primitive.kind).count();
  if (points.size() <= unknowns)
    return Evidence::none;
  const Vec3 x = any_orthogonal(primitive.axis), y = cross(primitive.axis, x);
  std::vector<double> around, along;
  for (const Vec3& point : points) {

    const auto [height, distance, outward] = primitive.meridian(point);
    if (distance > 10 * tolerance || around.empty())
      around.push_back(std::atan2(dot(outward, y), dot(outward, x)));
    along.push_back(std::atan2(height, distance - primitive.radius));
  }
  const std::size_t spare = points.size() - unknowns;

  constexpr std::size_t many_spare = 14;
  const Evidence by_count = spare < 2            ? Evidence::bare
                            : spare < many_spare ? Evidence::fair
                                                 : Evidence::ample;

  // The two rims of any strip that is extruded from an arc, or nearly one, lie on many tori.
  const Evidence most_for_strip = is_strip ? Evidence::fair : Evidence::ample;
  switch (primitive.kind) {
  case Region_kind::plane:
    return Evidence::none;
  case Region_kind::cylinder:
    return spare < 2 ? (std::min)(Evidence::bare, evidence_of_circle(around)) : evidence_of_circle(around);
  case Region_kind::cone:
    return (std::min)({by_count, evidence_of_circle(around), most_for_strip});
  case Region_kind::sphere:
    return is_strip ? Evidence::bare : by_count;
  default:
    return steps_between(around).size() < 2
               ? Evidence::none
               : (std::min)({by_count, evidence_of_circle(along), most_for_strip});
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_EVIDENCE_H
