// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SAMPLE_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SAMPLE_TARGET_H

#include <CGAL/Blended_charts/internal/target/Target.h>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Points that are spread evenly over a target, and the area that each stands for, in units of `length`.
struct Target_samples {
  std::vector<Vec3> points;
  double area = 0;
};

/// The points of `target` that are nearest to `probes` on its mesh, which only comes near a function's zeros.
std::vector<Vec3> onto_target(const Target& target, std::vector<Probe> probes, double length);

/// The vertices that faces use.
std::vector<Vec3> used_points(const Triangles& mesh);

/// At most `count` evenly spaced points along the edges of a target's mesh. Short edges are left to their
/// ends.
std::vector<Vec3> sample_edges(const Target& target, std::size_t count, double length);

/// About `count` points of a target that has a mesh, each mostly near the one before.
Target_samples sample_target(const Target& target, std::size_t count, double length, std::uint64_t seed);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/check/sample_target_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SAMPLE_TARGET_H
