// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_FIND_REGIONS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_FIND_REGIONS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/mesh/find_features.h>
#include <CGAL/Blended_charts/internal/regions/cap_regions.h>
#include <CGAL/Blended_charts/internal/regions/coordinate_precision.h>
#include <CGAL/Blended_charts/internal/regions/find_regions.h>
#include <CGAL/Blended_charts/internal/regions/segment_scan.h>
#include <CGAL/Blended_charts/internal/regions/segment_tessellation.h>

#include <cmath>
#include <memory>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether nearly all the area of `mesh` lies in small faces, unlike that of a part as CAD exports it.
inline bool is_dense(const Triangles& mesh) {
  constexpr double longest_side = 0.02, least_share = 0.98;
  double fine = 0;
  for (std::size_t f = 0; f < mesh.faces.size(); ++f) {
    const Vec3 &a = mesh.point(f, 0), &b = mesh.point(f, 1), &c = mesh.point(f, 2);
    fine += (std::max)({norm(a - b), norm(b - c), norm(c - a)}) < longest_side ? mesh.area(f) : 0;
  }
  return fine > least_share * mesh.area();
}

/// Makes creases of the outlines of the regions; and if it `finds_creases`, of the sharp edges within
/// free-form faces.
inline void mark_outlines(Triangles& mesh, const Region_map& regions, bool finds_creases) {
  constexpr double sharp_degrees = 40;
  const Adjacency adjacency(mesh, Adjacency::Non_manifold::cut);
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    if (const Index other = adjacency.opposite(side); other < side)
      if (regions[side / 3] != regions[other / 3] ||
          (finds_creases && regions[side / 3] == no_index &&
           turn_across(mesh, adjacency, side) > sharp_degrees * pi / 180))
        mesh.sharp_edges.push_back(side_edge(mesh.faces, side));
  // The outlines of a scan are smooth but for what is left of their jags.
  add_corners(mesh, adjacency, finds_creases ? sharp_degrees : 2 * sharp_degrees);
}

CGAL_BLENDED_CHARTS_INLINE std::unique_ptr<const Region_target>
find_regions(const Target& input, const Target& faired, double noise) {
  const Box box = bounding_box(input.mesh()->points);
  const Vec3 centre = box.centre();
  const double size = reference_diagonal(box);
  const auto scaled = [&](std::vector<Vec3> points) {
    for (Vec3& point : points)
      point = (point - centre) / size;
    return points;
  };
  Triangles mesh = *faired.mesh();
  mesh.points = scaled(std::move(mesh.points));
  const Adjacency adjacency(mesh, Adjacency::Non_manifold::cut);
  if (!std::isnormal(size) || !adjacency.is_oriented(mesh.faces))
    return nullptr;

  Triangles open = mesh;
  const std::vector<Cap> caps = take_caps(open);

  const std::vector<Vec3>& cloud = input.source().points;
  Segmentation found;
  // The uneven facets of a part can look like noise, so its vertices are asked first.
  const bool may_be_tessellated =
      input.is_mesh() && cloud.empty() && input.source().wanted_mean_distance == 0 && !is_dense(open);
  if (may_be_tessellated) {
    Triangles exact = mesh;
    exact.points = scaled(input.mesh()->points);
    found =
        segment_tessellation(std::move(exact), adjacency, coordinate_precision(input.mesh()->points) / size);
  }
  const bool is_tessellated = !found.regions.empty();
  if (!is_tessellated && (!may_be_tessellated || noise > 0))
    found = segment_scan(open, caps.empty() ? adjacency : Adjacency(open, Adjacency::Non_manifold::cut),
                         scaled(cloud.empty() ? input.mesh()->points : cloud), cloud.empty(), noise / size);
  if (found.regions.empty() || (!is_tessellated && !caps.empty() && !restore_caps(found, caps)))
    return nullptr;

  add_cap_regions(found.mesh, found.regions);
  mark_outlines(found.mesh, found.regions, is_tessellated);
  for (Vec3& point : found.mesh.points)
    point = centre + size * point;
  for (Region_map::Entry& entry : found.regions.entries) {
    Primitive& primitive = entry.primitive;
    primitive.origin = centre + size * primitive.origin;
    for (double* length : {&primitive.radius, &primitive.minor_radius, &entry.input_deviation})
      *length *= size;
  }
  return std::make_unique<const Region_target>(std::move(found.mesh), std::move(found.regions),
                                               size * found.gap, !is_tessellated);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_FIND_REGIONS_IMPL_H
