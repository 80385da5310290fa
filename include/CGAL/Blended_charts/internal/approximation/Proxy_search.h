// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROXY_SEARCH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROXY_SEARCH_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/internal/approximation/Goal.h>
#include <CGAL/Blended_charts/internal/approximation/Input_crossings.h>
#include <CGAL/Blended_charts/internal/approximation/Stopwatch.h>
#include <CGAL/Blended_charts/internal/approximation/Thin_places.h>
#include <CGAL/Blended_charts/internal/approximation/Trial.h>
#include <CGAL/Blended_charts/internal/approximation/search_options.h>
#include <CGAL/Blended_charts/internal/approximation/search_rules.h>
#include <CGAL/Blended_charts/internal/check/report.h>
#include <CGAL/Blended_charts/internal/fit/fit.h>
#include <CGAL/Blended_charts/internal/proxy/Graded_decimator.h>

#include <algorithm>
#include <numeric>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The work, in faces times steps, after which a search that has reached its distance settles for the faults
/// and the flipped area that are left. It is about twenty seconds on one core.
inline constexpr double patience = 220'000;

/// Looks for a small proxy on which the surface meets a `Goal`, for a target that has a mesh.
///
/// Decimation makes ever finer proxies, each graded by the needs of the last, until one is nearly good
/// enough. Splits then remove the last peaks, and leave the rest of the surface alone. The search ends, since
/// the proxies grow by a factor up to the budget, and rounds of splits must keep gaining.
class Proxy_search {
public:
  /// Surfaces are fitted to `target`, and measured against `judged`, which may be the same. All arguments
  /// must outlive this.
  Proxy_search(const Target& target, const Target& judged, const Approximation_options& options)
      : m_target(target), m_judged(judged), m_options(options),
        m_budget(options.faces.value_or(default_face_budget)), m_decimator(*target.mesh()),
        m_sparse_gauge(judged, search_measure_options(options, false)),
        m_dense_gauge(judged, search_measure_options(options, true)) {
    if (options.tolerance)
      m_goal.max = aim_share * *options.tolerance;
    else if (const double wanted = target.source().wanted_mean_distance; wanted > 0)
      m_goal.mean = wanted;
  }

  /// A proxy with at least `faces` faces on which a full fit is worth its time. Unless it has no more than
  /// `few_faces` faces, quick trials make it finer for as long as they end far from the goal.
  Triangles first_proxy(std::size_t faces, std::size_t few_faces) {
    Triangles proxy = m_decimator.decimate_with_room((std::min)(faces, m_budget), m_budget);
    while (proxy.faces.size() > few_faces && (std::max)(m_asked, proxy.faces.size()) < m_budget &&
           m_work < patience / 8) {
      const Trial trial(mended(m_options.surface_on(proxy), {}, Fault_finder::Care::folds), m_target,
                        m_options, sizing_iterations);
      m_work += trial_work * double(proxy.faces.size());

      if (any_of(trial.start.may_cross) || trial.errors.flipped_percent > m_goal.flipped_percent)
        look_for_crossings();
      Goal goal = m_goal; // a trial ends farther from the target than a fit
      goal.max *= 1.5;
      goal.flipped_percent *= 5;
      const Assessment assessment(goal, trial.errors, {}, trial.start.may_cross);
      if (assessment.share_in_need() <= (m_options.tolerance ? trial_split_share : split_share) &&
          is_near_goal(assessment)) {
        if (m_options.tolerance)
          proxy = refined_proxy(trial.surface, m_target, assessment.needs, m_budget);
        break;
      }
      proxy = finer_proxy(proxy, trial.errors, assessment, 1.2,
                          m_options.tolerance ? most_trial_growth(assessment) * double(proxy.faces.size())
                                              : patience / 2 / cost_per_face);
    }
    m_asked = 0;
    return proxy;
  }

  /// How to mend a proxy that keeps at least `least_faces`.
  Mending mending(std::size_t least_faces) const {
    Mending mending{least_faces, m_budget};
    if (!m_goal.minds_faults) {
      mending.most_rounds = 2;
      mending.care = Fault_finder::Care::quick;
    }
    return mending;
  }

