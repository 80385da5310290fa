// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_LOADING_TARGET_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_LOADING_TARGET_OPTIONS_H

#include <CGAL/Blended_charts/internal/contour/Contour_options.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/points/to_cloud.h>
#include <CGAL/Blended_charts/internal/solids/Solid_options.h>

#include <cstddef>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// How a mesh, a cloud or an image is made a target.
struct Target_options {
  Contour_options contour;
  Solid_options solid;
  /// For a mesh.
  std::optional<double> crease_angle = {};
  /// For a cloud; zero leaves the choice to the data.
  std::size_t neighbors = 0;

  /// `Others` are the names that the caller reads itself.
  template <class... Others, class NamedParameters>
  static Target_options from(const NamedParameters& np) {
    warn_of_unread<names::contour, tag::labels, tag::keep_handles, tag::crease_angle, tag::crop_box,
                   tag::wrap, tag::tolerance, tag::number_of_neighbors, names::threads, Others...>(np);
    Target_options options{Contour_options::from(np), Solid_options::from(np)};
    read_parameter<tag::crease_angle>(np, options.crease_angle);
    options.neighbors = number_of_neighbors_of(np);
    return options;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_LOADING_TARGET_OPTIONS_H
