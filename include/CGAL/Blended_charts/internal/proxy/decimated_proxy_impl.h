// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATED_PROXY_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATED_PROXY_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/proxy/Graded_decimator.h>
#include <CGAL/Blended_charts/internal/proxy/decimate.h>
#include <CGAL/Blended_charts/internal/proxy/decimated_proxy.h>
#include <CGAL/Blended_charts/internal/proxy/without_rims.h>
#include <CGAL/Blended_charts/limits.h>

#include <cstddef>
#include <optional>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Triangles decimated_proxy(const Triangles& mesh,
                                                     std::optional<std::size_t> faces) {
  if (const std::optional<Triangles> plain = faces ? without_rims(mesh, *faces) : std::nullopt)
    return decimate(*plain, *faces);
  if (faces || mesh.faces.size() <= default_number_of_faces)
    return decimate(mesh, faces.value_or(mesh.faces.size()));
  return Graded_decimator(mesh).decimate_with_room(default_number_of_faces, limits::proxy_faces);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATED_PROXY_IMPL_H
