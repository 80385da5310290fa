// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_GAUSS_NEWTON_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_GAUSS_NEWTON_H

#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/internal/fit/Normal_equations.h>
#include <CGAL/Blended_charts/internal/fit/Objective.h>
#include <CGAL/Blended_charts/internal/fit/Step_guard.h>
#include <CGAL/Blended_charts/internal/fit/flatten_planes.h>
#include <CGAL/Blended_charts/internal/fit/weigh_curvature.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Damped Gauss-Newton: first on few samples, to bring the surface near, and then on all. A step that raises
/// the energy is not taken, and one that would leave a fault is shortened about it.
class Gauss_newton {
public:
  Gauss_newton(const Fit_context& context, const Surface_core& surface, Step_guard& guard)
      : m_context(context), m_guard(guard), m_options(context.options), m_surface(surface),
        m_objective(context, default_weights.with(m_options, surface.degree())),
        m_limit(m_options.iterations.value_or(gauss_newton_iterations)),
        m_energies(context.region.faces().size()), m_trial_energies(m_energies),
        m_equations(context, Basis_tables(context, centroid_pattern(surface.degree() + 4), 1)),
        m_damping(first_damping(m_options)), m_own_damping(context.region.charts().size(), 0) {}

  /// Returns the fitted surface, and sets the report's `iterations`, `converged` and `stopped`.
  Surface_core run(Fit_report& report) {
    if (m_options.fairness > 0 && m_surface.degree() > 0)
      m_objective.use_curvature(Curvature::surface);
    if (m_limit > 0 && m_options.warm_start)
      start_curvature();
    else if (m_limit > 0)
      approach(report);
    if (report.iterations < m_limit && !report.stopped) {
      resample(splits());
      iterate(m_limit, report);
    }
    return m_surface;
  }

private:
  using Curvature = Objective::Curvature;

  static constexpr Objective_weights default_weights{0.01, 0.05, 1, 0.3, 0, true};
  /// The steps on few samples: the least without the curvature term, and those with it.
  static constexpr int plain_steps = 3, coarse_steps = 5;
  /// The plain steps go on while each leaves less than this share of the mean distance.
  static constexpr double fast_fall = 0.65;
  /// The damping where the surface is near but has not settled, and the least about a step that was
  /// shortened. It is the least on a part too, where nothing else keeps the patches of a flat from sliding
  /// into folds.
  static constexpr double warm_damping = 3e-3;
  static constexpr double least_damping = 1e-6, most_own_damping = 1e4;
  /// The factors of the damping after a step that was taken, and after one that was not.
  static constexpr double damping_fall = 0.45, damping_rise = 4;
  /// A step that lowers the energy by a smaller share is idle.
  static constexpr double least_gain = 3e-3;
  /// The pulls toward uncovered parts cost more than a step, and are renewed once in so many.
  static constexpr int coverage_period = 5, bounded_coverage_period = 3;
  /// So does a look for crossings.
  static constexpr int parting_period = 6;
  /// A survey of the curvature costs less, and changes slowly.
  static constexpr int survey_period = 2;
  static constexpr Distance_loss distance_loss{0.3, 0.1};

  /// A fit that goes on from another would waste its first steps on bringing the damping down again.
  static double first_damping(const Fit_options& options) {
    constexpr double cold = 0.1, rough = 0.02, settled = 2e-4;
    if (options.warm_start && !options.is_of_part)
      return settled;
    return options.is_rough || options.is_of_part ? rough : cold;
  }

  /// The parts into which each side of a face is cut for its samples.
  int splits() const {
    if (m_options.samples_per_face)
      return int(std::ceil(std::sqrt(*m_options.samples_per_face)));
    // Where a mesh has more detail than they can follow, large patches bend to pass through their own
    // samples.
    constexpr std::size_t most_large_faces = 1000;
    const bool may_overfit = m_surface.degree() >= 2 && m_context.target.is_mesh() &&
                             m_options.distance_bound == 0 && m_surface.number_of_faces() <= most_large_faces;
    return (std::max)(10, (3 * m_surface.degree() + 10) / 2) + (may_overfit ? 2 : 0);
  }

