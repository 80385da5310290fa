// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_EVEN_TESSELLATION_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_EVEN_TESSELLATION_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/remeshing/Curved_elements.h>
#include <CGAL/Blended_charts/internal/remeshing/Size_refinement.h>
#include <CGAL/Blended_charts/internal/remeshing/even_tessellation.h>
#include <CGAL/Blended_charts/internal/remeshing/to_tessellation.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>
#include <CGAL/Blended_charts/internal/tessellation/widest_gap.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// \throws Invalid_parameter unless the size and the tolerance are positive, and the triangles are within the limit.
inline void check_even_options(const Surface_core& surface, const Even_options& options) {
  if (!(options.size > 0 && is_finite(options.size)))
    throw Invalid_parameter(message("the size is ", options.size, ", but must be positive"));
  if (options.tolerance)
    check_tolerance(*options.tolerance);
  // Enough for the area to a few per cent.
  constexpr double samples = 2000;
  // In sizes: what remeshing gives on a smooth surface.
  constexpr double mean_edge = 0.92;
  const double area = uniform_tessellation(surface, segments_for(surface, samples)).mesh.area(),
               least = options.order / mean_edge *
                       std::sqrt(area / (sqrt3 / 4) / double(limits::tessellation_faces));
  if (options.size < least)
    throw Invalid_parameter(message("the size ", options.size, " is too small: below ", least,
                                    " it would take more than ", limits::tessellation_faces, " triangles"));
}

/// The triangles that remeshing starts from.
inline Tessellation first_triangles(const Surface_core& surface, double size) {
  // The tolerance, in sizes or else in diagonals. More is quicker, but may leave thin places askew for good.
  constexpr double share_of_size = 0.02, share_of_diagonal = 1e-3;
  const double diagonal = bounding_box(surface.proxy().points).diagonal();
  return adaptive_tessellation(surface,
                               (std::max)((std::min)(share_of_size * size, share_of_diagonal * diagonal),
                                          gaps_per_tolerance * widest_gap(surface)));
}

/// Sizes at the vertices of `start` that are somewhat too large for the tolerance. They keep the first round
/// from flattening what the later ones would have to find again.
inline std::vector<std::pair<double, Index>> curvature_limits(const Surface_core& surface,
                                                              const Tessellation& start, double tolerance) {
  // The error that they allow, in tolerances. Less takes fewer rounds, but refines about mere specks.
  constexpr double leeway = 4;
  const double error = leeway * tolerance;
  std::vector<std::pair<double, Index>> limits(start.locations.size());
  parallel_for(limits.size(), 1024, [&](std::size_t v) {
    const Local_shape shape = evaluate_shape(surface, start.locations[v]);
    const double curvature = (std::max)(-shape.min, shape.max);
    // An equilateral triangle with sides h lies up to h^2 / (6 r) inside a sphere, and never by more than r.
    limits[v] = {curvature > 0 ? std::sqrt(6 * error * (std::max)(1 / curvature, error)) : infinity,
                 Index(v)};
  });
  return limits;
}

CGAL_BLENDED_CHARTS_INLINE Tessellation even_tessellation(const Surface_core& surface,
                                                          const Even_options& options,
                                                          const Triangle_critic& critic) {
  check_even_options(surface, options);
  const Tessellation start = first_triangles(surface, options.size);
  Size_refinement refinement(surface, start, options, critic);
  if (options.tolerance)
    refinement.limit_sizes(curvature_limits(surface, start, *options.tolerance));
  const Anchored_mesh& mesh = refinement.run();

  Tessellation flat = to_tessellation(mesh);
  check_segments(options.order, flat.mesh.faces.size());
  if (options.order > 1)
    return Curved_elements(mesh, flat, options.order).take();
  if (options.split_creases)
    return split_at_creases(mesh, flat);
  return flat;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_EVEN_TESSELLATION_IMPL_H
