// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REMESH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REMESH_H

#include <CGAL/Blended_charts/internal/approximation/Goal.h>
#include <CGAL/Blended_charts/internal/approximation/Remesher.h>
#include <CGAL/Blended_charts/internal/approximation/error_metric.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>

#include <algorithm>
#include <memory>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The vertices of the faces that are in need.
inline std::vector<bool> needy_vertices(const Triangles& proxy, const std::vector<Need>& needs) {
  std::vector<bool> faces(needs.size());
  std::transform(needs.begin(), needs.end(), faces.begin(), [](const Need& need) { return need.ratio > 1; });
  return vertices_about(proxy, faces);
}

inline std::vector<double> ratios_of(const std::vector<Need>& needs) {
  std::vector<double> ratios(needs.size());
  std::transform(needs.begin(), needs.end(), ratios.begin(), [](const Need& need) { return need.ratio; });
  return ratios;
}

/// Vertices on creases cannot move to where they are needed, nor give way where they are not.
inline bool is_mostly_creases(const Triangles& proxy) {
  return 2 * proxy.sharp_edges.size() > proxy.points.size();
}

/// Splits the faces of `surface` that are in need, the worst first, until there are `most_faces` faces. Plain
/// splits keep the most of what has been fitted. Where a face is unsound, or everywhere if it `reseats` all,
/// they are evened out and brought near the target.
inline std::unique_ptr<Remesher> with_splits(const Surface_core& surface, const Target& target,
                                             const std::vector<Need>& needs, std::size_t most_faces,
                                             bool reseats) {
  std::vector<Index> needy;
  for (Index f = 0; f < needs.size(); ++f)
    if (needs[f].ratio > 1)
      needy.push_back(f);
  std::stable_sort(needy.begin(), needy.end(),
                   [&](Index f, Index g) { return needs[f].ratio > needs[g].ratio; });
  auto remesher = std::make_unique<Remesher>(surface, error_metric(surface, target, ratios_of(needs)));
  const auto split = [&](bool unsound) {
    for (const Index f : needy)
      if (needs[f].is_unsound == unsound && remesher->number_of_faces() + 2 <= most_faces)
        remesher->split_near({f, needs[f].at});
  };
  split(true);
  const std::vector<bool> is_unsound = remesher->touched();
  split(false);
  remesher->reseat(reseats ? remesher->touched() : is_unsound, target);
  return remesher;
}

/// Collapses edges of `surface` about which all faces are far within their goal.
inline std::unique_ptr<Remesher> with_collapses(const Surface_core& surface, const Target& target,
                                                const std::vector<Need>& needs) {
  std::vector<double> worst(surface.proxy().points.size(), 0);
  for (Index f = 0; f < needs.size(); ++f)
    for (const Index v : surface.proxy().faces[f])
      worst[v] = (std::max)(worst[v], needs[f].ratio);
  auto remesher = std::make_unique<Remesher>(surface, error_metric(surface, target, ratios_of(needs)));
  // More tries more edges, of which more have to be split again.
  constexpr double most_need = 0.8;
  remesher->collapse_where(worst, most_need);
  remesher->even_out(false);
  return remesher;
}

/// The proxy of `surface`, with as many faces moved from where it fits well to where it does not, and turned
/// along the ridges that it misses.
inline Triangles adapted_proxy(const Surface_core& surface, const Target& target, const Measurement& errors) {
  // More sweeps would wear away the alignment with ridges that decimation gave.
  constexpr int sweeps = 4;
  // For so many faces, a sweep moves one vertex elsewhere.
  constexpr std::size_t faces_per_exchange = 100;
  std::vector<double> loads;
  for (const Face_error& face : errors.faces)
    loads.push_back(face.area * face.mean);
  Remesher remesher(surface, error_metric(surface, target, loads));
  for (int sweep = 0; sweep < sweeps; ++sweep) {
    remesher.exchange((remesher.number_of_faces() + faces_per_exchange - 1) / faces_per_exchange);
    remesher.even_out(true);
  }
  remesher.even_out(true);
  return remesher.proxy();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REMESH_H
