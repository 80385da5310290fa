// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_COMMANDS_H
#define BLENDED_CHARTS_EXAMPLES_BCS_COMMANDS_H

#include <CGAL/Blended_charts/Length.h>

#include <array>
#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

/// The commands of the program, each in a file of its name. They return the exit status, or throw.
namespace bcs {

using CGAL::Blended_charts::Length;

enum Exit_status { done = 0, failed = 1, wrong_usage = 2, tolerance_not_met = 3 };

/// Options that do not go together.
class Usage_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

/// What to fit to, or to compare with: one of a file, a shape and a formula.
struct Target_options {
  std::optional<std::string> file, shape, formula, inside;
  std::optional<std::array<double, 6>> box;
  std::optional<double> iso, crease_angle;
  std::optional<int> resolution;
  std::vector<double> labels;
  std::optional<std::size_t> parts;

  bool fill = false, close = false, wrap = false, keep_handles = false;

  bool is_given() const { return file || shape || formula; }

  /// How a message calls the target.
  std::string name() const { return file ? *file : shape ? "--shape " + *shape : "--formula"; }
};

/// What is left empty is for the library to choose.
struct Fit_options {
  Target_options target;
  std::string output;
  std::optional<std::string> proxy, report;
  std::optional<std::size_t> faces;
  std::optional<Length> tolerance, smoothing;
  std::optional<int> degree;
  std::string blending = "smooth", parameterization = "equilateral", solver = "gauss-newton";
  std::optional<int> iterations, samples, threads;
  std::optional<bool> area_weighting;
  std::optional<double> normal_weight, curvature_weight, fold_weight, distortion_weight, fairness;
  bool primitives = false, quiet = false;
};

struct Mesh_options {
  std::string input, output, part = "surface";
  std::optional<int> segments, degree;
  std::optional<std::string> unit;
  std::optional<Length> size, tolerance;
  bool ascii = false, truncate = false;
};

struct Project_options {
  std::string input;
  std::optional<std::string> points, output;
  bool with_sign = false, ascii = false;
};

struct Render_options {
  std::string input, output, show = "shaded";
  Target_options target;
  std::optional<std::array<int, 2>> size;
  std::optional<std::array<double, 2>> range;
  std::optional<std::array<double, 3>> view, up;
  std::optional<double> zoom;
  bool edges = false;
};

Exit_status fit(const Fit_options& options);
Exit_status mesh(const Mesh_options& options);
Exit_status eval(const std::string& input);
Exit_status project(const Project_options& options);
Exit_status render(const Render_options& options);
Exit_status info(const std::string& input, bool as_json);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_COMMANDS_H
