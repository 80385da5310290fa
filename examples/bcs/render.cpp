// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "choices.h"
#include "commands.h"
#include "files.h"
#include "messages.h"
#include "surface.h"
#include "targets.h"

#include <CGAL/Blended_charts/IO/write_PNG.h>
#include <CGAL/Blended_charts/render.h>

namespace bcs {

Exit_status render(const Render_options& options) {
  const auto mode = static_cast<BC::Render_mode>(index_of(options.show, render_modes));
  if (mode == BC::Render_mode::error && !options.target.is_given())
    throw Usage_error("--show error needs --target, --shape or --formula");
  if (const std::string extension = extension_of(options.output); !extension.empty() && extension != "png")
    throw Usage_error(options.output + ": bcs render writes PNG, so the name must end in .png");
  check_output(options.output, {options.input, options.target.file});

  Mesh proxy;
  const Surface surface = read_surface(options.input, proxy);
  const auto parameters = BC::parameters::render_mode(mode)
                              .image_size(options.size)
                              .view_direction(options.view)
                              .up_direction(options.up)
                              .zoom(options.zoom)
                              .color_range(options.range)
                              .show_proxy(options.edges);
  if (mode != BC::Render_mode::error) {
    BC::IO::write_PNG(options.output, BC::render(surface, parameters));
    return done;
  }
  Input_facts facts;
  const BC::Any_target target = read_target(options.target, facts);
  check_is_none_of(options.output, facts.other_files);
  BC::IO::write_PNG(options.output, BC::render(surface, parameters.target(target)));
  if (const auto warning =
          mismatch_warning(options.target.name(), facts.system, options.input, surface.coordinate_system()))
    tell(*warning);
  return done;
}

} // namespace bcs
