// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_NAME_LISTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_NAME_LISTS_H

#include <CGAL/Blended_charts/Indexed_triangles.h>
#include <CGAL/Blended_charts/internal/parameters/concurrency.h>
#include <CGAL/Blended_charts/internal/parameters/warn_of_unread.h>

/// The named parameters that several functions read, for `warn_of_unread()`.
namespace CGAL::Blended_charts::internal::names {

using threads = Names<tag::concurrency_tag, tag::number_of_threads>;
using feature_maps = Names<tag::edge_is_constrained_map, tag::vertex_is_constrained_map>;
using surface = Names<tag::degree, tag::blending, tag::parameterization, tag::patch_scale, tag::crease_angle>;
using fit =
    Names<tag::area_weighting, tag::border_target, tag::border_weight, tag::coverage_weight,
          tag::curvature_weight, tag::distortion_weight, tag::fairness, tag::fold_weight, tag::is_thread_safe,
          tag::is_unsigned, tag::learning_rate, tag::normal_weight, tag::number_of_iterations, threads,
          tag::random_seed, tag::samples_per_face, tag::solver, tag::visitor>;
using membrane = Names<tag::young_modulus, tag::poisson_ratio, tag::samples_per_face, threads>;
using tessellation = Names<tag::segments, tag::size, tag::tolerance>;
using location_maps = Names<tag::vertex_location_map, tag::halfedge_location_map, tag::vertex_normal_map>;
using parts = Names<tag::number_of_parts, tag::fill_cavities>;
using solid = Names<tag::crop_box, tag::close_borders>;
using contour = Names<parts, tag::iso_value, tag::grid_resolution, tag::close_borders, tag::inside>;

template <class Mesh>
struct Output_maps {
  static_assert(!std::is_const_v<Mesh>, "this mesh is an output, and so must not be const");
  using type = feature_maps;
};
template <class Point>
struct Output_maps<Indexed_triangles<Point>> {
  using type = Names<>;
};

/// The maps that are filled along with `Mesh`. `Indexed_triangles` holds its features itself.
template <class Mesh>
using output_maps = typename Output_maps<Mesh>::type;

} // namespace CGAL::Blended_charts::internal::names

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_NAME_LISTS_H
