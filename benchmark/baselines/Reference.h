// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_BENCHMARK_BASELINES_REFERENCE_H
#define BLENDED_CHARTS_BENCHMARK_BASELINES_REFERENCE_H

#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/internal/check/sample_target.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>
#include <CGAL/Blended_charts/targets/Any_target.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>
#include <optional>
#include <vector>

namespace baselines {

namespace BC = CGAL::Blended_charts;
using BC::internal::Access, BC::internal::Adjacency, BC::internal::Answer, BC::internal::Barycentric,
    BC::internal::Box, BC::internal::Face, BC::internal::Face_lattice, BC::internal::Index,
    BC::internal::Location, BC::internal::Probe, BC::internal::Probe_options, BC::internal::Random,
    BC::internal::Target, BC::internal::Triangle_tree, BC::internal::Triangles, BC::internal::Vec3,
    BC::internal::angle_between, BC::internal::answer_all, BC::internal::bounding_box, BC::internal::cross,
    BC::internal::dot, BC::internal::no_index, BC::internal::norm, BC::internal::parallel_for,
    BC::internal::parallel_ranges, BC::internal::pi, BC::internal::point_on_side,
    BC::internal::previous_corner, BC::internal::random_pattern, BC::internal::sample_target;

/// Any surface over the faces of a coarse mesh. It is called from several threads.
using Position = std::function<Vec3(const Location&)>;

/// Lengths are shares of the diagonal of the reference's bounding box.
struct Figures {
  double mean_distance = 0, flipped_percent = 0;
  /// The widest gap and the mean angle between the normals, in degrees, across the edges of the coarse mesh.
  double gap = 0, kink = 0;
};

/// A target, and the paper's measures against it. They are the same for every kind of surface.
class Reference {
public:
  /// If not `is_mesh`, the target's mesh only serves to spread samples.
  Reference(const CGAL::Blended_charts::Any_target& target, bool is_mesh)
      : m_handle(target), m_box(bounding_box(mesh().points)) {
    if (is_mesh)
      m_tree.emplace(mesh());
    m_samples = sample_target(this->target(), samples, feature_size(), 1).points;
  }

  const CGAL::Blended_charts::Any_target& handle() const { return m_handle; }
  const Target& target() const { return *Access::target(m_handle); }
  const Triangles& mesh() const { return *target().mesh(); }
  double diagonal() const { return norm(m_box.high - m_box.low); }
  Vec3 centre() const { return 0.5 * (m_box.low + m_box.high); }

  /// The nearest points of the target.
  std::vector<Answer> nearest(const std::vector<Vec3>& points) const {
    std::vector<Probe> probes(points.size());
    std::transform(points.begin(), points.end(), probes.begin(), [](const Vec3& p) { return Probe{p, {}}; });
    Probe_options options{feature_size()};
    options.global = true;
    return answer_all(target(), probes, options);
  }

  /// Splits each of 500 faces into 1024 triangles, as the paper does, and more faces into as many in all.
  /// Distances are to the surface itself, since those triangles stray further from it than a good fit does
  /// from its target.
  Figures measure(const Triangles& coarse, const Position& position) const {
    const double faces = double(std::max<std::size_t>(coarse.faces.size(), 500));
    const Face_lattice lattice(int(std::ceil(32 * std::sqrt(500 / faces))));
    const Triangles fine = split(coarse.faces.size(), position, lattice);
    const Lift lift = [&](std::size_t triangle, const Barycentric& b) {
      const Face& corners = lattice.triangles[triangle % lattice.triangles.size()];
      Location at{Index(triangle / lattice.triangles.size()), {}};
      for (int c = 0; c < 3; ++c)
        for (int k = 0; k < 3; ++k)
          at.barycentric[k] += b[c] * lattice.points[corners[c]][k];
      return position(at);
    };
    Figures figures = seams(coarse, position);
    figures.mean_distance = (distance_from(fine, lift) + distance_to(fine, lift)) / 2 / diagonal();
    figures.flipped_percent = flipped_percent(fine);
    return figures;
  }

private:
  /// The point of a surface over a point of one of its triangles.
  using Lift = std::function<Vec3(std::size_t, const Barycentric&)>;

  static constexpr std::size_t samples = 100'000;

  double feature_size() const { return 0.05 * diagonal(); }

