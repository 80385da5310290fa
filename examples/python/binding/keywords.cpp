// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "keywords.h"

#include <common/choices.h>
#include <common/spelling.h>

#include <pybind11/stl.h>

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

namespace bcs {

std::string spelled_option(const std::string& name, const std::string& value) {
  static const std::map<std::string, std::string> irregular{
      {"ascii", "use_binary_mode=False"}, {"info", "Surface.info"}, {"shape", "fit_shape()"}};
  if (irregular.count(name) > 0)
    return irregular.at(name);
  if (value.empty())
    return name;
  const bool is_number = value.find_first_not_of("0123456789.") == std::string::npos;
  return name + '=' + (is_number ? value : '"' + value + '"');
}

} // namespace bcs

namespace bcs::python {
namespace {

template <class Value>
void read(const py::dict& keywords, const char* name, Value& value) {
  if (keywords.contains(name))
    value = keywords[name].cast<Value>();
}

/// It takes an underscore for a hyphen, as in the library's enumerations.
template <class Value>
void read_choice(const py::dict& keywords, const char* name, Value& value, const Choices& choices) {
  if (!keywords.contains(name))
    return;
  const auto given = keywords[name].cast<std::string>();
  std::string choice = given;
  std::replace(choice.begin(), choice.end(), '_', '-');
  if (!is_one_of(choice, choices))
    throw Usage_error(name + (" must be one of " + listed(choices)) + ", not \"" + given + '"');
  value = choice;
}

std::optional<Length> length_of(const py::dict& keywords, const char* name) {
  if (!keywords.contains(name))
    return std::nullopt;
  const auto [number, is_percentage] = keywords[name].cast<std::pair<double, bool>>();
  return is_percentage ? CGAL::Blended_charts::percent_of_diagonal(number) : Length(number);
}

} // namespace

int threads_of(const py::dict& keywords) {
  int threads = 0;
  read(keywords, "number_of_threads", threads);
  return threads;
}

Target_options target_options(const py::dict& keywords) {
  Target_options options;
  read(keywords, "file", options.file);
  read(keywords, "shape", options.shape);
  read(keywords, "formula", options.formula);
  read_choice(keywords, "inside", options.inside, sides);
  read(keywords, "crop_box", options.box);
  read(keywords, "iso_value", options.iso);
  read(keywords, "crease_angle", options.crease_angle);
  read(keywords, "grid_resolution", options.resolution);
  read(keywords, "number_of_neighbors", options.neighbors);
  read(keywords, "labels", options.labels);
  read(keywords, "number_of_parts", options.parts);
  read(keywords, "fill_cavities", options.fill);
  read(keywords, "close_borders", options.close);
  read(keywords, "wrap", options.wrap);
  read(keywords, "keep_handles", options.keep_handles);
  return options;
}

Fit_options fit_options(const py::dict& keywords) {
  Fit_options options;
  options.target = target_options(keywords);
  options.tolerance = length_of(keywords, "tolerance");
  options.smoothing = length_of(keywords, "smoothing");
  read(keywords, "initial_proxy", options.proxy);
  read(keywords, "number_of_faces", options.faces);
  read(keywords, "degree", options.degree);
  read(keywords, "primitives", options.primitives);
  read_choice(keywords, "blending", options.blending, blendings);
  read_choice(keywords, "parameterization", options.parameterization, parameterizations);
  read_choice(keywords, "solver", options.solver, solvers);
  read_choice(keywords, "length_unit", options.unit, length_units);
  read_choice(keywords, "frame", options.frame, {"RAS", "LPS", "LAS"});
  read(keywords, "number_of_iterations", options.iterations);
  read(keywords, "samples_per_face", options.samples);
  read(keywords, "random_seed", options.seed);
  read(keywords, "area_weighting", options.area_weighting);
  read(keywords, "adapt_to_fit", options.adapt_to_fit);
  read(keywords, "fairness", options.fairness);
  read(keywords, "normal_weight", options.normal_weight);
  read(keywords, "curvature_weight", options.curvature_weight);
  read(keywords, "fold_weight", options.fold_weight);
  read(keywords, "distortion_weight", options.distortion_weight);
  read(keywords, "coverage_weight", options.coverage_weight);
  read(keywords, "border_weight", options.border_weight);
  read(keywords, "learning_rate", options.learning_rate);
  read(keywords, "patch_scale", options.patch_scale);
  return options;
}

Export_options export_options(const py::dict& keywords) {
  Export_options options;
  options.size = length_of(keywords, "size");
  options.tolerance = length_of(keywords, "tolerance");
  read(keywords, "segments", options.segments);
  read(keywords, "degree", options.degree);
  read(keywords, "truncate", options.truncate);
  read_choice(keywords, "part", options.part, exported_parts);
  read_choice(keywords, "length_unit", options.unit, length_units);
  bool is_binary = true;
  read(keywords, "use_binary_mode", is_binary);
  options.ascii = !is_binary;
  return options;
}

View_options view_options(const py::dict& keywords) {
  View_options options;
  read_choice(keywords, "render_mode", options.show, render_modes);
  read(keywords, "image_size", options.size);
  read(keywords, "color_range", options.range);
  read(keywords, "view_direction", options.view);
  read(keywords, "up_direction", options.up);
  read(keywords, "zoom", options.zoom);
  read(keywords, "show_proxy", options.edges);
  return options;
}

} // namespace bcs::python
