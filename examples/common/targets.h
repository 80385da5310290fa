// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_TARGETS_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_TARGETS_H

#include "messages.h"
#include "options.h"
#include "types.h"

#include <CGAL/Blended_charts/Coordinate_system.h>
#include <CGAL/Blended_charts/IO/Target_report.h>
#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/Inside.h>
#include <CGAL/Blended_charts/parameters.h>
#include <CGAL/Blended_charts/targets/Any_target.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>

#include <optional>
#include <string>
#include <vector>

namespace bcs {

/// What was learnt of an input as it was read.
struct Input_facts {
  /// How messages call it.
  std::string name;
  Notices notices = {};
  /// Those that belong to it, beside the one that was named.
  std::vector<std::string> other_files = {};
  BC::Coordinate_system system = {};
  /// A function has none.
  std::optional<BC::IO::Target_report::Kind> kind = {};
};

inline CGAL::Bbox_3 to_bbox(const std::array<double, 6>& box) {
  return {box[0], box[1], box[2], box[3], box[4], box[5]};
}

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

/// The parameters of `read_target()` and `make_target()`. A wrap is made fine enough for the `tolerance`.
inline auto target_parameters(const Target_options& options, const std::optional<Length>& tolerance) {
  return contour_parameters(options)
      .labels(options.labels)
      .keep_handles(options.keep_handles)
      .crease_angle(options.crease_angle)
      .crop_box(options.box ? std::optional(to_bbox(*options.box)) : std::nullopt)
      .wrap(options.wrap)
      .number_of_neighbors(options.neighbors)
      .tolerance(tolerance);
}

/// Adds one line on the repairs of the mesh that is called `name`, if there were any.
void note_repairs(const std::string& name, const BC::Repair_report& repairs, Notices& notices);

/// Adds to `facts` what `read_target()` or `make_target()` has reported.
void note_target(const BC::IO::Target_report& report, Input_facts& facts);

/// Throws if `options` has one that is not for a function, and else gives the box in which to contour it.
CGAL::Bbox_3 checked_function_box(const Target_options& options);

/// Adds to `facts` what a function's contour, which is called `name`, has left out or guessed.
void note_contour(const std::string& name, const BC::Bounded_function& target, Input_facts& facts);

bool is_network(const std::string& path);

/// Reads the file, which is no network, or makes the shape or the formula that `options` name.
BC::Any_target read_target(const Target_options& options, Input_facts& facts,
                           const std::optional<Length>& tolerance = {});

/// Reads the points or the repaired mesh of a file in any format.
BC::IO::Geometry<Point_3> read_any_geometry(const std::string& path, BC::IO::Read_report& report);

/// Adds one line with the `notes` of a reader on the input `name`, if there are any.
void note_reading(const std::string& name, const std::vector<std::string>& notes, Notices& notices);

/// Reads a mesh and repairs it.
Mesh read_proxy(const std::string& path, Input_facts& facts);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_TARGETS_H
