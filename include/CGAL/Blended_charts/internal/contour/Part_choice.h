// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_PART_CHOICE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_PART_CHOICE_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>

#include <optional>

namespace CGAL::Blended_charts::internal {

/// Which connected parts of a surface to keep.
struct Part_choice {
  /// So many of the largest.
  std::optional<double> count = {};
  /// None that lies within another.
  bool fills = false;

  template <class NamedParameters>
  static Part_choice from(const NamedParameters& np) {
    Part_choice choice;
    read_parameter<tag::number_of_parts>(np, choice.count);
    read_parameter<tag::fill_cavities>(np, choice.fills);
    if (choice.count && (is_nan(*choice.count) || *choice.count < 1))
      throw Invalid_parameter(message("the number of parts must be at least 1, not ", *choice.count));
    return choice;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_PART_CHOICE_H
