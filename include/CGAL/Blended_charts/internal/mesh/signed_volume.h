// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_SIGNED_VOLUME_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_SIGNED_VOLUME_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <cstddef>

namespace CGAL::Blended_charts::internal {

/// The volume that a closed mesh encloses. It is negative if the mesh faces inward.
inline double signed_volume(const Triangles& mesh) {
  double sum = 0;
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    sum += dot(mesh.point(f, 0) - mesh.points[0], mesh.area_vector(f));
  return sum / 3;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_SIGNED_VOLUME_H
