// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_FIT_OUTCOME_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_FIT_OUTCOME_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/Named_boundary.h>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace bcs {

/// All that is told of a fit.
struct Fit_outcome {
  struct Seconds {
    double read = 0, proxy = 0, fit = 0, write = 0;

    double total() const { return read + proxy + fit + write; }
  };

  std::string input;
  /// The file that was written, if any.
  std::optional<std::string> output;
  std::size_t vertices = 0, faces = 0, coefficients = 0;
  int degree = 0;
  bool is_of_mesh = false, is_of_image = false;
  /// Of the target's bounding box.
  double diagonal = 0;
  /// On the surface as it is in the file.
  CGAL::Blended_charts::Approximation_report report;
  std::vector<CGAL::Blended_charts::Named_boundary> boundaries;
  bool sought_primitives = false;
  std::vector<std::string> notices;
  std::size_t told_notices = 0;
  Seconds seconds;

  /// Whether any region was found in the input, and so is no cap.
  bool has_primitives() const;
  std::vector<std::string> untold_notices() const;
  /// A few lines for people.
  std::string summary() const;
  std::string json() const;
};

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_FIT_OUTCOME_H
