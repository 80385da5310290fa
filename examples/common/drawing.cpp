// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "drawing.h"
#include "choices.h"

#include <CGAL/Blended_charts/render.h>

namespace bcs {

BC::Picture draw(const Surface& surface, const View_options& options,
                 const std::optional<BC::Any_target>& target) {
  const auto mode = static_cast<BC::Render_mode>(index_of(options.show, render_modes));
  const auto parameters = BC::parameters::render_mode(mode)
                              .image_size(options.size)
                              .view_direction(options.view)
                              .up_direction(options.up)
                              .zoom(options.zoom)
                              .color_range(options.range)
                              .show_proxy(options.edges);
  return target ? BC::render(surface, parameters.target(*target)) : BC::render(surface, parameters);
}

} // namespace bcs
