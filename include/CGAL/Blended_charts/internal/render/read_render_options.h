// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_READ_RENDER_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_READ_RENDER_OPTIONS_H

#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/query/to_target.h>
#include <CGAL/Blended_charts/internal/render/Render_options.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>

#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Writes the distance of each point to `target`.
inline void measure_distances(const Target& target, Span<const Vec3> points, Span<double> distances) {
  std::vector<Probe> probes(points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
    probes[i].point = points[i];
  Probe_options options;
  options.length = bounding_box(points).diagonal() / 20; // as the edges of a typical proxy
  const std::vector<Answer> answers = answer_all(target, probes, options);
  for (std::size_t i = 0; i < points.size(); ++i)
    distances[i] = norm(answers[i].offset);
}

template <class Tag, class NamedParameters>
std::optional<Vec3> direction_parameter(const NamedParameters& np) {
  std::optional<Vec3> direction;
  if_given<Tag>(np, [&](const auto& given) {
    direction = Vec3{CGAL::to_double(given[0]), CGAL::to_double(given[1]), CGAL::to_double(given[2])};
  });
  return direction;
}

/// The result refers to `np`.
template <class Point, class NamedParameters>
Render_options read_render_options(const NamedParameters& np) {
  Render_options options;
  read_parameter<tag::render_mode>(np, options.mode);
  read_parameter<tag::image_size>(np, options.size);
  read_parameter<tag::zoom>(np, options.zoom);
  read_parameter<tag::color_range>(np, options.color_range);
  read_parameter<tag::show_proxy>(np, options.show_proxy);
  options.view = direction_parameter<tag::view_direction>(np);
  options.up = direction_parameter<tag::up_direction>(np);
  if constexpr (has_parameter<tag::target, NamedParameters>)
    options.distances = [&np](Span<const Vec3> points, Span<double> distances) {
      const auto& function = parameter<tag::target>(np);
      measure_distances(*to_target<Point>(function, np), points, distances);
    };
  return options;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_READ_RENDER_OPTIONS_H
