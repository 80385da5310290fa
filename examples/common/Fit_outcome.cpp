// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Fit_outcome.h"
#include "json.h"
#include "messages.h"
#include "numbers.h"
#include "part_text.h"
#include "region_text.h"

#include <algorithm>
#include <sstream>

namespace bcs {

bool Fit_outcome::has_primitives() const {
  return std::any_of(report.regions.begin(), report.regions.end(),
                     [](const auto& region) { return !region.is_cap; });
}

std::vector<std::string> Fit_outcome::untold_notices() const {
  return {notices.begin() + told_notices, notices.end()};
}

std::string Fit_outcome::summary() const {
  const auto length = [&](double value) {
    return short_text(value) + " (" + short_text(100 * value / diagonal) + "% of the diagonal)";
  };
  std::ostringstream out;
  out << (output ? "Wrote " + *output + ": " : "") << counted(faces, "face") << ", degree " << degree << ", "
      << coefficients << " coefficients, in " << short_text(seconds.total()) << " s\n"
      << "  mean distance       " << length(report.mean_distance) << '\n'
      << "  largest distance    " << length(report.max_distance) << '\n';
  if (report.distance_bound)
    out << "  proven within       " << length(*report.distance_bound) << '\n';
  if (report.tolerance)
    out << "  tolerance           " << length(*report.tolerance)
        << (report.tolerance_met ? ", met\n" : ", not met\n");
  out << "  flipped area        " << short_text(report.flipped_percent) << "%\n"
      << "  least radius        " << length(report.least_radius) << '\n'
      << "  folds               " << listed_places(report.folds) << '\n'
      << "  self-intersections  " << listed_places(report.self_intersections) << '\n'
      << "  sound               "
      << (report.soundness_proven ? "yes, proven"
          : report.sound          ? "yes, as measured"
                                  : "no")
      << '\n'
      << parts_summary({report.area, report.volume, report.parts}) << caps_summary(report.regions);
  if (sought_primitives)
    out << regions_summary(report.regions, report.area, boundaries.size() > report.regions.size());
  return out.str();
}

std::string Fit_outcome::json() const {
  return to_text({{"input", input},
                  {"output", or_null(output)},
                  {"vertices", vertices},
                  {"faces", faces},
                  {"degree", degree},
                  {"coefficients", coefficients},
                  {"iterations", report.iterations},
                  {"converged", report.converged},
                  {"diagonal", diagonal},
                  {"mean_distance", report.mean_distance},
                  {"max_distance", report.max_distance},
                  {"distance_bound", or_null(report.distance_bound)},
                  {"tolerance", or_null(report.tolerance)},
                  {"tolerance_met", report.tolerance_met},
                  {"rounding", report.rounding},
                  {"noise", report.noise},
                  {"smoothing", report.smoothing},
                  {"point_distance", report.point_distance ? Json{{"mean", report.point_distance->mean},
                                                                  {"max", report.point_distance->max}}
                                                           : Json()},
                  {"flipped_percent", report.flipped_percent},
                  {"least_radius", report.least_radius},
                  {"sound", report.sound},
                  {"soundness_proven", report.soundness_proven},
                  {"folds", report.folds},
                  {"self_intersections", report.self_intersections},
                  {"area", report.area},
                  {"volume", or_null(report.volume)},
                  {"parts", parts_json(report.parts)},
                  {"boundaries", boundaries_json(boundaries)},
                  {"caps", caps_json(report.regions)},
                  {"regions", regions_json(report.regions)},
                  {"unjoined_regions", report.unjoined_regions},
                  {"notices", notices},
                  {"seconds",
                   {{"read", seconds.read},
                    {"proxy", seconds.proxy},
                    {"fit", seconds.fit},
                    {"write", seconds.write},
                    {"total", seconds.total()}}}});
}

} // namespace bcs
