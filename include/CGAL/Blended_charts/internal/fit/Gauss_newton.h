// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_GAUSS_NEWTON_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_GAUSS_NEWTON_H

#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/internal/fit/Curvature_balance.h>
#include <CGAL/Blended_charts/internal/fit/Normal_equations.h>
#include <CGAL/Blended_charts/internal/fit/Objective.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Damped Gauss-Newton: first on few samples, to bring the surface near, and then on all. A step that raises
/// the energy is not taken.
class Gauss_newton {
public:
  Gauss_newton(const Fit_context& context, const Surface_core& surface)
      : m_context(context), m_options(context.options), m_surface(surface),
        m_objective(context, default_weights.with(m_options, surface.degree())),
        m_limit(m_options.iterations.value_or(default_steps)), m_energies(context.region.faces().size()),
        m_equations(context, Basis_tables(context, centroid_pattern(surface.degree() + 4), 1)),
        m_damping(m_options.warm_start ? warm_damping : cold_damping) {}

  /// Returns the fitted surface, and sets the report's `iterations`, `converged` and `stopped`.
  Surface_core run(Fit_report& report) {
    if (m_limit > 0 && m_options.warm_start)
      start_curvature();
    else if (m_limit > 0)
      approach(report);
    if (report.iterations < m_limit && !report.stopped) {
      resample(splits());
      drop_curvature_if_beyond(most_late_mismatch);
      if (std::size_t(splits()) * splits() > m_pattern.size())
        resample(splits());
      iterate(m_limit, report);
    }
    return m_surface;
  }

private:
  static constexpr Objective_weights default_weights{0.01, 0.05, 1, 0.3, 0, true};
  /// All steps; the first ones, which have few samples; and the first of those, which have no curvature term.
  static constexpr int default_steps = 30, coarse_steps = 8, plain_steps = 3;
  static constexpr double cold_damping = 0.1, warm_damping = 3e-3, least_damping = 1e-5;
  /// The factors of the damping after a step that was taken, and after one that was not.
  static constexpr double damping_fall = 0.45, damping_rise = 4;
  /// A step that lowers the energy by a smaller share is idle.
  static constexpr double least_gain = 3e-3;
  /// The pulls toward uncovered parts cost more than a step, and are renewed once in so many.
  static constexpr int coverage_period = 5;
  /// The relative mismatches of curvature that part smooth targets from scans, after the plain and the coarse
  /// steps.
  static constexpr double most_early_mismatch = 0.7, most_late_mismatch = 0.42;
  static constexpr Distance_loss distance_loss{0.3, 0.1};

  /// The parts into which each side of a face is cut for its samples.
  int splits() const {
    if (m_options.samples_per_face)
      return int(std::ceil(std::sqrt(*m_options.samples_per_face)));
    // With no curvature term to calm them, large patches bend to pass through their own samples.
    constexpr std::size_t most_large_faces = 1000;
    const bool may_overfit =
        m_surface.degree() >= 2 && !has_curvature() && m_surface.number_of_faces() <= most_large_faces;
    return std::max(10, (3 * m_surface.degree() + 10) / 2) + (may_overfit ? 2 : 0);
  }

  /// The curvature term joins early: ripples that have had time to form can hold near folds, which it does
  /// not undo.
  void approach(Fit_report& report) {
    const int coarse_splits = std::min(splits(), m_surface.degree() + 3);
    resample(coarse_splits);
    iterate(std::min(plain_steps, m_limit / 4), report);
    start_curvature();
    if (has_curvature())
      resample(coarse_splits);
    drop_curvature_if_beyond(most_early_mismatch);
    iterate(std::min(coarse_steps, m_limit / 2), report);
  }

  void resample(int splits) {
    m_tables = std::make_unique<Basis_tables>(m_context, centroid_pattern(splits), m_objective.order());
    auto seen = std::make_unique<Observations>(m_context, m_tables->samples());
    if (m_seen)
      seen->take_hints(*m_seen, nearest_samples(m_tables->pattern(), m_pattern));
    m_seen = std::move(seen);
    m_pattern = m_tables->pattern();
    m_areas.resize(m_energies.size() * m_pattern.size());
    m_coefficients = m_context.basis.coefficients(m_surface, m_context.length);
    m_seen->set_with_shape(m_objective.needs_shape());
    m_seen->observe(*m_tables, m_coefficients);
    m_mean = m_seen->mean_distance();
  }