  /// The curvature term joins early: ripples that have had time to form can hold near folds, which it does
  /// not undo.
  void approach(Fit_report& report) {
    const int coarse_splits = (std::min)(splits(), m_surface.degree() + 3);
    m_objective.set_bounded(false);
    resample(coarse_splits);
    // The curvature of a surface that is still far off tells nothing of the target's.
    iterate(m_limit / 4, report, Until::slow);
    start_curvature();
    if (follows_curvature())
      resample(coarse_splits);
    iterate((std::min)(report.iterations + coarse_steps, m_limit / 2), report);
    m_objective.set_bounded(true);
    if (m_options.distance_bound > 0)
      m_damping = (std::max)(m_damping, warm_damping);
  }

  void resample(int splits) {
    m_tables = std::make_unique<Basis_tables>(m_context, centroid_pattern(splits), m_objective.order());
    auto seen = std::make_unique<Observations>(m_context, m_tables->samples());
    if (m_seen)
      seen->take_hints(*m_seen, nearest_samples(m_tables->pattern(), m_pattern));
    m_seen = std::move(seen);
    m_pattern = m_tables->pattern();
    m_areas.resize(m_energies.size() * m_pattern.size());
    m_seen->set_with_shape(m_objective.needs_shape());
    observe();
  }

  void observe() {
    m_coefficients = m_context.basis.coefficients(m_surface, m_context.length);
    m_seen->observe(*m_tables, m_coefficients);
    m_mean = m_seen->mean_distance();
  }

  bool follows_curvature() const { return m_objective.curvature() == Curvature::both; }

  /// From now on the target is asked for its curvature, if that can be of use.
  void start_curvature() {
    const bool is_matched =
        m_surface.degree() >= (m_options.curvature_weight ? 1 : 2) && m_options.curvature_weight != 0.0;
    if (is_matched || (m_objective.curvature() == Curvature::surface && !m_options.is_rough))
      m_objective.use_curvature(Curvature::both);
  }

  enum class Until { converged, slow };

  void iterate(int limit, Fit_report& report, Until until = Until::converged) {
    report.converged = false;
    double energy = 0;
    bool has_moved = true;
    for (int idle = 0, steps = 0; report.iterations < limit && !report.converged && !report.stopped;) {
      if (has_moved && ++m_steps_taken % parting_period == 0 && report.iterations + 2 < m_limit)
        part_sheets();
      if (has_moved)
        energy = linearise(
            steps++ % (m_options.distance_bound > 0 ? bounded_coverage_period : coverage_period) == 0);
      const double before = m_mean, reached = try_step(energy);
      const bool had_moved = std::exchange(has_moved, reached < energy);
      if (has_moved)
        m_damping = (std::max)(m_damping * damping_fall, m_options.is_of_part ? warm_damping : least_damping);
      else if (!hold_back_losses() || !had_moved)
        m_damping *= damping_rise;
      idle = reached < (1 - least_gain) * energy ? 0 : idle + 1;
      // A step that was not taken may only have been too bold.
      report.converged = idle >= (has_moved ? 3 : 6);
      ++report.iterations;
      if (m_options.visitor)
        report.stopped = !m_options.visitor(
            {report.iterations, m_limit, m_surface.number_of_faces(), m_mean * m_context.length});
      if (until == Until::slow && report.iterations >= plain_steps && m_mean > fast_fall * before)
        break;
    }
  }

  float* areas(std::size_t place) { return &m_areas[place * m_pattern.size()]; }
  double total_energy() const { return std::accumulate(m_energies.begin(), m_energies.end(), 0.0); }

  double linearise(bool with_coverage) {
    for (const Index place : std::exchange(m_blocked, {}))
      m_objective.take_care(place);
    for (std::size_t place = 0; place < m_energies.size(); ++place)
      m_objective.set_may_be_folded(place, m_guard.may_fold(m_context.region.faces()[place].face));
    for (double& damping : m_own_damping)
      damping *= damping_fall;
    if (follows_curvature() && (m_steps_taken % survey_period == 0 || with_coverage))
      m_survey = {m_context, *m_tables, *m_seen, m_coefficients};
    const double mean = (std::min)(m_mean, m_options.usual_distance.value_or(infinity) / m_context.length);
    if (m_objective.curvature() != Curvature::none)
      m_objective.set_curvature_weights(weigh_curvature(m_context, m_survey, mean, m_pattern.size()));
    m_objective.reweight(m_surface, mean, distance_loss, with_coverage);
    m_equations.assemble([&](std::size_t place, Face_rows& rows) {
      thread_local std::vector<float> values;
      m_tables->evaluate(place, m_coefficients, values);
      m_energies[place] =
          m_objective.linearise(m_surface, *m_tables, *m_seen, place, values, areas(place), rows);
    });
    return total_energy();
  }

