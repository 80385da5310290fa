// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_FIT_OUTCOME_H
#define BLENDED_CHARTS_EXAMPLES_BCS_FIT_OUTCOME_H

#include <CGAL/Blended_charts/Approximation.h>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace bcs {

/// All that `bcs fit` tells of its work.
struct Fit_outcome {
  struct Seconds {
    double read = 0, proxy = 0, fit = 0, write = 0;

    double total() const { return read + proxy + fit + write; }
  };

  std::string input, output;
  std::size_t vertices = 0, faces = 0, coefficients = 0;
  int degree = 0;
  /// Of the target's bounding box.
  double diagonal = 0;
  /// On the surface as it is in the file.
  CGAL::Blended_charts::Approximation_report report;
  /// If primitives were looked for, about how much area lies in no region.
  std::optional<double> free_form_area;
  std::vector<std::string> notices;
  std::size_t told_notices = 0;
  Seconds seconds;

  /// Prints the notices that have not been printed yet.
  void tell_notices();
  /// A few lines for people.
  std::string summary() const;
  std::string json() const;
};

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_FIT_OUTCOME_H
