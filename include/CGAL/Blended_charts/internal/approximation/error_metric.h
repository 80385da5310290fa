// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_ERROR_METRIC_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_ERROR_METRIC_H

#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/batch/evaluate_all.h>
#include <CGAL/Blended_charts/internal/check/Alignment.h>
#include <CGAL/Blended_charts/internal/numerics/Sym3.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// How far the shapes of faces follow the direction of the error, from 0 to below 1. More gives longer faces
/// along ridges.
inline constexpr double metric_anisotropy = 0.95;
/// The power of a face's load by which its size shrinks. A half evens the loads out if the error goes with
/// the area.
inline constexpr double metric_response = 0.5;
/// The share of a neighbour's directions that a vertex takes on. Less follows finer detail, and more noise.
inline constexpr double metric_smoothing = 0.15;

/// For each face, the sum of `t t^T` over some samples, where `t` is the tilt of the target against the
/// surface. A ridge that the surface misses tilts it across the ridge, and not along.
inline std::vector<Sym3> tilt_tensors(const Surface_core& surface, const Target& target) {
  const std::vector<Barycentric> pattern = centroid_pattern(surface.degree() + 2);
  std::vector<Location> locations;
  for (Index f = 0; f < surface.number_of_faces(); ++f)
    for (const Barycentric& b : pattern)
      locations.push_back({f, b});
  std::vector<Probe> probes;
  std::vector<Vec3> normals;
  for (const Point_jet<2>& jet : evaluate_all(surface, locations)) {
    probes.push_back({jet[0], {}});
    normals.push_back(tangent_plane_normal(jet[1], jet[2]));
  }
  const std::vector<Answer> answers = answer_all(target, probes, {typical_length(surface.proxy())});
  std::vector<Sym3> tensors(surface.number_of_faces());
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const Vec3 tilt = answers[i].normal - dot(answers[i].normal, normals[i]) * normals[i];
    tensors[i / pattern.size()] += outer(tilt, tilt);
  }
  return tensors;
}

/// A metric that is long where `tilts`, which is flat, is large, and that keeps areas in its plane.
inline Sym3 unit_metric(const Sym3& tilts) {
  if (!(trace(tilts) > 1e-20))
    return scaled_identity(1);
  const Sym3 m = (2 / trace(tilts)) * tilts;
  const double product = m.xx * m.yy + m.yy * m.zz + m.zz * m.xx - m.xy * m.xy - m.yz * m.yz - m.xz * m.xz;
  const double determinant = 1 - squared(metric_anisotropy) * (1 - product);
  return (1 / std::sqrt(determinant)) * (scaled_identity(1 - metric_anisotropy) + metric_anisotropy * m);
}

/// For each vertex of the proxy, a metric in which the faces about it should be equilateral and of area one.
/// They shrink where `loads`, one per face, are above their mean, and turn narrow across what the surface
/// misses.
inline std::vector<Sym3> error_metric(const Surface_core& surface, const Target& target,
                                      const std::vector<double>& loads) {
  const Triangles& proxy = surface.proxy();
  const std::vector<Sym3> tilts = tilt_tensors(surface, target);
  struct Ring_sums {
    Sym3 tilt;
    double load = 0, area = 0, faces = 0;
  };
  std::vector<Ring_sums> sums(proxy.points.size());
  const double unit_area = squared(typical_length(proxy));
  for (std::size_t f = 0; f < proxy.faces.size(); ++f) {
    const double area = norm(proxy.area_vector(f) / unit_area);
    for (const Index v : proxy.faces[f])
      sums[v] = {sums[v].tilt + area * tilts[f], sums[v].load + loads[f], sums[v].area + area,
                 sums[v].faces + 1};
  }
  std::vector<Sym3> metric(sums.size());
  for (const Face& face : proxy.faces)
    for (int c = 0; c < 3; ++c)
      metric[face[c]] +=
          (metric_smoothing / 2) * (sums[face[next_corner(c)]].tilt + sums[face[previous_corner(c)]].tilt);
  const double mean_load =
      std::accumulate(loads.begin(), loads.end(), 0.0) / static_cast<double>(loads.size());
  for (std::size_t v = 0; v < sums.size(); ++v) {
    constexpr double most_ratio = 16; // a flat region has no load, but its faces must not grow without bound
    const double ratio = mean_load > 0 && sums[v].faces > 0 ? sums[v].load / sums[v].faces / mean_load : 1;
    const double density = sums[v].area > 0 ? sums[v].faces / sums[v].area : 1;
    metric[v] = density / unit_area *
                std::pow(std::clamp(ratio, 1 / most_ratio, most_ratio), metric_response) *
                unit_metric(metric[v] + sums[v].tilt);
  }
  return metric;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_ERROR_METRIC_H
