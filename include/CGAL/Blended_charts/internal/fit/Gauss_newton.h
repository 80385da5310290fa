// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_GAUSS_NEWTON_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_GAUSS_NEWTON_H

#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/internal/fit/Normal_equations.h>
#include <CGAL/Blended_charts/internal/fit/Objective.h>
#include <CGAL/Blended_charts/internal/fit/curvature_trust.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Damped Gauss-Newton: first on few samples, to bring the surface near, and then on all, with the curvature
/// term if the target deserves it. A step that raises the energy is not taken.
class Gauss_newton {
public:
  Gauss_newton(const Fit_context& context, const Surface_core& surface)
      : m_context(context), m_surface(surface),
        m_objective(context, default_weights().with(context.options, surface.degree())),
        m_limit(context.options.iterations.value_or(TUNE("IT", 40))),
        m_energies(context.region.faces().size()),
        m_equations(context, Basis_tables(context, centroid_pattern(surface.degree() + 4), 1)) {}

  /// Returns the fitted surface, and sets the report's `iterations`, `converged` and `stopped`.
  Surface_core run(Fit_report& report) {
    const int degree = m_surface.degree();
    const int splits = m_context.options.samples_per_face
                           ? int(std::ceil(std::sqrt(*m_context.options.samples_per_face)))
                           : std::max(int(TUNE("N", 10)), 2 * degree + 4);
    const int coarse_splits = std::min(splits, degree + int(TUNE("NC", 3)));
    m_damping = m_context.options.warm_start ? TUNE("LW", 3e-3) : TUNE("L0", 0.1);
    if (!m_context.options.warm_start && m_limit > 0) {
      resample(coarse_splits, false);
      iterate(std::min<int>(TUNE("ITC", 10), (m_limit + 1) / 2), report);
    }
    if (report.iterations < m_limit && !report.stopped) {
      resample(splits, true);
      iterate(m_limit, report);
    }
    return m_surface;
  }

private:
  static Objective_weights default_weights() {
    return {TUNE("WN", 0.03), TUNE("WF", 0.05), TUNE("WC", 1), TUNE("WB", 0.3), 0, true};
  }

  void resample(int splits, bool with_curvature) {
    const std::vector<Barycentric> pattern = centroid_pattern(splits);
    auto seen = std::make_unique<Observations>(m_context, pattern.size());
    if (m_seen)
      pass_hints(pattern, *seen);
    m_seen = std::move(seen);
    m_areas.resize(m_energies.size() * pattern.size());
    const std::optional<double>& asked = m_context.options.curvature_weight;
    with_curvature = with_curvature && m_surface.degree() >= (asked ? 1 : 2) && asked.value_or(1) > 0;
    m_tables = std::make_unique<Basis_tables>(m_context, pattern, m_objective.order());
    m_coefficients = m_context.basis.coefficients(m_surface, m_context.length);
    m_seen->set_with_shape(with_curvature);
    m_seen->observe(*m_tables, m_coefficients);
    if (with_curvature)
      choose_curvature_weights();
    m_mean = m_seen->mean_distance();
  }

  /// Starts each new sample's search where the nearest old sample's ended.
  void pass_hints(const std::vector<Barycentric>& pattern, Observations& seen) {
    const std::vector<Barycentric>& old = m_tables->pattern();
    for (std::size_t s = 0; s < pattern.size(); ++s) {
      const auto gap = [&](const Barycentric& b) {
        return corner_distance(b[1] - pattern[s][1], b[2] - pattern[s][2]);
      };
      const std::size_t nearest =
          std::min_element(old.begin(), old.end(),
                           [&](const Barycentric& a, const Barycentric& b) { return gap(a) < gap(b); }) -
          old.begin();
      for (std::size_t place = 0; place < m_energies.size(); ++place)
        seen.hints()[place * pattern.size() + s] = m_seen->hints()[place * old.size() + nearest];
    }
  }

  void choose_curvature_weights() {
    std::vector<double> weights(m_energies.size(), m_context.options.curvature_weight.value_or(0));
    if (!m_context.options.curvature_weight) {
      weights = curvature_trust(m_context, *m_tables, *m_seen);
      if (*std::max_element(weights.begin(), weights.end()) < TUNE("RMIN", 0.02)) {
        m_seen->set_with_shape(false);
        return;
      }
      for (double& weight : weights)
        weight *= TUNE("WK", 0.1);
    }
    m_objective.set_curvature_weights(std::move(weights));
    m_tables = std::make_unique<Basis_tables>(m_context, m_tables->pattern(), m_objective.order());
    m_damping = std::max(m_damping, TUNE("LK", 0));
  }

  void iterate(int limit, Fit_report& report) {
    report.converged = false;
    double energy = 0;
    bool is_linearised = false;
    for (int idle = 0, steps = 0; report.iterations < limit && !report.converged && !report.stopped;) {
      if (!is_linearised)
        energy = linearise(steps++ % int(TUNE("CE", 3)) == 0);
      const double gain = 1 - try_step(energy) / energy;
      is_linearised = !(gain > 0);
      if (TUNE("V", 0) > 0)
        std::fprintf(stderr, "%d lambda %.2g E %.4g gain %.4f mean %.4g\n", report.iterations, m_damping,
                     energy, gain, m_mean);
      m_damping =
          gain > 0 ? std::max(m_damping * TUNE("LD", 0.6), TUNE("LM", 1e-4)) : m_damping * TUNE("LU", 4);
      idle = gain > TUNE("STOP", 2e-3) ? 0 : idle + 1;
      report.converged = idle >= 3 && (gain > 0 || idle >= 6);
      ++report.iterations;
      if (m_context.options.visitor)
        report.stopped = !m_context.options.visitor(
            {report.iterations, m_limit, m_surface.number_of_faces(), m_mean * m_context.length});
    }
  }

  float* areas(std::size_t place) { return &m_areas[place * m_tables->samples()]; }
  double total_energy() const { return std::accumulate(m_energies.begin(), m_energies.end(), 0.0); }

  double linearise(bool with_coverage) {
    m_objective.reweight(m_surface, m_mean, TUNE("KNEE", 0.3), with_coverage);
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
    Surface_core trial = m_equations.step(m_surface, m_damping, TUNE("CG", 30));
    std::vector<float> coefficients = m_context.basis.coefficients(trial, m_context.length);
    if (!std::all_of(coefficients.begin(), coefficients.end(), [](float x) { return std::isfinite(x); }))
      return infinity;
    m_seen->observe(*m_tables, coefficients, [&](std::size_t place, const std::vector<float>& values) {
      m_energies[place] = m_objective.energy(trial, *m_tables, *m_seen, place, values, areas(place));
    });
    const double reached = total_energy();
    if (reached < energy) {
      m_surface = std::move(trial);
      m_coefficients = std::move(coefficients);
      m_mean = m_seen->mean_distance();
    }
    return reached;
  }

  const Fit_context& m_context;
  Surface_core m_surface;
  Objective m_objective;
  int m_limit;
  std::vector<double> m_energies;
  Normal_equations m_equations;
  std::unique_ptr<Basis_tables> m_tables;
  std::unique_ptr<Observations> m_seen;
  std::vector<float> m_coefficients, m_areas;
  double m_damping = 0, m_mean = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_GAUSS_NEWTON_H
