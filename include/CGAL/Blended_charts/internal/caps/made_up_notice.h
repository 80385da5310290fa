// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CAPS_MADE_UP_NOTICE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CAPS_MADE_UP_NOTICE_H

#include <CGAL/Blended_charts/Notice.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/mesh/smooth_regions.h>

#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Says how much of `mesh` was made up, if any was.
inline std::optional<Notice> made_up_notice(const Triangles& mesh) {
  if (!mesh.has(Origin::cap) && !mesh.has(Origin::patch))
    return std::nullopt;
  const Smooth_regions pieces(mesh, Adjacency(mesh, Adjacency::Non_manifold::cut));
  std::vector<bool> is_cap(pieces.count, false);
  double area = 0;
  for (std::size_t f = 0; f < mesh.faces.size(); ++f) {
    area += mesh.origin(f) == Origin::input ? 0 : mesh.area(f);
    if (mesh.origin(f) == Origin::cap)
      is_cap[pieces.of_face[f]] = true;
  }
  const auto caps = std::size_t(std::count(is_cap.begin(), is_cap.end(), true));
  return Notice{message("made up an area of ", Rounded{area}, ", ", Rounded{100 * area / mesh.area()},
                        "% of the surface", caps > 0 ? ", with " + counted(caps, "flat cap") : "",
                        ", which the distances leave out")};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CAPS_MADE_UP_NOTICE_H