  /// Fits `first` with the options `fitting`, and goes on from there.
  Approximation<Surface_core> run(Start first, const Fit_options& fitting) && {
    Candidate candidate = fitted(std::move(first), nullptr, fitting);
    for (double least_growth = 1.2; !is_done();) {
      if (press_flips(candidate); is_done())
        break;
      const Assessment& assessment = candidate.assessment;
      const std::size_t faces = candidate.surface.number_of_faces();
      const bool is_last = (std::max)(faces, m_asked) >= m_budget;
      // A place that resists must not cost many rounds.
      least_growth += assessment.share_in_need() <= split_share ? 0.15 : 0;
      if ((m_options.initial_proxy && m_asked == 0) || calls_for_splits(assessment, m_asked == 0))
        split_peaks(candidate);
      else if (is_last && m_options.tolerance)
        make_the_best_of(candidate);
      const double affordable = is_worth(infinity) ? infinity : (allowance() - m_work) / cost_per_face;
      if (is_last || is_done() || affordable < 1.1 * double(faces))
        break;
      Start start = sound_start(
          finer_proxy(candidate.surface.proxy(), candidate.errors, assessment, least_growth, affordable),
          mending(0), m_options);
      const Fit_options options = search_fit_options(m_options, start, aim());
      candidate = fitted(std::move(start), &candidate, options);
    }
    return conclusion();
  }

  /// The distance from the target that fits aim at.
  double aim() const { return m_goal.max; }

private:
  /// What it costs to start and to measure a surface, in steps.
  static constexpr double overhead = 4, trial_work = 5;
  /// The work that a new proxy takes, for each of its faces.
  static constexpr double cost_per_face = 4 * overhead + 0.5 * search_iterations;

  struct Candidate {
    Surface_core surface;
    std::vector<bool> may_cross;
    Measurement errors;
    Assessment assessment;
    std::size_t rounded_edges = 0;
    bool has_faults = false, is_measured_densely = false;
  };

  /// Relaxes the goal if the input crosses itself, and returns whether it has done so now. That takes a while
  /// to find out, and waits until it matters.
  bool look_for_crossings() {
    if (m_crossings)
      return false;
    if (m_crossings.emplace(m_judged).exist())
      m_goal.allow_for_crossings();
    return !m_goal.minds_faults;
  }

  bool is_done() const { return m_report.stopped || m_best->assessment.is_met() || !is_worth(0); }

  bool is_worth(double work) const {
    // A search that has run long no longer keeps a share of the tolerance for rounding.
    constexpr double last_share = 0.985;
    // More faces reach any tolerance on a mesh, but not the last stray points of a cloud.
    return (m_options.tolerance && !m_best->errors.is_of_points &&
            m_best->errors.max > last_share * *m_options.tolerance) ||
           m_work + work < allowance();
  }

  /// The `patience`, but more if little flipped area is left, and less if no result can be sound.
  double allowance() const {
    const double flipped = m_best->assessment.flipped;
    if (!m_goal.minds_faults)
      return 0.7 * patience;
    return patience * (flipped > 1.1 && flipped < 4 ? std::clamp(1.25 * flipped, 1.5, 2.4) : 1);
  }

  /// A proxy that has its faces where `assessment` has found `proxy` to need them: `least_growth` times as
  /// many or more, but no more than is `affordable`.
  Triangles finer_proxy(const Triangles& proxy, const Measurement& errors, const Assessment& assessment,
                        double least_growth, double affordable) {
    // Each proxy has peaks of its own, so the longer the search has taken, the more room it leaves for them.
    const double wanted_ratio =
        0.8 - 0.35 * (std::min)(2 * m_work / patience + double(proxy.faces.size()) / 5000, 1.0);
    constexpr double least_factor = 0.8, most_factor = 4;
    std::vector<double> factors; // if the error goes with the cube of the edges
    for (const Need& need : assessment.needs)
      factors.push_back(std::clamp(std::pow(need.ratio / wanted_ratio, 2.0 / 3), least_factor, most_factor));
    m_decimator.multiply_density(proxy, factors);
    // Density alone finds a spike or a crevice late.
    constexpr double detail_radius = 1.5, detail_weight = 8, faces_per_detail = 3;
    double details = 0;
    for (const Face_error& face : errors.faces)
      if (face.max > m_goal.max && has_spike(face)) {
        m_decimator.keep({face.worst_point, detail_radius * (std::min)(face.max, 4 * m_goal.max),
                          detail_weight * squared((std::min)(face.max / m_goal.max, 4.0))});
        ++details;
      }
    const double wanted =
        (std::max)(std::accumulate(factors.begin(), factors.end(), faces_per_detail * details),
                   (std::max)(least_growth, growth_for_flips(assessment)) *
                       double((std::max)(proxy.faces.size(), m_asked)));
    m_asked = static_cast<std::size_t>((std::min)({wanted, affordable, double(m_budget)}));
    m_work += overhead * double(m_asked);
    return m_decimator.decimate(m_asked, m_budget);
  }

