// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/fairing/diagnose.h>
#include <CGAL/Blended_charts/internal/fairing/even_out.h>
#include <CGAL/Blended_charts/internal/fairing/fair.h>
#include <CGAL/Blended_charts/internal/fairing/low_pass.h>
#include <CGAL/Blended_charts/internal/fairing/move_to_points.h>
#include <CGAL/Blended_charts/internal/fairing/round_facets.h>
#include <CGAL/Blended_charts/internal/fairing/take_back.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Fairing fair(const Target& target, std::optional<double> smoothing,
                                        std::optional<double> tolerance) {
  // What is left of facets once they are rounded, as noise, over their sag.
  constexpr double noise_per_sag = 0.2;
  // Longer bands take longer in proportion, and a fit averages out what is left.
  constexpr double longest_in_edges = 24;
  // The rest of a tolerance is for the fit. It needs more where its errors add to the bulges over facets.
  constexpr double share_for_noise = 0.55, share_for_facets = 0.4;

  if (!target.is_mesh() && !(smoothing > 0))
    return {};
  const Data_source& source = target.source();
  std::optional<Adjacency> own;
  const Adjacency* adjacency = &adjacency_of(target, own);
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
    Low_pass(mesh, *adjacency, found.edge).remove_below(fairing.smoothing = (std::min)(*smoothing, size));
  else if (!smoothing && found.noise.deviation > 0)
    fairing.smoothing = Low_pass(mesh, *adjacency, found.edge)
                            .remove_noise(found.noise, (std::min)(longest_in_edges * found.edge, size / 4));
  Data_source faired{source.wanted_mean_distance};
  faired.is_faired = true;
  if (tolerance && source.points.empty()) {
    const double limit = (found.sag > 0 ? share_for_facets : share_for_noise) * *tolerance;
    const double moved = limit_moves(mesh, before, limit);
    faired.bulge = found.sag > 0 ? moved : 0;
    if (target.facets() != nullptr)
      limit_slides(mesh, before, target.facets()->tree(), limit);
  }
  undo_crossings(mesh, before);

  fairing.shape = std::make_unique<const Mesh_target>(std::move(mesh), std::move(faired));
  return fairing;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_FAIR_IMPL_H