  bool has_curvature() const { return m_objective.order() == 2; }
  Curvature_balance curvature_balance() const { return {m_context, *m_tables, *m_seen, m_coefficients}; }

  /// Turns the curvature term on, if it can be of use. `linearise()` gives it its true weight.
  void start_curvature() {
    if (m_surface.degree() >= (m_options.curvature_weight ? 1 : 2))
      m_objective.set_curvature(m_options.curvature_weight.value_or(1), 1);
  }

  /// A curvature that the patches do not follow is noise or fine detail, and chasing it would only cost
  /// distance.
  void drop_curvature_if_beyond(double relative_mismatch) {
    if (!has_curvature() || m_options.curvature_weight ||
        curvature_balance().relative_mismatch() < relative_mismatch)
      return;
    m_objective.set_curvature(0, 1);
    if (!m_objective.needs_shape())
      m_seen->set_with_shape(false);
    m_tables = std::make_unique<Basis_tables>(m_context, m_pattern, m_objective.order());
  }

  void iterate(int limit, Fit_report& report) {
    report.converged = false;
    double energy = 0;
    bool has_moved = true;
    for (int idle = 0, steps = 0; report.iterations < limit && !report.converged && !report.stopped;) {
      if (has_moved)
        energy = linearise(steps++ % coverage_period == 0);
      const double reached = try_step(energy);
      has_moved = reached < energy;
      m_damping = has_moved ? std::max(m_damping * damping_fall, least_damping) : m_damping * damping_rise;
      idle = reached < (1 - least_gain) * energy ? 0 : idle + 1;
      // A step that was not taken may only have been too bold.
      report.converged = idle >= (has_moved ? 3 : 6);
      ++report.iterations;
      if (m_options.visitor)
        report.stopped = !m_options.visitor(
            {report.iterations, m_limit, m_surface.number_of_faces(), m_mean * m_context.length});
    }
  }

  float* areas(std::size_t place) { return &m_areas[place * m_pattern.size()]; }
  double total_energy() const { return std::accumulate(m_energies.begin(), m_energies.end(), 0.0); }

  double linearise(bool with_coverage) {
    if (has_curvature()) {
      const Curvature_balance balance = curvature_balance();
      m_objective.set_curvature(m_options.curvature_weight.value_or(balance.weight(m_mean)), balance.knee());
    }
    m_objective.reweight(m_surface, m_mean, distance_loss, with_coverage);
    m_equations.assemble([&](std::size_t place, Face_rows& rows) {
      thread_local std::vector<float> values;
      m_tables->evaluate(place, m_coefficients, values);
      m_energies[place] =
          m_objective.linearise(m_surface, *m_tables, *m_seen, place, values, areas(place), rows);
    });
    return total_energy();
  }

  /// Takes a step if it ends below `energy`, and returns where it would end.
  double try_step(double energy) {
    Surface_core trial = m_equations.step(m_surface, m_damping);
    std::vector<float> coefficients = m_context.basis.coefficients(trial, m_context.length);
    if (!std::all_of(coefficients.begin(), coefficients.end(), [](float x) { return std::isfinite(x); }))
      return infinity;
    m_seen->save(m_trail);
    m_seen->observe(*m_tables, coefficients, [&](std::size_t place, const std::vector<float>& values) {
      m_energies[place] = m_objective.energy(trial, *m_tables, *m_seen, place, values, areas(place));
    });
    const double reached = total_energy();
    if (reached < energy) {
      m_surface = std::move(trial);
      m_coefficients = std::move(coefficients);
      m_mean = m_seen->mean_distance();
    } else {
      m_seen->restore(m_trail);
    }
    return reached;
  }

  const Fit_context& m_context;
  const Fit_options& m_options;
  Surface_core m_surface;
  Objective m_objective;
  int m_limit;
  std::vector<double> m_energies;
  Normal_equations m_equations;
  double m_damping;
  std::vector<Barycentric> m_pattern;
  std::unique_ptr<Basis_tables> m_tables;
  std::unique_ptr<Observations> m_seen;
  Observations::Trail m_trail;
  std::vector<float> m_coefficients, m_areas;
  double m_mean = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_GAUSS_NEWTON_H
