// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ADD_CREASES_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ADD_CREASES_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/contour/Crease_tracer.h>
#include <CGAL/Blended_charts/internal/contour/Remeshed_target.h>
#include <CGAL/Blended_charts/internal/contour/add_creases.h>
#include <CGAL/Blended_charts/internal/mesh/find_features.h>
#include <CGAL/Blended_charts/internal/mesh/without_specks.h>
#include <CGAL/Blended_charts/internal/target/make_target.h>

#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Triangles mesh_with_creases(const Target& target, double crease_angle_degrees) {
  Triangles mesh = *target.mesh();
  if (target.is_contoured())
    Crease_tracer(target, mesh).add_features(crease_angle_degrees);
  else
    add_features(mesh, crease_angle_degrees);
  // An image shows no crease that is shorter than two voxels, but the slivers of its contour do.
  const double voxel = 2 * target.source().wanted_mean_distance;
  if (std::optional<Triangles> plain = voxel > 0 ? without_specks(mesh, 2 * voxel) : std::nullopt) {
    const std::vector<Edge>& rims = target.mesh()->sharp_edges;
    mesh = std::move(*plain);
    mesh.sharp_edges.insert(mesh.sharp_edges.end(), rims.begin(), rims.end());
    tidy_features(mesh);
  }
  return mesh;
}

CGAL_BLENDED_CHARTS_INLINE std::shared_ptr<const Target> with_creases(std::shared_ptr<const Target> target,
                                                                      double crease_angle_degrees) {
  Triangles mesh = mesh_with_creases(*target, crease_angle_degrees);
  if (mesh.sharp_edges == target->mesh()->sharp_edges && mesh.corners == target->mesh()->corners)
    return target;
  // A mesh's normals depend on its creases; a function's do not.
  if (target->is_mesh())
    return make_mesh_target(std::move(mesh), target->source());
  if (const auto remeshed = std::dynamic_pointer_cast<const Remeshed_target>(target))
    target = remeshed->original();
  return std::make_shared<const Remeshed_target>(std::move(target), std::move(mesh));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_ADD_CREASES_IMPL_H