  static Triangles split(std::size_t faces, const Position& position, const Face_lattice& lattice) {
    const std::size_t size = lattice.points.size();
    Triangles fine;
    fine.points.resize(faces * size);
    parallel_for(fine.points.size(), 4096, [&](std::size_t v) {
      fine.points[v] = position({Index(v / size), lattice.points[v % size]});
    });
    for (Index first = 0; first < fine.points.size(); first += size)
      for (const Face& t : lattice.triangles)
        fine.faces.push_back({first + t[0], first + t[1], first + t[2]});
    return fine;
  }

  static double area(const Triangles& mesh) {
    double sum = 0;
    for (std::size_t f = 0; f < mesh.faces.size(); ++f)
      sum += norm(mesh.area_vector(f));
    return sum;
  }

  double distance_from(const Triangles& fine, const Lift& lift) const {
    const double share = area(fine) / samples;
    std::vector<Vec3> points;
    Random random(2);
    double owed = 0;
    for (std::size_t f = 0; f < fine.faces.size(); ++f)
      for (owed += norm(fine.area_vector(f)); owed >= share; owed -= share)
        points.push_back(lift(f, random_pattern(1, random)[0]));
    double sum = 0;
    for (const Answer& answer : nearest(points))
      sum += norm(answer.offset);
    return sum / double(points.size());
  }

  /// Only the lift along the normal counts: the rest slides along the surface.
  double distance_to(const Triangles& fine, const Lift& lift) const {
    const Triangle_tree tree(fine);
    std::vector<double> distances(m_samples.size());
    parallel_for(distances.size(), 1024, [&](std::size_t i) {
      const auto foot = tree.closest(m_samples[i]);
      const Vec3 normal = normalized(fine.area_vector(foot.face)),
                 sag = lift(foot.face, foot.barycentric) - fine.point(foot.face, foot.barycentric);
      distances[i] = norm(foot.offset - dot(sag, normal) * normal);
    });
    return std::accumulate(distances.begin(), distances.end(), 0.0) / double(distances.size());
  }

  /// The area that faces against the nearest face of a mesh, or against the gradient of a function.
  double flipped_percent(const Triangles& fine) const {
    std::vector<double> flipped(fine.faces.size(), 0);
    parallel_ranges(flipped.size(), 4096, [&](std::size_t first, std::size_t last) {
      Index near = no_index;
      for (std::size_t f = first; f < last; ++f) {
        const Vec3 centre = fine.point(f, {1.0 / 3, 1.0 / 3, 1.0 / 3}), normal = fine.area_vector(f);
        if (m_tree)
          near = m_tree->closest(centre, near).face;
        if (dot(normal, m_tree ? mesh().area_vector(near) : target().gradient(centre)) < 0)
          flipped[f] = norm(normal);
      }
    });
    return 100 * std::accumulate(flipped.begin(), flipped.end(), 0.0) / area(fine);
  }

  /// `coarse` is closed and oriented.
  Figures seams(const Triangles& coarse, const Position& position) const {
    constexpr int steps = 4;
    constexpr double h = 1e-7;
    const auto frame = [&](Index side, double t) {
      const auto at = [&](double along, double inward) {
        Barycentric b = point_on_side(int(side % 3), t + along);
        b[side % 3] -= inward;
        b[previous_corner(int(side % 3))] = inward;
        return position({side / 3, b});
      };
      const Vec3 point = at(0, 0);
      return std::make_pair(point, cross(at(h, 0) - point, at(0, h) - point));
    };
    const Adjacency adjacency(coarse);
    const std::size_t sides = 3 * coarse.faces.size();
    Figures figures;
    for (Index side = 0; side < sides; ++side)
      for (int k = 0; k < steps; ++k) {
        const double t = (k + 0.5) / steps;
        const auto here = frame(side, t), there = frame(adjacency.opposite(side), 1 - t);
        figures.gap = std::max(figures.gap, norm(here.first - there.first) / diagonal());
        figures.kink += angle_between(here.second, there.second) * 180 / pi / double(steps * sides);
      }
    return figures;
  }

  CGAL::Blended_charts::Any_target m_handle;
  Box m_box;
  std::optional<Triangle_tree> m_tree;
  std::vector<Vec3> m_samples;
};

} // namespace baselines

#endif // BLENDED_CHARTS_BENCHMARK_BASELINES_REFERENCE_H
