// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SIDE_NOTICES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SIDE_NOTICES_H

#include <CGAL/Blended_charts/Inside.h>
#include <CGAL/Blended_charts/Notice.h>
#include <CGAL/Blended_charts/internal/base/message.h>

namespace CGAL::Blended_charts::internal {

inline const char* name_of(Inside side) {
  return side == Inside::below ? "below" : "above";
}

inline Inside opposite(Inside side) {
  return side == Inside::below ? Inside::above : Inside::below;
}

/// Says that `side` was guessed to be the solid.
inline Notice guessed_side_notice(Inside side) {
  return {message("the solid is taken to lie ", name_of(side), " the iso value"), "inside",
          message(name_of(opposite(side)), " takes the other side")};
}

/// Says that a closed surface faces inward, since its normals point away from `side`.
inline Notice inward_notice(Inside side) {
  return {message("the closed surface faces inward, since it encloses the values ", name_of(opposite(side)),
                  " the iso value"),
          "inside", message(name_of(opposite(side)), " turns it outward")};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_SIDE_NOTICES_H
