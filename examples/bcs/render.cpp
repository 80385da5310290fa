// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands.h"
#include "network.h"
#include "terminal.h"

#include <common/drawing.h>
#include <common/files.h>

#include <CGAL/Blended_charts/IO/write_PNG.h>

namespace bcs {

Exit_status render(const Render_command& options) {
  const bool shows_error = options.show == "error";
  if (shows_error && !options.target.is_given())
    throw Usage_error("--show error needs --target, --shape or --formula");
  if (const std::string extension = extension_of(options.output); !extension.empty() && extension != "png")
    throw Usage_error(options.output + ": bcs render writes PNG, so the name must end in .png");
  check_output(options.output, {options.input, options.target.file});

  const Surface surface = BC::IO::read_bcs<Mesh>(options.input);
  Input_facts facts{name_of(options.target)};
  std::optional<BC::Any_target> target;
  if (shows_error)
    target = read_target_or_network(options.target, facts);
  check_is_none_of(options.output, facts.other_files);
  BC::IO::write_PNG(options.output, draw(surface, options, target));
  if (const auto warning =
          mismatch_warning(facts.name, facts.system, options.input, surface.coordinate_system()))
    tell(*warning);
  return done;
}

} // namespace bcs
