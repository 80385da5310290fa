// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SAMPLE_TARGET_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SAMPLE_TARGET_IMPL_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/basis/face_domain.h>
#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/check/sample_target.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE std::vector<Vec3> onto_target(const Target& target, std::vector<Probe> probes,
                                                         double length) {
  const std::vector<Answer> answers =
      target.is_mesh() ? std::vector<Answer>(probes.size()) : answer_all(target, probes, {length});
  std::vector<Vec3> points;
  for (std::size_t i = 0; i < probes.size(); ++i)
    points.push_back(probes[i].point - answers[i].offset);
  return points;
}

CGAL_BLENDED_CHARTS_INLINE std::vector<Vec3> used_points(const Triangles& mesh) {
  std::vector<bool> seen(mesh.points.size(), false);
  std::vector<Vec3> points;
  for (const Face& face : mesh.faces)
    for (const Index v : face)
      if (!seen[v]) {
        seen[v] = true;
        points.push_back(mesh.points[v]);
      }
  return points;
}

CGAL_BLENDED_CHARTS_INLINE std::vector<Vec3> sample_edges(const Target& target, std::size_t count,
                                                          double length) {
  const Triangles& mesh = *target.mesh();
  std::optional<Adjacency> own;
  const Adjacency& adjacency = adjacency_of(target, own);
  const auto length_of = [&](Index side) {
    return adjacency.is_first_of_edge(side)
               ? norm(mesh.points[side_target(mesh.faces, side)] - mesh.points[side_source(mesh.faces, side)])
               : 0;
  };
  double spacing = 0;
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    spacing += length_of(side) / double(count);
  std::vector<Probe> probes;
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    for (int k = 1, pieces = int(std::ceil(length_of(side) / spacing)); k < pieces; ++k)
      probes.push_back(
          {mesh.point(side / 3, point_on_side(int(side % 3), double(k) / pieces)), {}, side / 3});
  return onto_target(target, std::move(probes), length);
}

CGAL_BLENDED_CHARTS_INLINE Target_samples sample_target(const Target& target, std::size_t count,
                                                        double length, std::uint64_t seed) {
  const Triangles& mesh = *target.mesh();
  std::vector<double> areas(mesh.faces.size());
  parallel_for(areas.size(), 4096, [&](std::size_t f) {
    areas[f] = norm(cross((1 / length) * (mesh.point(f, 1) - mesh.point(f, 0)),
                          (1 / length) * (mesh.point(f, 2) - mesh.point(f, 0)))) /
               2;
  });
  Target_samples out{{}, std::accumulate(areas.begin(), areas.end(), 0.0) / double(count)};
  Random random(seed);
  std::vector<Probe> probes;
  double owed = random.uniform() * out.area;
  for (Index f = 0; f < areas.size() && out.area > 0; ++f)
    for (owed += areas[f]; owed >= out.area; owed -= out.area) {
      const double s = random.uniform();
      probes.push_back({mesh.point(f, fold_into_face(s, random.uniform())), {}, f});
    }
  out.points = in_morton_order(onto_target(target, std::move(probes), length));
  return out;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SAMPLE_TARGET_IMPL_H