  /// Works on the faces in need and leaves the others alone. What makes matters worse is not kept.
  void split_peaks(Candidate candidate) {
    // There are two ways to split, and a third try on the same surface would only repeat one.
    constexpr int most_rejected = 2;
    for (int idle = 0, rejected = 0, round = 0;
         !is_done() && rejected < most_rejected &&
         idle < (m_best->assessment.distance > 1 ? most_idle_rounds(candidate.assessment) : 1);
         ++round) {
      const double excess = candidate.assessment.excess(), flipped = candidate.assessment.flipped;
      const bool are_few = candidate.assessment.share_in_need() <= press_share;
      if (round == 0 && candidate.assessment.distance > 1)
        press_peaks(candidate);
      if (is_done())
        return;
      Start start = refine(candidate.surface, m_target, candidate.assessment.needs, m_budget,
                           are_few == (idle % 2 == 1));
      start.rounded_edges += candidate.rounded_edges;
      const Fit_options options = search_fit_options(m_options, start, aim());
      Candidate next = fitted(std::move(start), &candidate, options);
      if (!is_done() && next.assessment.distance > 1 && next.assessment.share_in_need() <= press_share)
        press_peaks(next);
      idle = next.assessment.excess() < 0.8 * excess ? 0 : idle + 1;
      rejected = keep_better(candidate, std::move(next)) ? 0 : rejected + 1;
      if (have_flips_stayed(flipped, candidate.assessment))
        return;
    }
  }

  /// Returns whether `next` has taken the place of `candidate`.
  static bool keep_better(Candidate& candidate, Candidate next) {
    const bool is_better = next.assessment.excess() < candidate.assessment.excess();
    if (is_better)
      candidate = std::move(next);
    return is_better;
  }

  Candidate refitted(const Candidate& candidate, std::vector<bool> movable, double distance) {
    Start start{candidate.surface, candidate.may_cross, {}, std::move(movable), candidate.rounded_edges};
    const Fit_options options = search_fit_options(m_options, start, distance);
    return fitted(std::move(start), &candidate, options);
  }

  /// Lowers the largest distance, where the aim is out of reach.
  void make_the_best_of(const Candidate& candidate) {
    refitted(candidate, std::vector<bool>(candidate.surface.proxy().points.size(), true),
             candidate.errors.max);
  }

  /// Fits again about the peaks, with no new faces. Most lie at points that the last fit did not know of.
  void press_peaks(Candidate& candidate) {
    std::vector<bool> movable = needy_vertices(candidate.surface.proxy(), candidate.assessment.needs);
    add_neighbours(candidate.surface.proxy(), movable);
    keep_better(candidate, refitted(candidate, std::move(movable), aim()));
  }

  /// The same where thin walls are to blame for most of the flipped area, for as long as that gains.
  void press_flips(Candidate& candidate) {
    constexpr double least_gain = 0.75, most_flipped = 12;
    for (double before = most_flipped; m_goal.minds_faults && !is_done();) {
      const double flipped = candidate.assessment.flipped;
      if (flipped <= 1 || flipped > before || candidate.assessment.distance > 1 ||
          !are_walls_to_blame(candidate.errors))
        return;
      press_peaks(candidate);
      before = least_gain * flipped;
    }
  }

  /// Keeps the worst point of each face beyond the aim.
  void note_far_points(const Measurement& errors, double share_in_need) {
    for (const Face_error& face : errors.faces)
      if (face.max > m_goal.max)
        m_far_points.insert(m_far_points.end(), weight_of_peak(face, share_in_need), face.worst_point);
  }

