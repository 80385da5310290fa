// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "targets.h"
#include "choices.h"
#include "files.h"
#include "shapes.h"
#include "spelling.h"

#include <CGAL/Blended_charts/IO/read_geometry.h>
#include <CGAL/Blended_charts/IO/read_target.h>

#ifdef CGAL_BLENDED_CHARTS_WITH_3MF
#include <CGAL/Blended_charts/IO/read_3MF.h>
#endif
#ifdef CGAL_BLENDED_CHARTS_WITH_FORMULA
#include <CGAL/Blended_charts/targets/Formula.h>
#endif
#ifdef CGAL_BLENDED_CHARTS_WITH_GLB
#include <CGAL/Blended_charts/IO/read_glTF.h>
#endif

namespace bcs {
namespace {

/// Adds one line of the library's notices, if there are any.
void note(const std::string& start, std::vector<BC::Notice> phrases, Notices& notices) {
  std::string line;
  for (BC::Notice& phrase : phrases) {
    if (!phrase.parameter.empty())
      phrase.parameter = spelled_option(phrase.parameter);
    line.append(line.empty() ? ": " : "; ").append(phrase.summary());
  }
  if (!line.empty())
    notices.push_back(start + line);
}

/// Whether `path` is an image that can be read. Nothing if a component is missing that could tell.
std::optional<bool> is_image([[maybe_unused]] const std::string& path) {
#if defined(CGAL_BLENDED_CHARTS_WITH_IMAGE) && defined(CGAL_BLENDED_CHARTS_WITH_DICOM)
  return BC::IO::is_image_file(path) || BC::IO::is_DICOM(path);
#else
  return std::nullopt;
#endif
}

void refuse_image_options(const Target_options& options) {
  if (!options.labels.empty() || options.keep_handles)
    throw Usage_error(spelled("{labels} and {keep_handles} are for images"));
}

void check_shape_usage(const Target_options& options) {
  if (options.box)
    throw Usage_error(spelled("{crop_box} is not for {shape}"));
  checked_function_box(options);
  if (options.resolution)
    throw Usage_error(spelled("{grid_resolution} is for formulas, networks and images"));
  if (options.parts || options.fill || options.close || options.inside)
    throw Usage_error(
        spelled("{number_of_parts}, {fill_cavities}, {close_borders} and {inside} are not for {shape}"));
}

void check_file_usage(const std::string& path, const Target_options& options) {
  const std::optional<bool> holds_image = is_image(path);
  if (holds_image == true && options.wrap)
    throw Usage_error(spelled("{wrap} is for meshes"));
  // A MetaImage is an image too, and its refusal says how to convert it.
  if (holds_image != false || is_one_of(extension_of(path), {"mha", "mhd"}))
    return;
  if (options.iso || options.resolution)
    throw Usage_error(spelled(
        "{iso_value} and {grid_resolution} are for functions and images, not for meshes and point clouds"));
  if (options.inside)
    throw Usage_error(spelled("{inside} is for functions and images, not for meshes and point clouds"));
  refuse_image_options(options);
}

BC::Bounded_function contour_formula([[maybe_unused]] const std::string& formula,
                                     [[maybe_unused]] const Target_options& options) {
#ifdef CGAL_BLENDED_CHARTS_WITH_FORMULA
  const CGAL::Bbox_3 box = checked_function_box(options);
  return {BC::Formula(formula), box, contour_parameters(options)};
#else
  throw Usage_error("to read a formula, this must be built with muparser");
#endif
}

} // namespace

void note_repairs(const std::string& name, const BC::Repair_report& repairs, Notices& notices) {
  if (repairs.any())
    notices.push_back("Repaired " + name + ": " + repairs.summary());
}

void note_target(const BC::IO::Target_report& report, Input_facts& facts) {
  note("Read " + facts.name, report.notices, facts.notices);
  note_repairs(facts.name, report.repairs, facts.notices);
  facts.other_files = report.other_files;
  facts.system = report.coordinate_system;
  facts.kind = report.kind;
}

CGAL::Bbox_3 checked_function_box(const Target_options& options) {
  if (options.wrap)
    throw Usage_error(spelled("{wrap} is for meshes"));
  if (options.neighbors)
    throw Usage_error(spelled("{number_of_neighbors} is for point clouds"));
  refuse_image_options(options);
  return to_bbox(options.box.value_or(std::array<double, 6>{-1, -1, -1, 1, 1, 1}));
}

void note_contour(const std::string& name, const BC::Bounded_function& target, Input_facts& facts) {
  note("Contoured " + name, target.notices(), facts.notices);
}

bool is_network(const std::string& path) {
  return is_one_of(extension_of(path), {"pt", "pth"});
}

BC::Any_target read_target(const Target_options& options, Input_facts& facts,
                           const std::optional<Length>& tolerance) {
  if (options.shape) {
    check_shape_usage(options);
    return make_shape(*options.shape, options.iso.value_or(0));
  }
  if (options.formula) {
    const BC::Bounded_function target = contour_formula(*options.formula, options);
    note_contour("the formula", target, facts);
    return target;
  }
  const std::string& path = options.file.value();
  check_file_usage(path, options);
  BC::IO::Target_report report;
  BC::Any_target target = BC::IO::read_target(path, target_parameters(options, tolerance), &report);
  note_target(report, facts);
  return target;
}

BC::IO::Geometry<Point_3> read_any_geometry(const std::string& path, BC::IO::Read_report& report) {
#ifdef CGAL_BLENDED_CHARTS_WITH_GLB
  if (is_one_of(extension_of(path), {"gltf", "glb"}))
    return BC::IO::read_glTF<Point_3>(path, &report);
#endif
#ifdef CGAL_BLENDED_CHARTS_WITH_3MF
  if (extension_of(path) == "3mf")
    return BC::IO::read_3MF<Point_3>(path, &report);
#endif
  return BC::IO::read_geometry<Point_3>(path, &report);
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
