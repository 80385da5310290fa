// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_DISTANCE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_DISTANCE_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// A bound on the distances that belong to one face of a surface, both ways, and about where they are
/// largest.
struct Face_bound {
  double bound = 0;
  Barycentric at{};
  Vec3 on_mesh;
  /// It holds the surface on the face.
  Box box = {};
};

/// Beyond the aim, the slack of a cell may add this factor to a distance.
inline constexpr double slack_factor = 1.01;

/// The least aim that is worth its time and memory: the cells that it takes grow with its inverse.
double least_aim(const Surface_core& surface);

/// For each face of `surface`, a bound on its distance from `mesh`, and on that of the part of `mesh` that is
/// nearest to it. The largest bounds the Hausdorff distance. Each is within `aim`, or else within a few
/// percent of the truth. \pre `is_provable(surface)`, and `aim` is no less than `least_aim(surface)`.
std::vector<Face_bound> bound_distance(const Surface_core& surface, const Mesh_target& mesh, double aim);

/// The same, given the bounds of an earlier surface for the same mesh. `numbers` has for each of its faces
/// the number that it has now, or `no_index` if it has changed. Only what is near those is bounded again.
std::vector<Face_bound> bound_distance(const Surface_core& surface, const Mesh_target& mesh, double aim,
                                       const std::vector<Face_bound>& before,
                                       const std::vector<Index>& numbers);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/certificate/bound_distance_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_BOUND_DISTANCE_H
