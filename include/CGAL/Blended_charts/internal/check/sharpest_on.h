// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SHARPEST_ON_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SHARPEST_ON_H

#include <CGAL/Blended_charts/internal/batch/evaluate_all.h>
#include <CGAL/Blended_charts/internal/certificate/Fault.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>

#include <algorithm>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A location, and the size of the larger principal curvature there.
struct Bend {
  Location at;
  double curvature = 0;
};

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

/// A place on `face` at which a radius of curvature is below `radius`, if one is found.
inline std::optional<Fault> scar_on(const Surface_core& surface, Index face, const Face_lattice& lattice,
                                    double radius) {
  // A scar is narrower than the lattice, whose points may show only this share of its curvature.
  constexpr double least_share = 0.1;
  Bend bend = sharpest_on(surface, face, lattice);
  if (bend.curvature * radius > least_share)
    bend = sharpened(surface, bend, 0.5 / lattice.n);
  if (bend.curvature * radius < 1)
    return std::nullopt;
  return Fault{Fault::scar, face, face, evaluate_point(surface, bend.at)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SHARPEST_ON_H
