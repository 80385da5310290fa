// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CAPS_MADE_UP_NOTICE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CAPS_MADE_UP_NOTICE_H

#include <CGAL/Blended_charts/Notice.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/caps/Cap.h>

#include <optional>

namespace CGAL::Blended_charts::internal {

/// Says how much of `mesh` was made up, if any was.
inline std::optional<Notice> made_up_notice(const Triangles& mesh) {
  if (!mesh.has(Origin::cap) && !mesh.has(Origin::patch))
    return std::nullopt;
  double area = 0;
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    area += mesh.origin(f) == Origin::input ? 0 : mesh.area(f);
  const std::size_t caps = caps_of(mesh).size();
  return Notice{message("made up an area of ", Rounded{area}, ", ", Rounded{100 * area / mesh.area()},
                        "% of the surface", caps > 0 ? ", with " + counted(caps, "flat cap") : "",
                        ", which the distances leave out")};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CAPS_MADE_UP_NOTICE_H
