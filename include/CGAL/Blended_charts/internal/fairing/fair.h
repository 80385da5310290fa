// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_H

#include <CGAL/Blended_charts/internal/fairing/diagnose.h>
#include <CGAL/Blended_charts/internal/fairing/even_out.h>
#include <CGAL/Blended_charts/internal/fairing/low_pass.h>
#include <CGAL/Blended_charts/internal/fairing/move_to_points.h>
#include <CGAL/Blended_charts/internal/fairing/round_facets.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>
#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>
#include <CGAL/Blended_charts/internal/mesh/vertex_normals.h>
#include <CGAL/Blended_charts/internal/numerics/quantile.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The shape that a target stands for: its mesh without noise, voxel steps or facets.
struct Fairing {
  /// Null if the target is that already.
  std::unique_ptr<const Mesh_target> shape;
  /// The standard deviation of the noise, and the length below which detail was removed.
  double noise = 0, smoothing = 0;
  /// How much of a tolerance the rounding of facets has used up.
  double bulge = 0;
};

/// Brings the vertices of `mesh` back to within `limit` of where they were, along the normal. Returns the
/// distance within which nearly all of them then are.
inline double limit_moves(Triangles& mesh, const std::vector<Vec3>& before, double limit) {
  const std::vector<Vec3> normals = vertex_normals(mesh);
  std::vector<double> moves(before.size());
  for (std::size_t v = 0; v < before.size(); ++v) {
    const double height = dot(mesh.points[v] - before[v], normals[v]);
    moves[v] = std::min(std::abs(height), limit);
    mesh.points[v] += (std::copysign(moves[v], height) - height) * normals[v];
  }
  constexpr double nearly_all = 0.99;
  return quantile(std::move(moves), nearly_all);
}

/// Puts the vertices of `mesh` back where they were, about each place where it passes through itself.
inline void undo_crossings(Triangles& mesh, const std::vector<Vec3>& before) {
  constexpr int most_rounds = 5;
  bool has_changed = true;
  for (int round = 1; round <= most_rounds && std::exchange(has_changed, false); ++round) {
    const std::vector<bool> crosses = crossing_faces(mesh, Triangle_tree(mesh));
    std::vector<bool> is_undone(before.size(), false);
    for (std::size_t f = 0; f < crosses.size(); ++f)
      for (const Index v : mesh.faces[f])
        is_undone[v] = is_undone[v] || crosses[f];
    for (int ring = 0; ring < round; ++ring)
      add_neighbours(mesh, is_undone);
    for (std::size_t v = 0; v < before.size(); ++v)
      if (is_undone[v] && std::exchange(mesh.points[v], before[v]) != before[v])
        has_changed = true;
  }
}

/// Removes the detail below `smoothing` from a target that has a mesh, or what is found to be noise if that
/// is not given. The result keeps well within `tolerance` of a mesh.
inline Fairing fair(const Target& target, std::optional<double> smoothing, std::optional<double> tolerance) {
  // What is left of facets once they are rounded, as noise, over their sag.
  constexpr double noise_per_sag = 0.2;
  // Longer bands take longer in proportion, and a fit averages out what is left.
  constexpr double longest_in_edges = 24;
  // The rest of a tolerance is for the fit. Facets leave it more, since its errors add to each of their
  // bulges.
  constexpr double share_for_noise = 0.55, share_for_facets = 0.4;

  if (!target.is_mesh() && !(smoothing > 0))
    return {};
  const Data_source& source = target.source();
  std::optional<Adjacency> own;
  const Adjacency* adjacency = target.is_mesh() ? &target.facets()->adjacency()
                                                : &own.emplace(*target.mesh(), Adjacency::Non_manifold::cut);
  Diagnosis found = diagnose(*target.mesh(), *adjacency, source);
  Fairing fairing{nullptr, found.noise.deviation, smoothing.value_or(0)};
  const bool follows_points = !source.points.empty() && source.noise;
  if (found.edge == 0 || !(follows_points || smoothing.value_or(found.noise.deviation + found.sag) > 0))
    return fairing;

  Triangles mesh = *target.mesh();
  std::vector<Vec3> before = mesh.points;
  if (found.sag > 0) {
    Quartered_mesh quartered(mesh, *adjacency);
    mesh = std::move(quartered.mesh);
    before = mesh.points;
    adjacency = &own.emplace(mesh, Adjacency::Non_manifold::cut);
    found.noise = {noise_per_sag * found.sag, found.edge};
    found.edge /= 2;
    round_facets(mesh, *adjacency, found.edge, quartered.bulges);
  }
  if (found.noise.deviation > 0 || !target.is_mesh())
    even_out(mesh, *adjacency);
  if (follows_points)
    move_to_points(mesh, *adjacency, found.edge, source.points, found.noise.spacing);
  const double size = std::sqrt(found.area);
  if (smoothing > 0)
    Low_pass(mesh, *adjacency, found.edge).remove_below(fairing.smoothing = std::min(*smoothing, size));
  else if (!smoothing && found.noise.deviation > 0)
    fairing.smoothing = Low_pass(mesh, *adjacency, found.edge)
                            .remove_noise(found.noise, std::min(longest_in_edges * found.edge, size / 4));
  if (tolerance && source.points.empty()) {
    if (found.sag > 0)
      fairing.bulge = limit_moves(mesh, before, share_for_facets * *tolerance);
    else
      limit_moves(mesh, before, share_for_noise * *tolerance);
  }
  undo_crossings(mesh, before);
  Data_source faired{source.wanted_mean_distance};
  faired.is_faired = true;
  fairing.shape = std::make_unique<const Mesh_target>(std::move(mesh), std::move(faired));
  return fairing;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_H
