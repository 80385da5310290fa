// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_RENDER_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_RENDER_OPTIONS_H

#include <CGAL/Blended_charts/Picture.h>
#include <CGAL/Blended_charts/Render_mode.h>
#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <array>
#include <cmath>
#include <functional>
#include <optional>

namespace CGAL::Blended_charts::internal {

struct Render_options {
  Render_mode mode = Render_mode::shaded;
  std::array<int, 2> size{1024, 768};
  /// From the model to the eye.
  std::optional<Vec3> view, up;
  double zoom = 1;
  std::optional<std::array<double, 2>> color_range;
  bool show_proxy = false;
  /// Writes the distance of each point to the target.
  std::function<void(Span<const Vec3>, Span<double>)> distances;
};

/// \throws Invalid_parameter
inline void check(const Render_options& options) {
  if (options.mode < Render_mode::shaded || options.mode > Render_mode::regions)
    throw Invalid_parameter("the render mode is unknown");
  if (options.mode == Render_mode::error && !options.distances)
    throw Invalid_parameter("a picture of the error needs a target");
  for (const int pixels : options.size)
    if (pixels < 1 || pixels > Picture::max_size)
      throw Invalid_parameter(message("the picture has ", options.size[0], " x ", options.size[1],
                                      " pixels, but each side must lie between 1 and ", Picture::max_size));
  for (const std::optional<Vec3>& direction : {options.view, options.up})
    if (direction && !(is_finite(*direction) && squared_norm(normalized(*direction)) > 0))
      throw Invalid_parameter(message("the direction ", *direction, " must be finite and not zero"));
  if (options.view && options.up && norm(cross(normalized(*options.view), normalized(*options.up))) < 1e-6)
    throw Invalid_parameter("the view direction and the up direction are parallel");
  if (!(is_finite(options.zoom) && options.zoom >= 1e-3 && options.zoom <= 1e3))
    throw Invalid_parameter(message("the zoom is ", options.zoom, ", but must lie between 0.001 and 1000"));
  if (const auto& range = options.color_range;
      range && !((*range)[0] < (*range)[1] && is_finite((*range)[1] - (*range)[0])))
    throw Invalid_parameter(
        message("the colour range is ", (*range)[0], " to ", (*range)[1], ", but must be finite and rise"));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_RENDER_OPTIONS_H
