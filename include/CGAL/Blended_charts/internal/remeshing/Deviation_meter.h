// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_DEVIATION_METER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_DEVIATION_METER_H

#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/mesh/closest_point.h>
#include <CGAL/Blended_charts/internal/remeshing/Anchored_mesh.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>
#include <CGAL/Blended_charts/internal/tessellation/adaptive_tessellation.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Estimates the Hausdorff distance between a surface and each triangle of an `Anchored_mesh` on it.
class Deviation_meter {
public:
  Deviation_meter(const Surface_core& surface, double tolerance)
      : m_tolerance(tolerance),
        m_witnesses(adaptive_tessellation(surface, witness_share * tolerance).mesh.points) {}

  double tolerance() const { return m_tolerance; }

  /// For each of the `triangles`, which are those of `mesh`, its distance as a multiple of what is allowed.
  /// `faces` has them again, by the numbers of the vertices in `mesh`. Triangles with no vertex that
  /// `has_changed` are known to be near the surface.
  std::vector<double> measure(const Anchored_mesh& mesh, const Triangles& triangles,
                              const std::vector<Face>& faces, const std::vector<bool>& has_changed) const {
    const double bound = (1 - witness_share) * m_tolerance;
    std::vector<double> errors(triangles.faces.size(), 0);
    const Triangle_tree tree(triangles);
    std::vector<std::pair<Index, double>> nearest(m_witnesses.size());
    parallel_ranges(nearest.size(), 1024, [&](std::size_t first, std::size_t last) {
      for (std::size_t i = first; i < last; ++i) {
        const Closest_point found = tree.closest(m_witnesses[i], i > first ? nearest[i - 1].first : no_index);
        nearest[i] = {found.face, std::sqrt(found.squared_distance) / bound};
      }
    });
    for (const auto& [t, error] : nearest)
      errors[t] = (std::max)(errors[t], error);
    parallel_for(errors.size(), 128, [&](std::size_t t) {
      const Face& f = faces[t];
      if (errors[t] <= 1 && (has_changed[f[0]] || has_changed[f[1]] || has_changed[f[2]]))
        errors[t] = (std::max)(from_triangle(mesh, f), from_lines(mesh, f)) / bound;
    });
    return errors;
  }

private:
  /// The vertices of a tessellation within this share of the tolerance witness the bumps that lie between the
  /// samples of a triangle. Less gives fewer triangles, later.
  static constexpr double witness_share = 0.12;

  double from_triangle(const Anchored_mesh& mesh, const Face& f) const {
    const std::array<Foot, 3> feet{mesh.foot(f[0], f[1], f[2]), mesh.foot(f[1], f[2], f[0]),
                                   mesh.foot(f[2], f[0], f[1])};
    double worst = 0;
    for (const Barycentric& b : m_samples.points) {
      const auto nearest = std::max_element(b.begin(), b.end()) - b.begin();
      if (b[nearest] == 1)
        continue;
      const Vec3 query =
          feet[0].point + b[1] * (feet[1].point - feet[0].point) + b[2] * (feet[2].point - feet[0].point);
      worst = (std::max)(
          worst, Surface_walk(mesh.surface(), feet[nearest], query, Surface_walk::precise).distance());
    }
    return worst;
  }

  /// A crease may bend within the surface, which the distance to that does not show.
  static double from_lines(const Anchored_mesh& mesh, const Face& f) {
    constexpr int segments = 8;
    double worst = 0;
    for (int c = 0; c < 3; ++c) {
      const Index a = f[c], b = f[next_corner(c)];
      if (!mesh.rings().is_line(a, b))
        continue;
      const Curve_place& from = mesh.place(a, b);
      const double step = (mesh.place(b, a).parameter - from.parameter) / segments;
      const Vec3 chord = mesh.point(b) - mesh.point(a);
      for (int k = 1; k < segments; ++k) {
        const Vec3 p = mesh.curves().point(from.at(from.parameter + k * step)) - mesh.point(a);
        worst = (std::max)(worst, norm(p - closest_on_segment(chord, p) * chord));
      }
    }
    return worst;
  }

  double m_tolerance;
  std::vector<Vec3> m_witnesses;
  Face_lattice m_samples{4};
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_DEVIATION_METER_H
