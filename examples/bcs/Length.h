// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_LENGTH_H
#define BLENDED_CHARTS_EXAMPLES_BCS_LENGTH_H

namespace bcs {

/// A length as the user gave it: in the input's units, or as a percentage of the bounding box's diagonal.
struct Length {
  double value = 0;
  bool is_percentage = false;

  double in_units(double diagonal) const { return is_percentage ? value / 100 * diagonal : value; }
};

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_LENGTH_H
