// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_MEASURE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_MEASURE_H

#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/internal/fit/Alignment.h>
#include <CGAL/Blended_charts/internal/fit/sample_target.h>
#include <CGAL/Blended_charts/internal/fit/self_intersections.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

struct Measure_options {
  /// The segments per edge of the lattice of samples on the surface; zero chooses them.
  int segments = 0;
  /// The random samples of a target that has a mesh.
  std::size_t target_samples = 20'000;
  /// Whether every vertex of that mesh is a sample too, for the largest distance.
  bool every_vertex = true;
  bool self_intersections = true;
  /// If positive, `Measurement::beyond_bound` is filled.
  double bound = 0;
};

/// The distances, both ways, over one face of the proxy.
struct Face_error {
  double area = 0, flipped_area = 0;
  /// From the surface to the target.
  double mean = 0;
  double max = 0;
  /// The point of the target at the largest distance, its location on the surface, and a point where the
  /// surface folds.
  Vec3 worst_point;
  Barycentric worst_at{};
  Vec3 fold;
};

struct Measurement {
  double mean = 0, max = 0, flipped_percent = 0;
  std::vector<Face_error> faces;
  std::vector<Vec3> self_intersections;
  /// The samples of the target that are farther from the surface than the bound.
  std::vector<Vec3> beyond_bound;

  void add(const Location& at, double distance, const Vec3& on_target) {
    max = std::max(max, distance);
    if (Face_error& face = faces[at.face]; distance > face.max) {
      face.max = distance;
      face.worst_point = on_target;
      face.worst_at = at.barycentric;
    }
  }

  void write_to(Fit_report& report) const {
    report.mean_distance = mean;
    report.max_distance = max;
    report.flipped_percent = flipped_percent;
    report.folds.clear();
    report.self_intersections.clear();
    for (const Face_error& face : faces)
      if (face.flipped_area > 0)
        report.folds.push_back({face.fold.x, face.fold.y, face.fold.z});
    for (const Vec3& p : self_intersections)
      report.self_intersections.push_back({p.x, p.y, p.z});
  }
};

/// From the vertices of a tessellation, none of which is a sample of the fit, to the target.
inline void measure_from_surface(const Surface_core& surface, const Tessellation& tessellation,
                                 const Target& target, const Alignment& alignment, Measurement& out) {
  const Triangles& mesh = tessellation.mesh;
  const double length = alignment.length();
  std::vector<Probe> probes(mesh.points.size());
  Probe_options options = alignment.probe_options();
  options.global = true;
  parallel_for(probes.size(), 1024, [&](std::size_t v) {
    probes[v] = {mesh.points[v],
                 options.is_unsigned ? evaluate_normal(surface, tessellation.locations[v]) : Vec3{}};
  });
  const std::vector<Answer> answers = answer_all(target, probes, options);
  for (std::size_t v = 0; v < probes.size(); ++v)
    out.add(tessellation.locations[v], norm(answers[v].offset), mesh.points[v] - answers[v].offset);

  // A vertex on a crease may be answered from its other side, so there it takes a clearer verdict.
  const bool has_creases = surface.atlas().has_creases();
  const std::size_t per_face = mesh.faces.size() / out.faces.size();
  parallel_for(out.faces.size(), 16, [&](std::size_t f) {
    Face_error& face = out.faces[f];
    const Vec3 flat = flat_normal(surface, f);
    for (std::size_t t = f * per_face; t < (f + 1) * per_face; ++t) {
      const Vec3 normal = 0.5 * cross((mesh.point(t, 1) - mesh.point(t, 0)) / length,
                                      (mesh.point(t, 2) - mesh.point(t, 0)) / length);
      const double area = norm(normal);
      int against = 0;
      for (const Index v : mesh.faces[t]) {
        face.mean += area / 3 * norm(answers[v].offset);
        const double side = alignment.side(f) != 0 ? alignment.side(f) : dot(answers[v].normal, flat);
        against += side * dot(answers[v].normal, normal) < (has_creases ? -0.1 * area : 0) ? 1 : 0;
      }
      face.area += area;
      if (against >= (has_creases ? 3 : 2)) {
        face.flipped_area += area;
        face.fold = mesh.point(t, 0);
      }
    }
  });
  double area = 0;
  for (Face_error& face : out.faces) {
    area += face.area;
    out.mean += face.mean;
    out.flipped_percent += 100 * face.flipped_area;
    face.mean = face.area > 0 ? face.mean / face.area : 0;
    face.area *= length * length;
    face.flipped_area *= length * length;
  }
  out.mean /= area;
  out.flipped_percent /= area;
}

/// From points of the target to the surface. Returns their mean distance.
inline double measure_from_target(const Tessellated_surface& surface, const std::vector<Vec3>& points,
                                  double bound, Measurement& out) {
  const std::vector<Tessellated_surface::Nearest> nearest = surface.nearest(points);
  double sum = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const double distance = norm(nearest[i].offset);
    sum += distance;
    out.add(nearest[i].at, distance, points[i]);
    if (bound > 0 && distance > bound)
      out.beyond_bound.push_back(points[i]);
  }
  return points.empty() ? 0 : sum / double(points.size());
}

/// The vertices that faces use, each near the one before as far as the order of the faces allows.
inline std::vector<Vec3> used_points(const Triangles& mesh) {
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

/// How near a surface is to a target: both ways if the target has a mesh, and then the mean is that of the
/// two means.
inline Measurement measure(const Surface_core& surface, const Target& target, const Alignment& alignment,
                           const Measure_options& options = {}) {
  constexpr double wanted_triangles = 60'000;
  const int segments = options.segments > 0
                           ? options.segments
                           : std::clamp(int(std::sqrt(wanted_triangles / double(surface.number_of_faces()))),
                                        std::max(surface.degree() + 2, 4), 64);
  const Tessellated_surface tessellated(surface, segments);
  Measurement out;
  out.faces.resize(surface.number_of_faces());
  measure_from_surface(surface, tessellated.tessellation(), target, alignment, out);
  if (target.mesh() != nullptr && options.target_samples > 0)
    out.mean = (out.mean + measure_from_target(
                               tessellated,
                               sample_target(target, options.target_samples, alignment.length(), 2).points,
                               options.bound, out)) /
               2;
  if (target.mesh() != nullptr && options.every_vertex)
    measure_from_target(tessellated, used_points(*target.mesh()), options.bound, out);
  if (options.self_intersections)
    out.self_intersections = self_intersections(tessellated, surface.number_of_faces());
  return out;
}

inline Measurement measure(const Surface_core& surface, const Target& target,
                           const Measure_options& options = {}) {
  return measure(surface, target, Alignment(surface, target, std::nullopt), options);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_MEASURE_H
