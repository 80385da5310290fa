// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_LEAST_RADIUS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_LEAST_RADIUS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/batch/evaluate_all.h>
#include <CGAL/Blended_charts/internal/check/least_radius.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A location, and the size of the larger principal curvature there.
struct Bend {
  Location at;
  double curvature = 0;
};

/// It is infinite where the tangents are dependent.
inline double larger_curvature(const Point_jet<2>& jet) {
  const Vec3 normal = tangent_plane_normal(jet[1], jet[2]);
  if (normal == Vec3{})
    return infinity;
  const Local_shape shape = local_shape(jet, normal);
  return (std::max)(-shape.min, shape.max);
}

inline Bend sharpest_on(const Surface_core& surface, Index face, const Face_lattice& lattice) {
  std::vector<Location> locations;
  Bend sharpest{{face, lattice.points[0]}};
  const auto consider = [&](const Location& at, const Point_jet<2>& jet) {
    if (const double curvature = larger_curvature(jet); curvature > sharpest.curvature)
      sharpest = {at, curvature};
  };
  // The coordinates of a face are singular at its vertices.
  for (const Barycentric& b : lattice.points)
    if (*std::max_element(b.begin(), b.end()) < 1)
      locations.push_back({face, b});
    else
      consider({face, b}, evaluate_regular<2>(surface, {face, b}));
  const std::vector<Point_jet<2>> jets = evaluate_all(surface, locations);
  for (std::size_t i = 0; i < jets.size(); ++i)
    consider(locations[i], jets[i]);
  return sharpest;
}

/// A pattern search within the face, from steps of the length `step`.
inline Bend sharpened(const Surface_core& surface, Bend bend, double step) {
  constexpr int rounds = 20;
  for (int round = 0; round < rounds; ++round) {
    const Bend from = bend;
    for (int k = 0; k < 6; ++k) {
      Location at = from.at;
      const int giver = k % 3, taker = k < 3 ? next_corner(giver) : previous_corner(giver);
      const double moved = (std::min)(step, at.barycentric[giver]);
      at.barycentric[giver] -= moved;
      at.barycentric[taker] += moved;
      if (const double curvature = larger_curvature(evaluate_regular<2>(surface, at));
          curvature > bend.curvature)
        bend = {at, curvature};
    }
    step *= bend.curvature > from.curvature ? 1 : 0.5;
  }
  return bend;
}

CGAL_BLENDED_CHARTS_INLINE double least_radius(const Surface_core& surface) {
  constexpr double triangles = 4e5, least_segments = 6, most_segments = 20;
  constexpr std::size_t climbs = 50;
  if (surface.degree() == 0)
    return infinity;
  std::vector<Bend> bends(surface.number_of_faces());
  const Face_lattice lattice(
      int(std::clamp(std::sqrt(triangles / double(bends.size())), least_segments, most_segments)));
  parallel_for(bends.size(), 8, [&](std::size_t f) { bends[f] = sharpest_on(surface, Index(f), lattice); });

  const auto is_sharper = [](const Bend& a, const Bend& b) { return a.curvature > b.curvature; };
  std::stable_sort(bends.begin(), bends.end(), is_sharper);
  bends.resize((std::min)(bends.size(), climbs));
  parallel_for(bends.size(), 4,
               [&](std::size_t i) { bends[i] = sharpened(surface, bends[i], 0.5 / lattice.n); });
  const double curvature = std::min_element(bends.begin(), bends.end(), is_sharper)->curvature;
  return curvature > 0 ? 1 / curvature : infinity;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_LEAST_RADIUS_IMPL_H
