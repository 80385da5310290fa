// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_TARGETS_H
#define BLENDED_CHARTS_EXAMPLES_BCS_TARGETS_H

#include "commands.h"
#include "types.h"

#include <CGAL/Blended_charts/Coordinate_system.h>
#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/Inside.h>
#include <CGAL/Blended_charts/Notice.h>
#include <CGAL/Blended_charts/parameters.h>
#include <CGAL/Blended_charts/targets/Any_target.h>

#include <optional>
#include <string>
#include <vector>

namespace bcs {

/// What was repaired or chosen on the way, in lines for the user.
using Notices = std::vector<std::string>;

/// What was learnt of an input as it was read.
struct Input_facts {
  Notices notices;
  /// Those that belong to it, beside the one that was named.
  std::vector<std::string> other_files;
  BC::Coordinate_system system;
  bool is_mesh = false;
};

/// The parameters that choose the surface of a function or an image.
inline auto contour_parameters(const Target_options& options) {
  std::optional<BC::Inside> inside;
  if (options.inside)
    inside = options.inside == "above" ? BC::Inside::above : BC::Inside::below;
  return BC::parameters::iso_value(options.iso)
      .inside(inside)
      .grid_resolution(options.resolution)
      .number_of_parts(options.parts)
      .fill_cavities(options.fill)
      .close_borders(options.close);
}

bool is_image(const Target_options& options);

/// Reads or makes the target that the command line names. A wrap is made fine enough for the `tolerance`.
BC::Any_target read_target(const Target_options& options, Input_facts& facts,
                           const std::optional<Length>& tolerance = {});

/// Reads the points or the repaired mesh of a file in any format.
BC::IO::Geometry<Point_3> read_any_geometry(const std::string& path, BC::IO::Read_report& report);

/// Adds one line with the `notes` of a reader on the input `name`, if there are any.
void note_reading(const std::string& name, const std::vector<std::string>& notes, Notices& notices);

/// Reads a mesh and repairs it.
Mesh read_proxy(const std::string& path, Input_facts& facts);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_TARGETS_H