  /// Fits, measures and assesses a start.
  Candidate fitted(Start start, const Candidate* parent, Fit_options options) {
    Stopwatch watch;
    options.points_to_cover = m_far_points;
    options.shunned_sides = m_thin_places.shunned_sides(start.surface.proxy());
    if (parent != nullptr) {
      // A fit would let go of the points that are only just within the aim, if it did not know of them.
      const std::vector<Vec3>& close = parent->errors.beyond_bound;
      for (std::size_t i = 0; i < close.size(); i += 1 + close.size() / (8 * parent->errors.faces.size()))
        options.points_to_cover.push_back(close[i]);
    }
    const bool may_have_faults = parent != nullptr && parent->has_faults && !start.is_new.empty();
    // A proxy that crosses itself excuses nothing unless the input does.
    if (any_of(start.may_cross))
      look_for_crossings();
    const bool is_tangled = any_of(start.may_cross) && m_goal.minds_faults;
    if (m_options.tolerance && !m_goal.minds_faults)
      m_crossings->mark_faces_near(start.surface.proxy(), 2 * *m_options.tolerance, start.may_cross);
    options.may_cross = start.may_cross;
    options.is_trial = !m_goal.minds_faults;
    options.is_start_sound = options.is_start_sound && start.faults.empty() && !may_have_faults;
    const Fit_report report = fit(start.surface, m_target, options, std::nullopt);
    m_report.iterations += report.iterations;
    m_report.stopped = report.stopped;
    const auto faces = double(start.surface.number_of_faces());
    const double moving =
        options.movable.empty() ? faces : double(faces_about(start.surface.proxy(), options.movable).size());
    m_work += overhead * (faces * (0.5 + start.rounds / 3.0) + 1.5 * moving + 1000) +
              report.iterations * options.samples_per_face.value_or(100) / 100.0 * moving;

    if (m_options.tolerance && m_best && m_work > allowance() && !std::exchange(m_is_overdue, true))
      m_goal.flipped_percent *= overdue_flips;

    Candidate candidate{std::move(start.surface), std::move(start.may_cross), {}, {}, start.rounded_edges};
    std::vector<Fault> faults;
    const bool is_suspect = may_have_faults || is_tangled || !start.faults.empty() || !report.sound;
    if (m_goal.minds_faults && is_suspect)
      faults = Fault_finder(candidate.surface).find(candidate.surface, Fault_finder::Care::thorough);
    // The next fit must know of a fold that is there already, or its guard would hold those patches still.
    candidate.has_faults = m_goal.minds_faults ? !faults.empty() : is_suspect;
    const auto assess = [&](bool dense) {
      measure_candidate(candidate, dense);
      candidate.assessment = {m_goal, candidate.errors, faults, candidate.may_cross};
      if ((candidate.assessment.flipped > 1 || !faults.empty()) && look_for_crossings())
        candidate.assessment = {m_goal, candidate.errors, faults, candidate.may_cross};
    };
    // Once the work is local, a dense check costs little, and spares the rounds that late surprises take.
    bool dense =
        !m_options.tolerance || (parent != nullptr && parent->is_measured_densely && options.warm_start);
    if (!dense) {
      assess(false);
      dense = candidate.errors.max < *m_options.tolerance ||
              (candidate.assessment.share_in_need() <= local_share &&
               calls_for_splits(candidate.assessment, true));
    }
    if (dense)
      assess(true);
    note_far_points(candidate.errors, candidate.assessment.share_in_need());
    if (candidate.assessment.flipped > 1 && m_goal.minds_faults)
      m_thin_places.note(candidate.surface, candidate.errors);

    if (!m_best || candidate.assessment.is_better_than(m_best->assessment)) {
      m_best = candidate;
      m_report.converged = report.converged;
    }
    m_report.fit_seconds += watch.lap();
    return candidate;
  }

  void measure_candidate(Candidate& candidate, bool dense) {
    Gauge& gauge = dense ? m_dense_gauge : m_sparse_gauge;
    candidate.errors = gauge.measure(candidate.surface, Alignment(candidate.surface, m_judged, std::nullopt));
    candidate.is_measured_densely = dense;
  }

  Approximation<Surface_core> conclusion() {
    Stopwatch watch;
    if (!m_best->is_measured_densely)
      measure_candidate(*m_best, true);
    const Measurement& errors = m_best->errors;
    describe(m_best->surface, errors, m_report);
    m_report.dropped_crease_edges = m_best->rounded_edges;
    note_tolerance(m_options.tolerance, m_report);
    m_report.fit_seconds += watch.lap();
    return {std::move(m_best->surface), std::move(m_report)};
  }

  const Target &m_target, &m_judged;
  const Approximation_options& m_options;

  Goal m_goal;
  /// The most faces, and those that were last asked of the decimator.
  std::size_t m_budget, m_asked = 0;
  double m_work = 0;
  bool m_is_overdue = false;
  Graded_decimator m_decimator;
  Gauge m_sparse_gauge, m_dense_gauge;
  std::optional<Input_crossings> m_crossings;
  /// The points of the target that were once too far from a surface.
  std::vector<Vec3> m_far_points;
  Thin_places m_thin_places;
  std::optional<Candidate> m_best;
  Approximation_report m_report;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_PROXY_SEARCH_H
