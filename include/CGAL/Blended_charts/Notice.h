// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_NOTICE_H
#define CGAL_BLENDED_CHARTS_NOTICE_H

#include <string>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsErrors
/// Something that was left out or chosen for the user, in words.
struct Notice {
  /// What was done, such as "the surface is taken at the value 0.5".
  std::string text;
  /// The named parameter that governs it, such as "iso_value", or nothing.
  std::string parameter = {};
  /// What that parameter does about it, such as "sets another", or nothing.
  std::string effect = {};

  /// All three as one phrase: "the surface is taken at the value 0.5 (iso_value sets another)".
  std::string summary() const {
    return parameter.empty() ? text : text + " (" + parameter + (effect.empty() ? "" : " ") + effect + ")";
  }
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_NOTICE_H
