// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_FREE_COEFFICIENTS_H
#define CGAL_BLENDED_CHARTS_FREE_COEFFICIENTS_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/surface/Free_coefficients.h>

#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// The coefficients of `surface` as one list, on which `basis_matrix()` acts. They come vertex by vertex and
/// patch by patch, as in `Blended_chart_surface::patch()`, but each constant includes its vertex. What the
/// sectors at a crease share comes once, so that any values give a watertight surface.
template <class Surface>
std::vector<typename Surface::Vector_3> free_coefficients(const Surface& surface) {
  const internal::Surface_core& core = internal::Access::core(surface);
  const internal::Free_coefficients numbers(core);
  std::vector<internal::Vec3> values = numbers.get(core);
  numbers.add_vertices(core, 1, values);
  std::vector<typename Surface::Vector_3> coefficients;
  coefficients.reserve(values.size());
  for (const internal::Vec3& value : values)
    coefficients.push_back(internal::from_vec3<typename Surface::Vector_3>(value));
  return coefficients;
}

/// \ingroup PkgBlendedChartsSurface
/// Replaces the coefficients that `free_coefficients()` gives.
/// \throws Invalid_parameter unless they are as many, and all finite.
template <class Surface>
void set_free_coefficients(Surface& surface, const std::vector<typename Surface::Vector_3>& coefficients) {
  internal::Surface_core& core = internal::Access::core(surface);
  const internal::Free_coefficients numbers(core);
  if (coefficients.size() != numbers.size())
    throw Invalid_parameter(internal::message("the surface has ", numbers.size(), " free coefficients, not ",
                                              coefficients.size()));
  std::vector<internal::Vec3> values(coefficients.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    values[i] = internal::to_vec3(coefficients[i]);
    if (!is_finite(values[i]))
      throw Invalid_parameter(internal::message("coefficient ", i, " is not finite"));
  }
  numbers.add_vertices(core, -1, values);
  numbers.set(core, values);
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_FREE_COEFFICIENTS_H
