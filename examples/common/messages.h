// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_MESSAGES_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_MESSAGES_H

#include <CGAL/Blended_charts/Coordinate_system.h>

#include "numbers.h"

#include <array>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

namespace bcs {

/// What was repaired, chosen or found amiss, in lines for the user. Those of the last kind begin with
/// "Warning: ".
using Notices = std::vector<std::string>;

/// A point in each of some faces.
using Places = std::vector<std::array<double, 3>>;

inline std::string listed_places(const Places& points, const std::string& noun = "face") {
  std::ostringstream text;
  if (points.empty())
    text << "none";
  else
    text << "in " << counted(points.size(), noun) << ", such as at " << points[0][0] << ' ' << points[0][1]
         << ' ' << points[0][2];
  return text.str();
}

/// The warning for a surface in `file` that has faults.
inline std::string unsound_warning(const std::string& file, const Places& folds, const Places& crossings) {
  return "Warning: " + file + " is not sound: it " + (folds.empty() ? "" : "folds " + listed_places(folds)) +
         (folds.empty() || crossings.empty() ? "" : ", and ") +
         (crossings.empty() ? "" : "passes through itself " + listed_places(crossings));
}

/// A warning if two inputs, whose coordinates are used as they are, name different units or frames.
inline std::optional<std::string> mismatch_warning(const std::string& name,
                                                   const CGAL::Blended_charts::Coordinate_system& system,
                                                   const std::string& other_name,
                                                   const CGAL::Blended_charts::Coordinate_system& other) {
  const auto warning = [&](std::string_view own, std::string_view others) {
    return "Warning: " + name + " is in " + std::string(own) + ", but " + other_name + " in " +
           std::string(others) + "; neither was converted";
  };
  if (system.unit && other.unit && system.unit != other.unit)
    return warning(symbol_of(*system.unit), symbol_of(*other.unit));
  if (!system.frame.empty() && !other.frame.empty() && system.frame != other.frame)
    return warning(system.frame, other.frame);
  return std::nullopt;
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_MESSAGES_H
