// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_KITE_REGION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_KITE_REGION_H

#include <CGAL/Blended_charts/internal/step/Kites.h>

#include <algorithm>
#include <set>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Arcs, each of which begins where the one before it ends.
using Arc_chain = std::vector<Index>;

/// The kites of one CAD face, and the closed chains of arcs about them, which have the region on their left.
struct Kite_region {
  Kite_region(const Kites& mesh, std::vector<Index> members) : kites(std::move(members)) {
    const std::set<Index> inside(kites.begin(), kites.end());
    const auto is_inner = [&](Index arc) {
      const Index other = mesh.opposite(arc);
      return other != no_index && inside.count(Kites::kite_of(other)) > 0;
    };
    std::set<Index> traced;
    for (const Index kite : kites)
      for (Index first = 4 * kite; first < 4 * kite + 4; ++first) {
        if (is_inner(first) || traced.count(first) > 0)
          continue;
        Arc_chain& loop = loops.emplace_back();
        for (Index arc = first; traced.insert(arc).second;) {
          loop.push_back(arc);
          for (arc = Kites::next(arc); is_inner(arc);)
            arc = Kites::next(mesh.opposite(arc));
        }
      }
  }

  /// Points along a loop, `per_arc` to each arc: what `point_at` gives for their places.
  template <class PointAt>
  static std::vector<Vec3> polygon(const Arc_chain& loop, int per_arc, const PointAt& point_at) {
    std::vector<Vec3> points;
    points.reserve(loop.size() * per_arc);
    for (const Index arc : loop)
      for (int k = 0; k < per_arc; ++k)
        points.push_back(point_at(Kites::along(arc, double(k) / per_arc)));
    return points;
  }

  std::vector<Index> kites;
  std::vector<Arc_chain> loops;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_KITE_REGION_H