  /// Damps the next steps about the faces at `places`, so that the rest of the surface need not wait for
  /// them.
  void hold_back(const std::vector<Index>& places, double factor) {
    std::vector<double> raised = m_own_damping;
    for (const Index place : places)
      for (const Index block : m_context.region.faces()[place].block)
        if (block != no_index)
          raised[block] = (std::min)(factor * (std::max)({m_own_damping[block], m_damping, warm_damping}),
                                     most_own_damping);
    m_own_damping = std::move(raised);
  }

  /// Holds back the few faces that are to blame for a rise of the energy. Returns false if it is widespread.
  bool hold_back_losses() {
    double gains = 0, losses = 0;
    std::vector<std::pair<double, Index>> rises;
    for (Index place = 0; place < m_energies.size(); ++place) {
      const double rise = m_trial_energies[place] - m_energies[place];
      (rise > 0 ? losses : gains) += std::abs(rise);
      rises.emplace_back(rise, place);
    }
    const std::size_t few = rises.size() / 20;
    std::partial_sort(rises.begin(), rises.begin() + few, rises.end(), std::greater<>());
    std::vector<Index> places;
    for (; places.size() < few && losses > gains / 2; places.push_back(rises[places.size()].second))
      losses -= rises[places.size()].first;
    // Rounding must not choose among faces that are alike, or a symmetric shape would get a lopsided fit.
    constexpr double alike = 0.98;
    for (std::size_t i = places.size(), chosen = i; i < rises.size() && chosen > 0; ++i)
      if (rises[i].first > alike * rises[chosen - 1].first)
        places.push_back(rises[i].second);
    hold_back(places, squared(damping_rise));
    return losses <= gains / 2 && !places.empty();
  }

  /// The guard has had to shorten a step at `faces`.
  void note_blocked(const std::vector<Index>& faces) {
    std::vector<Index> places;
    for (const Index f : faces)
      if (const Index place = m_context.region.place(f); place != no_index)
        places.push_back(place);
    hold_back(places, damping_rise);
    m_blocked.insert(m_blocked.end(), places.begin(), places.end());
  }

  void part_sheets() {
    const std::vector<Index> blocked = m_guard.part_sheets(m_surface);
    note_blocked(blocked);
    if (!blocked.empty())
      observe();
  }

  /// Takes a step if it ends below `energy`, and returns where it would end.
  double try_step(double energy) {
    std::vector<double> damping = m_own_damping;
    for (double& value : damping)
      value = (std::max)(value, m_damping);
    Surface_core trial = m_equations.step(m_surface, std::move(damping));
    if (!std::all_of(trial.local().begin(), trial.local().end(),
                     [](const Vec3& v) { return is_finite(v); })) {
      m_trial_energies = m_energies;
      return infinity;
    }
    if (!m_options.primitives.empty())
      for (const Index v : m_context.region.vertices())
        flatten_planes(trial, v, m_options.primitives);
    note_blocked(m_guard.shorten(m_surface, trial));
    std::vector<float> coefficients = m_context.basis.coefficients(trial, m_context.length);
    m_seen->save(m_trail);
    m_seen->observe(*m_tables, coefficients, [&](std::size_t place, const std::vector<float>& values) {
      m_trial_energies[place] = m_objective.energy(trial, *m_tables, *m_seen, place, values, areas(place));
    });
    const double reached = std::accumulate(m_trial_energies.begin(), m_trial_energies.end(), 0.0);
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
  Step_guard& m_guard;
  const Fit_options& m_options;
  Surface_core m_surface;
  Objective m_objective;
  int m_limit, m_steps_taken = 0;
  std::vector<double> m_energies, m_trial_energies;
  Normal_equations m_equations;
  double m_damping;
  /// A higher one for each block whose steps have had to be shortened.
  std::vector<double> m_own_damping;
  /// The faces at which that has happened since the last linearisation.
  std::vector<Index> m_blocked;
  std::vector<Barycentric> m_pattern;
  std::unique_ptr<Basis_tables> m_tables;
  std::unique_ptr<Observations> m_seen;
  Observations::Trail m_trail;
  Curvature_survey m_survey;
  std::vector<float> m_coefficients, m_areas;
  double m_mean = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_GAUSS_NEWTON_H
