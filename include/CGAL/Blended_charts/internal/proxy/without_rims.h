// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_WITHOUT_RIMS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_WITHOUT_RIMS_H

#include <CGAL/Blended_charts/internal/caps/Cap.h>
#include <CGAL/Blended_charts/internal/proxy/Decimator.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// `mesh` with patches for its caps, if their sharp rims would take more than `faces` faces. Else nothing.
inline std::optional<Triangles> without_rims(const Triangles& mesh, std::size_t faces) {
  if (!mesh.has(Origin::cap) || mesh.faces.size() <= faces ||
      Decimator(mesh, faces).decimate(faces, Collapser::Care::nothing).faces.size() <= faces)
    return std::nullopt;
  Triangles plain = mesh;
  const std::vector<Cap> caps = take_caps(plain);
  std::vector<bool> is_on_rim(mesh.points.size(), false);
  for (const Cap& cap : caps) {
    for (const Face& face : cap.faces)
      plain.add(face, Origin::patch);
    for (const Arc& arc : cap.outline)
      is_on_rim[arc[0]] = true;
  }
  plain.corners.erase(
      std::remove_if(plain.corners.begin(), plain.corners.end(), [&](Index v) { return is_on_rim[v]; }),
      plain.corners.end());
  return plain;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_WITHOUT_RIMS_H
