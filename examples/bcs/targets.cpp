// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "targets.h"
#include "choices.h"
#include "files.h"
#include "network.h"
#include "shapes.h"

#include <CGAL/Blended_charts/IO/read_3MF.h>
#include <CGAL/Blended_charts/IO/read_DICOM.h>
#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/IO/read_glTF.h>
#include <CGAL/Blended_charts/IO/read_image.h>
#include <CGAL/Blended_charts/IO/read_target.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>
#include <CGAL/Blended_charts/targets/Formula.h>

namespace bcs {
namespace {

CGAL::Bbox_3 to_bbox(const std::array<double, 6>& box) {
  return {box[0], box[1], box[2], box[3], box[4], box[5]};
}

void note_repairs(const std::string& path, const BC::Repair_report& repairs, Notices& notices) {
  if (repairs.any())
    notices.push_back("Repaired " + path + ": " + repairs.summary());
}

/// The option for a named parameter that a notice of the library mentions.
std::string option_for(const std::string& parameter) {
  constexpr std::array<std::array<const char*, 2>, 9> options{{{"close_borders", "--close"},
                                                               {"fill_cavities", "--fill"},
                                                               {"grid_resolution", "--resolution"},
                                                               {"inside", "--inside"},
                                                               {"iso_value", "--iso"},
                                                               {"keep_handles", "--keep-handles"},
                                                               {"labels", "--label"},
                                                               {"number_of_parts", "--parts"},
                                                               {"tolerance", "--tolerance"}}};
  for (const auto& [name, option] : options)
    if (parameter == name)
      return option;
  return parameter;
}

/// Adds one line of the library's notices, if there are any.
void note(const std::string& start, std::vector<BC::Notice> phrases, Notices& notices) {
  std::string line;
  for (BC::Notice& phrase : phrases) {
    phrase.parameter = option_for(phrase.parameter);
    line.append(line.empty() ? ": " : "; ").append(phrase.summary());
  }
  if (!line.empty())
    notices.push_back(start + line);
}

void check_usage(const Target_options& options, bool is_network) {
  if (options.box && options.shape)
    throw Usage_error("--box is not for --shape");
  if (options.wrap && (!options.file || is_network || is_image(options)))
    throw Usage_error("--wrap is for meshes");
  if (options.shape && options.resolution)
    throw Usage_error("--resolution is for formulas, networks and images");
  if (options.shape && (options.parts || options.fill || options.close || options.inside))
    throw Usage_error("--parts, --fill, --close and --inside are not for --shape");
  // A MetaImage is an image too, and its refusal says how to convert it.
  if (is_image(options) || is_one_of(extension_of(options.file.value_or("")), {"mha", "mhd"}))
    return;
  if (options.file && !is_network && (options.iso || options.resolution))
    throw Usage_error("--iso and --resolution are for functions and images, not for meshes and point clouds");

  if (options.file && !is_network && options.inside)
    throw Usage_error("--inside is for functions and images, not for meshes and point clouds");
  if (!options.labels.empty() || options.keep_handles)
    throw Usage_error("--label and --keep-handles are for images");
}

BC::Any_target read_file_target(const std::string& path, const Target_options& options,
                                const std::optional<Length>& tolerance, Input_facts& facts) {
  BC::IO::Target_report report;
  BC::Any_target target =
      BC::IO::read_target(path,
                          contour_parameters(options)
                              .labels(options.labels)
                              .keep_handles(options.keep_handles)
                              .crease_angle(options.crease_angle)
                              .crop_box(options.box ? std::optional(to_bbox(*options.box)) : std::nullopt)
                              .wrap(options.wrap)
                              .tolerance(tolerance),
                          &report);
  note("Read " + path, report.notices, facts.notices);
  note_repairs(path, report.repairs, facts.notices);
  facts.other_files = report.other_files;
  facts.system = report.coordinate_system;
  facts.is_mesh = report.kind == BC::IO::Target_report::Kind::mesh;
  return target;
}

} // namespace

BC::IO::Geometry<Point_3> read_any_geometry(const std::string& path, BC::IO::Read_report& report) {
  const std::string extension = extension_of(path);
  if (extension == "gltf" || extension == "glb")
    return BC::IO::read_glTF<Point_3>(path, &report);
  return extension == "3mf" ? BC::IO::read_3MF<Point_3>(path, &report)
                            : BC::IO::read_geometry<Point_3>(path, &report);
}

bool is_image(const Target_options& options) {
  return options.file && (BC::IO::is_image_file(*options.file) || BC::IO::is_DICOM(*options.file));
}

BC::Any_target read_target(const Target_options& options, Input_facts& facts,
                           const std::optional<Length>& tolerance) {
  const std::string path = options.file.value_or(""), extension = extension_of(path);
  const bool is_network = extension == "pt" || extension == "pth";
  check_usage(options, is_network);
  if (options.shape)
    return make_shape(*options.shape, options.iso.value_or(0));

  if (!options.formula && !is_network)
    return read_file_target(path, options, tolerance, facts);

  const CGAL::Bbox_3 box = to_bbox(options.box.value_or(std::array<double, 6>{-1, -1, -1, 1, 1, 1}));
  const BC::Bounded_function target =
      options.formula ? BC::Bounded_function(BC::Formula(*options.formula), box, contour_parameters(options))
                      : read_network(path, box, options);
  note(options.formula ? "Contoured the formula" : "Contoured " + path, target.notices(), facts.notices);
  return target;
}

void note_reading(const std::string& name, const std::vector<std::string>& notes, Notices& notices) {
  std::vector<BC::Notice> phrases;
  phrases.reserve(notes.size());
  for (const std::string& text : notes)
    phrases.push_back({text});
  note("Read " + name, phrases, notices);
}

Mesh read_proxy(const std::string& path, Input_facts& facts) {
  BC::IO::Read_report report;
  BC::IO::Geometry<Point_3> geometry = read_any_geometry(path, report);
  if (!geometry.is_mesh())
    throw BC::File_error(path + ": the file holds points but no faces");
  note_reading(path, report.notes, facts.notices);
  note_repairs(path, geometry.repairs, facts.notices);
  facts.other_files = report.other_files;
  facts.system = {report.unit, report.frame};
  return std::move(geometry.mesh);
}

Choices names_of_shapes() {
  return shape_names();
}

} // namespace bcs
