// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_NORMAL_EQUATIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_NORMAL_EQUATIONS_H

#include <CGAL/Blended_charts/internal/fit/Conjugate_gradients.h>
#include <CGAL/Blended_charts/internal/fit/Face_rows.h>

#include <algorithm>
#include <functional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The damped normal equations of a step of Gauss-Newton, and their solution.
class Normal_equations {
public:
  /// `tables` need first derivatives, and enough samples to tell the patches' coefficients apart.
  Normal_equations(const Fit_context& context, const Basis_tables& tables)
      : m_context(context), m_pattern(context.region), m_metric(m_pattern, context.monomials, 1),
        m_matrix(m_pattern, context.monomials, 3), m_preconditioner(context),
        m_solver(m_matrix, m_preconditioner) {
    add_faces(m_metric, [&](std::size_t place, Face_rows& rows) { metric_rows(tables, place, rows); });
  }

  /// Starts over, with the rows that `fill(place, rows)` gives for each face.
  void assemble(const std::function<void(std::size_t, Face_rows&)>& fill) {
    m_gradient.assign(m_context.unknowns(), 0);
    m_matrix.set_zero();
    m_roots.assign(m_pattern.rows(), 0);
    add_faces(m_matrix, [&](std::size_t place, Face_rows& rows) {
      fill(place, rows);
      add_face_gradient(m_context, place, rows, m_gradient);
    });
  }

  /// `surface` after the step with `damping` for each block, no less than in the last call
  /// since `assemble()`.
  Surface_core step(const Surface_core& surface, std::vector<double> damping) {
    for (double& value : damping)
      value = std::sqrt(value);
    m_matrix.add_to_each_axis(
        [&](std::size_t i, std::size_t j) { return damping[i] * damping[j] - m_roots[i] * m_roots[j]; },
        m_metric);
    m_roots = std::move(damping);
    m_preconditioner.update(m_matrix);
    const std::vector<float> x = m_solver.solve(m_gradient, solver_steps, solver_reduction);

    const std::size_t size = m_context.monomials;
    std::vector<Vec3> local = surface.local();
    parallel_for(m_context.region.charts().size(), 128, [&](std::size_t block) {
      const Index chart = m_context.region.charts()[block];
      const float* in = &x[block * m_context.block_width];
      std::vector<Vec3> change(size);
      for (std::size_t j = 0; j < size; ++j)
        change[j] = m_context.length * Vec3{in[j], in[size + j], in[2 * size + j]};
      m_context.basis.factor(m_context.atlas.chart(chart).quarters).solve_upper(change.data());
      for (std::size_t j = 0; j < size; ++j)
        local[chart * size + j] += surface.frame(m_context.atlas.chart(chart).vertex).to_local(change[j]);
    });
    Surface_core moved = surface;
    moved.set_local(std::move(local));
    return moved;
  }

private:
  /// A closer solution gives no better fit.
  static constexpr int solver_steps = 15;
  static constexpr double solver_reduction = 0.01;
  /// The weights of slopes in a face's own coordinates, and in space. More of the second keeps small faces
  /// and slivers from being torn by their neighbours' steps, and slows the fit down.
  static constexpr double stiffness = 0.05, strain_stiffness = 1;

  void add_faces(Block_matrix& matrix, const std::function<void(std::size_t, Face_rows&)>& fill) const {
    m_context.region.for_each_face([&](std::size_t place) {
      thread_local Face_rows rows;
      fill(place, rows);
      matrix.add_face(m_context.region.faces()[place], rows.matrix(), rows.stride());
    });
    matrix.complete();
  }

  /// A step is damped by its size as a displacement of the surface: its mass plus some of its stiffness.
  /// Damping the coefficients themselves would hold back the high powers, or let the surface slide into
  /// folds.
  void metric_rows(const Basis_tables& tables, std::size_t place, Face_rows& rows) const {
    const Fit_region::Face_info& face = m_context.region.faces()[place];
    const double area = face.area / double(tables.samples());

    const std::array<std::array<double, 2>, 2> flat = face.orthonormal_directions();
    rows.begin(m_context, tables, place);
    for (std::size_t s = 0; s < tables.samples(); ++s) {
      rows.begin_sample(s, {1, 0, 0});
      rows.add_along_normal(0, area, {1}, {});
      rows.add_along_normal(0, stiffness * area, {0, 1, 0}, {});
      rows.add_along_normal(0, stiffness * area, {0, -1 / sqrt3, 2 / sqrt3}, {});
      for (const auto& [a, b] : flat)
        rows.add_along_normal(0, strain_stiffness * area, {0, a, b}, {});
    }
    rows.expand();
  }

  const Fit_context& m_context;
  Block_pattern m_pattern;
  Block_matrix m_metric, m_matrix;
  Preconditioner m_preconditioner;
  Conjugate_gradients m_solver;
  std::vector<float> m_gradient;
  /// The root of the damping that each block has in the matrix.
  std::vector<double> m_roots;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_NORMAL_EQUATIONS_H
