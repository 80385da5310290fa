// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_REDUCE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_REDUCE_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/fit/fit.h>
#include <CGAL/Blended_charts/internal/fit/reduce.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>
#include <CGAL/Blended_charts/internal/surface/project_patches.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

#include <algorithm>
#include <cmath>
#include <optional>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Surface_core reduced(const Surface_core& surface, int degree) {
  Surface_core result = surface;
  result.set_degree(degree);
  if (degree >= surface.degree())
    return result;
  project_patches(result, [&](const Location& at) { return evaluate_point(surface, at); });

  constexpr double wanted_triangles = 200'000;
  const int segments =
      std::clamp(int(std::sqrt(wanted_triangles / double(surface.number_of_faces()))), 6, 48);
  fit(result, Mesh_target(uniform_tessellation(surface, segments).mesh), Fit_options(), std::nullopt);
  return result;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_REDUCE_IMPL_H
