// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_SELECTION_REPORT_H
#define CGAL_BLENDED_CHARTS_SELECTION_REPORT_H

#include <CGAL/Blended_charts/Notice.h>
#include <CGAL/Blended_charts/internal/base/message.h>

#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// What `select_parts()` or a target kept of a surface, and what it left out. A part is a connected piece of
/// the surface, so the wall of a cavity is a part of its own.
struct Selection_report {
  /// The parts that remain.
  std::size_t kept_parts = 0;
  /// The parts that were left out for their small area.
  std::size_t small_parts = 0;
  /// The parts that were left out because they lie within another.
  std::size_t inner_parts = 0;
  /// The narrow tunnels and bridges of an image that were smoothed away: the fall in its genus.
  std::size_t closed_handles = 0;
  /// Whether the surface that remains has a border.
  bool is_open = false;

  /// What was left out, in words.
  std::vector<Notice> notices() const {
    using internal::counted;
    std::vector<Notice> all;
    if (inner_parts > 0)
      all.push_back({"removed " + counted(inner_parts, "inner part"), "fill_cavities"});
    if (small_parts > 0)
      all.push_back(
          {"kept " + counted(kept_parts, "part") + " and left out " + counted(small_parts, "smaller one"),
           "number_of_parts", "sets how many"});
    if (closed_handles > 0)
      all.push_back({"closed " + counted(closed_handles, "narrow handle"), "keep_handles", "keeps them"});
    return all;
  }
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_SELECTION_REPORT_H
