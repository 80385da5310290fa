// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_SAMPLE_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_SAMPLE_TARGET_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/basis/face_domain.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>

#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Points that are spread evenly over a target, and the area that each stands for, in units of `length`.
struct Target_samples {
  std::vector<Vec3> points;
  double area = 0;
};

/// About `count` points of a target that has a mesh, in the order of its faces.
inline Target_samples sample_target(const Target& target, std::size_t count, double length,
                                    std::uint64_t seed) {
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
  // The mesh of a function only comes near its zeros.
  const std::vector<Answer> answers = answer_all(target, probes, {length});
  for (std::size_t i = 0; i < probes.size(); ++i)
    out.points.push_back(probes[i].point - answers[i].offset);
  return out;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_SAMPLE_TARGET_H
