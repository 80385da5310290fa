// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_MESSAGES_H
#define BLENDED_CHARTS_EXAMPLES_BCS_MESSAGES_H

#include "numbers.h"

#include <algorithm>
#include <array>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

namespace bcs {

/// Prints one line on standard error. It stays one line, whatever the names of files in it hold.
inline void tell(std::string line) {
  std::replace_if(
      line.begin(), line.end(), [](unsigned char c) { return c < ' ' || c == 0x7f; }, '?');
  std::cerr << line + '\n';
}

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

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_MESSAGES_H
