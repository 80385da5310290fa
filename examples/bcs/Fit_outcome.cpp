// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Fit_outcome.h"
#include "json.h"
#include "numbers.h"

#include <sstream>

namespace bcs {

std::string Fit_outcome::summary() const {
  const auto length = [&](double value) {
    return short_text(value) + " (" + short_text(100 * value / diagonal) + "% of the diagonal)";
  };
  const auto places = [](const std::vector<std::array<double, 3>>& points) {
    std::ostringstream text;
    if (points.empty())
      text << "none";
    else
      text << "in " << counted(points.size(), "face") << ", such as at " << points[0][0] << ' '
           << points[0][1] << ' ' << points[0][2];
    return text.str();
  };
  std::ostringstream out;
  out << "Wrote " << output << ": " << counted(faces, "face") << ", degree " << degree << ", " << coefficients
      << " coefficients, in " << short_text(seconds.total()) << " s\n"
      << "  mean distance       " << length(report.mean_distance) << '\n'
      << "  largest distance    " << length(report.max_distance) << '\n';
  if (tolerance)
    out << "  tolerance           " << length(*tolerance)
        << (report.tolerance_met ? ", met\n" : ", not met\n");
  out << "  flipped area        " << short_text(report.flipped_percent) << "%\n"
      << "  folds               " << places(report.folds) << '\n'
      << "  self-intersections  " << places(report.self_intersections) << '\n';
  return out.str();
}

std::string Fit_outcome::json() const {
  return to_text({{"input", input},
                  {"output", output},
                  {"vertices", vertices},
                  {"faces", faces},
                  {"degree", degree},
                  {"coefficients", coefficients},
                  {"iterations", report.iterations},
                  {"converged", report.converged},
                  {"diagonal", diagonal},
                  {"mean_distance", report.mean_distance},
                  {"max_distance", report.max_distance},
                  {"tolerance", tolerance ? Json(*tolerance) : Json()},
                  {"tolerance_met", report.tolerance_met},
                  {"rounding", rounding},
                  {"flipped_percent", report.flipped_percent},
                  {"folds", report.folds},
                  {"self_intersections", report.self_intersections},
                  {"notices", notices},
                  {"seconds",
                   {{"read", seconds.read},
                    {"proxy", seconds.proxy},
                    {"fit", seconds.fit},
                    {"write", seconds.write},
                    {"total", seconds.total()}}}});
}

} // namespace bcs
