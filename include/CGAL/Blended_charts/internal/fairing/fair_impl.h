// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/fairing/Measured_mesh.h>
#include <CGAL/Blended_charts/internal/fairing/Noise_gauge.h>
#include <CGAL/Blended_charts/internal/fairing/even_out.h>
#include <CGAL/Blended_charts/internal/fairing/fair.h>
#include <CGAL/Blended_charts/internal/fairing/low_pass.h>
#include <CGAL/Blended_charts/internal/fairing/move_to_points.h>
#include <CGAL/Blended_charts/internal/fairing/take_back.h>
#include <CGAL/Blended_charts/internal/mesh/border_corners.h>
#include <CGAL/Blended_charts/internal/mesh/undo_crossings.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Takes the noise out of `mesh`, which is a copy of the mesh of `target`, or else the detail below
/// `smoothing`. Returns the length below which detail is gone.
inline double remove_noise(Triangles& mesh, const Adjacency& adjacency, const Target& target,
                           const Noise_gauge& gauge, const Noise& noise, std::optional<double> smoothing,
                           std::optional<double> tolerance) {
  // Longer bands take longer in proportion, and a fit averages out what is left.
  constexpr double longest_in_edges = 24;
  // Sliding blunts the shape a little. Noise of this share of an edge hides that.
  constexpr double hiding_noise = 0.05;
  // The rest of a tolerance is for the fit.
  constexpr double share_of_tolerance = 0.55;

  const std::vector<Vec3>&before = target.mesh()->points, &points = target.source().points;
  const double edge = gauge.edge(), size = std::sqrt(gauge.area());
  const bool is_contour = !target.is_mesh() || target.source().noise.deviation > 0;
  even_out(mesh, adjacency, is_contour ? 1 : (std::min)(noise.deviation / (hiding_noise * edge), 1.0));
  if (!points.empty() && noise.deviation > 0)
    move_to_points(mesh, adjacency, edge, points, noise.spacing);
  double length = (std::min)(smoothing.value_or(0), size);
  if (length > 0)
    Low_pass(mesh, adjacency, edge).remove_below(length);
  else if (!smoothing && noise.deviation > 0)
    length =
        Low_pass(mesh, adjacency, edge).remove_noise(noise, (std::min)(longest_in_edges * edge, size / 4));

  if (tolerance && points.empty()) {
    limit_moves(mesh, before, share_of_tolerance * *tolerance);
    if (target.facets() != nullptr)
      limit_slides(mesh, before, target.facets()->tree(), share_of_tolerance * *tolerance);
  }
  undo_crossings(mesh, before);
  return length;
}

CGAL_BLENDED_CHARTS_INLINE Fairing fair(const Target& target, std::optional<double> smoothing,
                                        std::optional<double> tolerance, bool finds_corners) {
  if (!target.is_mesh() && !(smoothing > 0))
    return {};
  const Data_source& source = target.source();
  const Measured_mesh measured(target);
  const Adjacency& adjacency = measured.adjacency();
  const Noise_gauge gauge(measured.mesh(), adjacency);
  if (gauge.edge() == 0)
    return {nullptr, 0, smoothing.value_or(0)};
  const Noise noise = noise_of(gauge, source);
  const std::vector<Index> corners = finds_corners && measured.caps().empty()
                                         ? unmarked_border_corners(*target.mesh(), adjacency)
                                         : std::vector<Index>();
  // The mesh of a cloud is moved onto its points, even if it is not smoothed.
  const bool is_filtered =
      smoothing.value_or(noise.deviation) > 0 || (!source.points.empty() && noise.deviation > 0);

  Fairing fairing{nullptr, noise.deviation, 0, corners.size()};
  if (!is_filtered && corners.empty())
    return fairing;
  Triangles mesh = measured.mesh();
  mesh.corners.insert(mesh.corners.end(), corners.begin(), corners.end());
  if (is_filtered)
    fairing.smoothing = remove_noise(mesh, adjacency, target, gauge, noise, smoothing, tolerance);
  if (!measured.caps().empty()) {
    put_caps(mesh, measured.caps());
    undo_crossings(mesh, target.mesh()->points);
  }
  fairing.shape =
      std::make_unique<const Mesh_target>(std::move(mesh), Data_source{source.wanted_mean_distance});
  return fairing;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_IMPL_H
