// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_PLANAR_FACES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_PLANAR_FACES_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/step/Allowance.h>
#include <CGAL/Blended_charts/internal/step/Cad_face.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// The kites of each region between creases.
inline std::vector<std::vector<Index>> smooth_regions(const Kites& mesh) {
  Union_find sets(mesh.size());
  for (Index arc = 0; arc < 4 * mesh.size(); ++arc)
    if (!mesh.is_feature(arc))
      sets.unite(Kites::kite_of(arc), Kites::kite_of(mesh.opposite(arc)));
  std::vector<Index> region_of;
  std::vector<std::vector<Index>> regions(sets.number_sets(region_of));
  for (Index kite = 0; kite < mesh.size(); ++kite)
    regions[region_of[kite]].push_back(kite);
  return regions;
}

/// One planar face for `kites`, if they are flat. Its first loop is the outer one.
inline std::optional<Cad_face> planar_face(const Kites& mesh, const std::vector<Index>& kites,
                                           const Allowance& allowance) {
  const Tile_moments moments(tile(mesh, kites, 2));
  if (!(norm(moments.area_vector) > 0.9 * moments.area))
    return std::nullopt;
  const Primitive plane{Region_kind::plane, moments.centroid, normalized(moments.area_vector)};
  double distance = 0;
  for (const Index kite : kites) {
    for (int i = 0; i <= samples_per_arc; ++i)
      for (int j = 0; j <= samples_per_arc; ++j) {
        const Vec3 p = mesh.point({kite, double(i) / samples_per_arc, double(j) / samples_per_arc});
        distance = (std::max)(distance, std::abs(dot(p - plane.origin, plane.axis)));
      }
    if (!(distance <= Allowance::of_face * allowance.tolerance))
      return std::nullopt;
  }

  Kite_region region(mesh, kites);
  const double width = width_of(mesh, region);
  if (distance > Allowance::of_face * allowance.beside(width, allowance.tolerance))
    return std::nullopt;
  const Vec3 x = any_orthogonal(plane.axis), y = cross(plane.axis, x);
  std::vector<std::vector<Vec3>> outlines;
  std::size_t outer = 0, outer_loops = 0;
  for (const Arc_chain& loop : region.loops) {
    outlines.push_back(Kite_region::polygon(loop, samples_per_arc, [&](const Kite_place& at) {
      const Vec3 p = mesh.point(at) - plane.origin;
      return Vec3{dot(p, x), dot(p, y), 0};
    }));
    if (area_vector(outlines.back()).z > 0) {
      outer = outlines.size() - 1;
      ++outer_loops;
    }
  }
  if (outer_loops != 1 || sides_cross(outlines))
    return std::nullopt;
  std::swap(region.loops[0], region.loops[outer]);
  return Cad_face{std::move(region), Elementary{plane, x}, distance, width};
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_PLANAR_FACES_H
