// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_RELAXATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_RELAXATION_H

#include <CGAL/Blended_charts/Relaxation_report.h>
#include <CGAL/Blended_charts/internal/elasticity/Face_stiffness.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <Eigen/SparseCholesky>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Minimises the elastic energy by damped Newton steps. A step that raises it is not taken.
class Relaxation {
public:
  /// The constants of the `pinned` vertices stay as they are.
  Relaxation(const Membrane& membrane, const Surface_core& rest, Surface_core start,
             const std::vector<Index>& pinned)
      : m_membrane(membrane), m_rest(rest), m_surface(std::move(start)), m_numbering(m_surface),
        m_is_fixed(m_numbering.size(), false) {
    for (const Index v : pinned)
      if (m_numbering.constant(v) != no_index)
        m_is_fixed[m_numbering.constant(v)] = true;
  }

  Surface_core run(int iterations, Relaxation_report& report) {
    report.initial_energy = report.energy = m_membrane.energy(m_rest, m_surface);
    const double negligible = squared(least_strain) * m_membrane.material().mu * m_rest.proxy().area();
    double damping = first_damping;
    bool has_moved = true;
    report.converged = report.energy <= negligible;
    while (report.iterations < iterations && !report.converged) {
      ++report.iterations;
      if (has_moved)
        assemble();
      std::optional<Surface_core> trial = step(damping);
      const double energy = trial ? m_membrane.energy(m_rest, *trial) : infinity;
      report.converged =
          energy <= negligible ||
          (damping <= first_damping && std::abs(report.energy - energy) <= least_gain * report.energy);
      has_moved = trial && energy < report.energy;
      damping = has_moved ? (std::max)(damping / 4, least_damping) : damping * 8;
      if (has_moved) {
        m_surface = std::move(*trial);
        report.energy = energy;
      }
    }
    return m_surface;
  }

private:
  using Matrix = Eigen::SparseMatrix<double, Eigen::ColMajor, Eigen::Index>;
  using Entries = std::vector<Eigen::Triplet<double, Eigen::Index>>;

  /// Damping holds back the bending and the rigid motions, which cost a membrane nothing.
  static constexpr double first_damping = 0.1, least_damping = 1e-8;
  /// The relaxation ends at this mean strain, or when a step gains less than this share of the energy.
  static constexpr double least_strain = 1e-7, least_gain = 1e-5;

  void assemble() {
    std::vector<Face_stiffness> faces(m_rest.number_of_faces());
    parallel_for(faces.size(), 4, [&](std::size_t f) {
      faces[f] = {m_membrane, m_rest, m_surface, m_numbering, f};
    });
    const auto unknowns = Eigen::Index(3 * m_numbering.size());
    m_gradient.setZero(unknowns);
    Entries hessian, metric;
    for (Face_stiffness& face : faces)
      add(std::exchange(face, {}), hessian, metric);
    m_hessian.resize(unknowns, unknowns);
    m_hessian.setFromTriplets(hessian.begin(), hessian.end());
    // Every unknown needs a pivot, also one that is fixed or that no sample sees.
    for (Eigen::Index i = 0; i < unknowns; ++i)
      metric.emplace_back(i, i, 1e-12 * m_membrane.material().mu);
    m_metric.resize(unknowns, unknowns);
    m_metric.setFromTriplets(metric.begin(), metric.end());
  }

  /// Adds a face to the gradient, and to the lower triangles of the two matrices.
  void add(const Face_stiffness& face, Entries& hessian, Entries& metric) {
    const auto moves = [&](std::size_t i) {
      return face.numbers[i] != no_index && !m_is_fixed[face.numbers[i]];
    };
    const auto add_entry = [](Entries& entries, Eigen::Index row, Eigen::Index column, double value) {
      entries.emplace_back((std::max)(row, column), (std::min)(row, column), value);
    };
    for (std::size_t i = 0; i < face.size; ++i)
      for (int a = 0; a < 3 && moves(i); ++a) {
        const Eigen::Index row = 3 * Eigen::Index(face.numbers[i]) + a;
        m_gradient[row] += face.gradient[i][a];
        for (std::size_t j = 0; j <= i; ++j) {
          if (!moves(j))
            continue;
          const Eigen::Index column = 3 * Eigen::Index(face.numbers[j]);
          add_entry(metric, row, column + a, face.metric[i * face.size + j]);
          for (int b = 0; b <= (j < i ? 2 : a); ++b)
            add_entry(hessian, row, column + b, face.hessian[i * face.size + j][a][b]);
        }
      }
  }

  std::optional<Surface_core> step(double damping) const {
    const Eigen::SimplicialLDLT<Matrix> solver(m_hessian + damping * m_metric);
    if (solver.info() != Eigen::Success)
      return std::nullopt;
    const Eigen::VectorXd x = solver.solve(m_gradient);
    std::vector<Vec3> values = m_numbering.get(m_surface);
    for (Eigen::Index i = 0; i < x.size(); ++i)
      values[i / 3][int(i % 3)] -= x[i];
    Surface_core moved = m_surface;
    m_numbering.set(moved, values);
    return moved;
  }

  const Membrane& m_membrane;
  const Surface_core& m_rest;
  Surface_core m_surface;
  Free_coefficients m_numbering;
  std::vector<bool> m_is_fixed;
  Matrix m_hessian, m_metric;
  Eigen::VectorXd m_gradient;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_ELASTICITY_RELAXATION_H
