// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_OPTIONS_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_OPTIONS_H

#include <CGAL/Blended_charts/Length.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

/// What the program and the Python module share, so that they have the same defaults, results and notices.
namespace bcs {

using CGAL::Blended_charts::Length;

/// Options that do not go together.
class Usage_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

// In all of these, what is left empty is for the library to choose.

/// What to fit to, or to compare with: a file, a shape, a formula, or else data in memory.
struct Target_options {
  std::optional<std::string> file, shape, formula, inside;
  std::optional<std::array<double, 6>> box;
  std::optional<double> iso, crease_angle;
  std::optional<int> resolution, neighbors;
  std::vector<double> labels;
  std::optional<std::size_t> parts;
  bool fill = false, close = false, wrap = false, keep_handles = false;

  bool is_given() const { return file || shape || formula; }
};

struct Fit_options {
  Target_options target;
  /// The name of the proxy, if one is given.
  std::optional<std::string> proxy;
  std::optional<std::size_t> faces;
  std::optional<Length> tolerance, smoothing;
  std::optional<int> degree;
  std::string blending = "smooth", parameterization = "equilateral", solver = "gauss-newton";
  std::optional<int> iterations, samples;
  std::optional<std::uint64_t> seed;
  std::optional<bool> area_weighting, adapt_to_fit;
  std::optional<double> normal_weight, curvature_weight, fold_weight, distortion_weight, coverage_weight,
      border_weight, fairness, learning_rate, patch_scale;
  /// What the coordinates mean, in place of what the input says.
  std::optional<std::string> unit, frame;
  bool primitives = false;
};

struct Export_options {
  std::string output, part = "surface";
  std::optional<int> segments, degree;
  std::optional<std::string> unit;
  std::optional<Length> size, tolerance;
  bool ascii = false, truncate = false;
};

struct View_options {
  std::string show = "shaded";
  std::optional<std::array<int, 2>> size;
  std::optional<std::array<double, 2>> range;
  std::optional<std::array<double, 3>> view, up;
  std::optional<double> zoom;
  bool edges = false;
};

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_OPTIONS_H
