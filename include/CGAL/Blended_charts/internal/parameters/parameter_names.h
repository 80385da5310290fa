// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_PARAMETER_NAMES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_PARAMETER_NAMES_H

#include <CGAL/Named_function_parameters.h>

// clang-format off
/// CGAL's named parameters that the package reads, each with CGAL's tag.
#define CGAL_BLENDED_CHARTS_CGAL_PARAMETERS(X) \
  X(concurrency_tag, concurrency_tag_t) \
  X(edge_is_constrained_map, edge_is_constrained_t) \
  X(geom_traits, geom_traits_t) \
  X(normal_map, normal_t) \
  X(number_of_iterations, number_of_iterations_t) \
  X(point_map, point_t) \
  X(random_seed, random_seed_t) \
  X(use_binary_mode, use_binary_mode_t) \
  X(vertex_is_constrained_map, vertex_is_constrained_t) \
  X(vertex_normal_map, vertex_normal_map_t) \
  X(vertex_point_map, vertex_point_t) \
  X(visitor, visitor_t)

/// The package's own named parameters. Each has a tag of the same name.
#define CGAL_BLENDED_CHARTS_OWN_PARAMETERS(X) \
  X(adapt_to_fit) \
  X(area_weighting) \
  X(blending) \
  X(border_target) \
  X(border_weight) \
  X(close_borders) \
  X(closest_point_map) \
  X(color_range) \
  X(coordinate_system) \
  X(coverage_weight) \
  X(crease_angle) \
  X(crop_box) \
  X(curvature_weight) \
  X(curvatures_map) \
  X(degree) \
  X(distance_map) \
  X(distortion_weight) \
  X(face_tag_map) \
  X(fairness) \
  X(fill_cavities) \
  X(fold_weight) \
  X(grid_resolution) \
  X(halfedge_location_map) \
  X(image_size) \
  X(initial_proxy) \
  X(inside) \
  X(is_thread_safe) \
  X(is_unsigned) \
  X(iso_value) \
  X(keep_handles) \
  X(labels) \
  X(learning_rate) \
  X(length_unit) \
  X(location_map) \
  X(normal_weight) \
  X(number_of_faces) \
  X(number_of_neighbors) \
  X(number_of_parts) \
  X(number_of_threads) \
  X(parameterization) \
  X(patch_scale) \
  X(poisson_ratio) \
  X(primitives) \
  X(render_mode) \
  X(repair) \
  X(samples_per_face) \
  X(segments) \
  X(self_intersection_visitor) \
  X(show_proxy) \
  X(size) \
  X(smoothing) \
  X(solver) \
  X(split_creases) \
  X(target) \
  X(tolerance) \
  X(up_direction) \
  X(vertex_location_map) \
  X(view_direction) \
  X(wrap) \
  X(young_modulus) \
  X(zoom)
// clang-format on

namespace CGAL::Blended_charts::internal::tag {

/// CGAL's tags, with those that its older versions lack.
namespace cgal_tags {
using namespace internal_np;
#if CGAL_VERSION_MAJOR < 6
struct concurrency_tag_t {};
#endif
} // namespace cgal_tags

// NOLINTBEGIN(bugprone-macro-parentheses)
#define CGAL_BLENDED_CHARTS_DECLARE(name, cgal_tag) using name = cgal_tags::cgal_tag;
CGAL_BLENDED_CHARTS_CGAL_PARAMETERS(CGAL_BLENDED_CHARTS_DECLARE)
#undef CGAL_BLENDED_CHARTS_DECLARE

#define CGAL_BLENDED_CHARTS_DECLARE(name)                                                                    \
  struct name {};
CGAL_BLENDED_CHARTS_OWN_PARAMETERS(CGAL_BLENDED_CHARTS_DECLARE)
#undef CGAL_BLENDED_CHARTS_DECLARE
// NOLINTEND(bugprone-macro-parentheses)

} // namespace CGAL::Blended_charts::internal::tag

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_PARAMETER_NAMES_H
