// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_BENCHMARK_BASELINES_FITTED_LOOP_H
#define BLENDED_CHARTS_BENCHMARK_BASELINES_FITTED_LOOP_H

#include "Loop_faces.h"
#include "Reference.h"

#include <CGAL/Blended_charts/internal/surface/local_shape.h>

#include <Eigen/SparseCore>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace baselines {

namespace BC = CGAL::Blended_charts;
using BC::internal::Answer, BC::internal::Barycentric, BC::internal::Location, BC::internal::Point_jet,
    BC::internal::Triangles, BC::internal::Vec3, BC::internal::centroid_pattern, BC::internal::dot,
    BC::internal::norm, BC::internal::squared_norm;

/// A Loop surface whose control points are fitted to a target: damped Gauss-Newton on the distances to its
/// tangent planes, reweighted to aim at the mean distance.
class Fitted_loop {
public:
  Fitted_loop(Triangles control, const Reference& reference)
      : m_control(std::move(control)), m_faces(m_control) {
    const std::vector<Barycentric> pattern = centroid_pattern(4);
    std::vector<Eigen::Triplet<double>> entries;
    for (std::size_t f = 0; f < m_faces.size(); ++f) {
      std::vector<int> indices(m_faces[f].GetNumControlPoints());
      std::vector<double> stencil(indices.size());
      m_faces[f].GetControlPointIndices(indices.data());
      for (const Barycentric& b : pattern) {
        m_faces[f].EvaluateStencil(&b[1], stencil.data());
        for (std::size_t i = 0; i < indices.size(); ++i)
          entries.emplace_back(int(m_areas.size()), indices[i], stencil[i]);
        m_areas.push_back(norm(m_control.area_vector(f)));
      }
    }
    m_stencils.resize(Eigen::Index(m_areas.size()), Eigen::Index(m_control.points.size()));
    m_stencils.setFromTriplets(entries.begin(), entries.end());
    for (int k = 0; k < steps; ++k)
      step(reference, std::max(0.3 * std::pow(0.5, k), least_damping));
    m_faces.set_control_points(m_control.points);
  }

  const Triangles& control() const { return m_control; }

  Vec3 operator()(const Location& at) const {
    return m_faces.evaluate(at.face, at.barycentric[1], at.barycentric[2])[0];
  }

  /// Second derivatives come from differences of the first: those of OpenSubdiv 3.5.0 give far worse
  /// curvatures.
  Point_jet<2> derivatives(const Location& at) const {
    constexpr double h = 1e-5;
    const auto near = [&](double s, double t) {
      return m_faces.evaluate(at.face, at.barycentric[1] + s, at.barycentric[2] + t);
    };
    const std::array<Vec3, 3> d = near(0, 0), s0 = near(-h, 0), s1 = near(h, 0), t0 = near(0, -h),
                              t1 = near(0, h);
    return {
        d[0], d[1], d[2], (s1[1] - s0[1]) / (2 * h), (t1[1] - t0[1]) / (2 * h), (t1[2] - t0[2]) / (2 * h)};
  }

private:
  using Sparse = Eigen::SparseMatrix<double, Eigen::RowMajor>;
  using Vectors = std::vector<Vec3>;

  static constexpr int steps = 40, inner_steps = 25;
  static constexpr double least_damping = 1e-4;

  Vec3 sample(std::size_t s, const Vectors& control) const {
    Vec3 sum;
    for (Sparse::InnerIterator entry(m_stencils, Eigen::Index(s)); entry; ++entry)
      sum += entry.value() * control[entry.col()];
    return sum;
  }

  /// The transposed stencils times the `value(s)` of the samples, weighted by area.
  template <class Value>
  Vectors gather(const Value& value) const {
    Vectors sums(m_control.points.size());
    for (std::size_t s = 0; s < m_areas.size(); ++s) {
      const Vec3 weighted = m_areas[s] * value(s);
      for (Sparse::InnerIterator entry(m_stencils, Eigen::Index(s)); entry; ++entry)
        sums[entry.col()] += entry.value() * weighted;
    }
    return sums;
  }

  void step(const Reference& reference, double damping) {
    Vectors points;
    for (std::size_t s = 0; s < m_areas.size(); ++s)
      points.push_back(sample(s, m_control.points));
    const std::vector<Answer> answers = reference.nearest(points);
    double mean = 0;
    for (const Answer& answer : answers)
      mean += norm(answer.offset) / double(answers.size());
    Vectors normals;
    for (const Answer& answer : answers)
      normals.push_back(std::sqrt(mean / (norm(answer.offset) + 0.3 * mean)) * answer.normal);
    const auto across = [&](std::size_t s, const Vec3& v) { return dot(v, normals[s]) * normals[s]; };
    descend(gather([&](std::size_t s) { return across(s, answers[s].offset); }),
            [&](const Vectors& direction) {
              return gather([&](std::size_t s) {
                const Vec3 motion = sample(s, direction);
                return across(s, motion) + damping * motion;
              });
            });
  }

  /// Moves the control points by conjugate gradients, preconditioned by their areas.
  template <class Multiply>
  void descend(Vectors residual, const Multiply& multiply) {
    const Vectors mass = gather([](std::size_t) { return Vec3{1, 0, 0}; });
    Vectors direction(mass.size());
    double previous = 1;
    for (int k = 0; k < inner_steps; ++k) {
      double rho = 0, curvature = 0;
      for (std::size_t v = 0; v < mass.size(); ++v)
        rho += squared_norm(residual[v]) / mass[v].x;
      for (std::size_t v = 0; v < mass.size(); ++v)
        direction[v] = residual[v] / mass[v].x + rho / previous * direction[v];
      const Vectors product = multiply(direction);
      for (std::size_t v = 0; v < mass.size(); ++v)
        curvature += dot(direction[v], product[v]);
      for (std::size_t v = 0; v < mass.size(); ++v) {
        m_control.points[v] -= rho / curvature * direction[v];
        residual[v] -= rho / curvature * product[v];
      }
      previous = rho;
    }
  }

  Triangles m_control;
  Loop_faces m_faces;
  /// For each sample, the weights of the control points, and the area of its face.
  Sparse m_stencils;
  std::vector<double> m_areas;
};

} // namespace baselines

#endif // BLENDED_CHARTS_BENCHMARK_BASELINES_FITTED_LOOP_H
