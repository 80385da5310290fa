// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REFINEMENT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REFINEMENT_H

#include <CGAL/Blended_charts/internal/approximation/Progress.h>
#include <CGAL/Blended_charts/internal/approximation/Sizer.h>
#include <CGAL/Blended_charts/internal/check/report.h>
#include <CGAL/Blended_charts/internal/query/describe_regions.h>

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Finds a small proxy on which the surface meets a `Goal`, for a target that has a mesh.
class Refinement {
public:
  /// Surfaces are fitted to `target`, and judged against `input`, which may be the same. `regions` is null,
  /// or both of them. All arguments must outlive this.
  Refinement(const Target& target, const Target& input, const Approximation_options& options,
             const Region_target* regions = nullptr)
      : m_target(target), m_regions(regions), m_exact(target, regions), m_options(options),
        m_crossings(regions != nullptr ? *regions->facets() : input, options.tolerance.value_or(0)),
        m_judge(input, regions, options, goal(), m_crossings, m_effort),
        m_starter(m_exact, options, m_crossings, m_effort),
        m_fitter(target, m_exact, options, m_crossings, m_judge, m_effort),
        m_sizer(target, options, m_starter, m_fitter, m_effort) {}

  /// Start regular, and fit. Refine where a face is too far or has a fault. Coarsen while the goal holds.
  /// Samples steer all that; then refine wherever the certificate is not yet satisfied.
  Approximation<Surface_core> run() && {

    const bool is_brief = m_regions != nullptr && !m_options.tolerance;
    Candidate best =
        m_regions != nullptr && m_options.may_refine() ? m_sizer.first(*m_regions) : m_sizer.first();
    if (m_options.may_refine()) {
      if (is_brief)
        limit_work(best, m_regions->is_of_scan() ? 0 : work_on_peaks, 0);
      best = refine(std::move(best), m_options.face_budget());
      while (std::optional<Candidate> coarser = coarsen(best))
        best = std::move(*coarser);
      m_judge.ask_for_proof(best);
      m_fitter.learn_from(best);
      if (is_brief)
        limit_work(best, m_regions->is_of_scan() ? work_on_proof / 2 : work_on_proof, least_work_on_proof);
      else
        m_effort.reserve(Effort::price_of(best.faces()));
      best = refine(std::move(best), m_options.face_budget());
    }
    return conclusion(std::move(best));
  }

private:
  /// A part is near its exact shape after one fit, and a few rounds do what can be done for its peaks and its
  /// proof. The peaks of a scan are within its noise, and its mesh has taken much of the time already.
  static constexpr std::size_t work_on_peaks = 14'000, work_on_proof = 58'000, least_work_on_proof = 10'000;

  /// The checks of a large surface take from the `work`, down to the `least`.
  void limit_work(const Candidate& best, std::size_t work, std::size_t least) {
    constexpr std::size_t work_of_checks = 7;
    m_effort.limit(Effort::price_of(best.faces()) +
                   (std::max)(least, work - (std::min)(work, work_of_checks * best.faces())));
  }

  /// Splits cannot find what a proxy has missed altogether. So once they have gone without gain for as long
  /// as a new proxy would take, a finer one is made.
  Candidate refine(Candidate current, std::size_t most_faces) {
    Candidate best = current;
    Progress progress(current, m_effort);
    while (!will_do(best, progress) && has_time(best, 1)) {
      const bool may_grow = most_faces == m_options.face_budget() && m_sizer.can_grow() &&
                            current.faces() + 2 <= most_faces && has_time(best, 3);
      if (!progress.has_stalled() && !(may_grow && current.assessment.is_too_flipped_for_splits())) {
        Candidate next = settled(split(current, most_faces, progress.way()), current, best);
        if (progress.accepts(next, current))
          current = std::move(next);
      } else if (may_grow) {
        current = m_sizer.finer_than(current);
        progress = Progress(current, m_effort);
        keep_better(best, current);
      } else
        break;
    }
    return best;
  }

  /// Fits `start`, and then again about the faces in need, now that their peaks are known.
  Candidate settled(Start start, const Candidate& parent, Candidate& best) {
    Candidate first = m_fitter.fit(std::move(start), &parent);
    keep_better(best, first);
    if (first.assessment.is_met() || m_fitter.report().stopped)
      return first;
    Candidate second = m_fitter.fit(needy_part(first), &first);
    keep_better(best, second);
    return second.assessment.excess() < first.assessment.excess() ? std::move(second) : std::move(first);
  }

  static void keep_better(Candidate& best, const Candidate& other) {
    if (other.assessment.is_better_than(best.assessment))
      best = other;
  }

  /// The share of the tolerance that is kept for rounding is not worth a long search, and neither is
  /// flipped area that the time left could not remove.
  bool will_do(const Candidate& best, const Progress& progress) const {
    const Assessment& state = best.assessment;
    if (state.distance() <= 1 && state.is_too_flipped_for_splits() && m_effort.is_pressed())
      return !m_effort.can_afford(
          Effort::price_of(std::size_t(state.growth_for_flips() * double(best.faces()))));
    return state.is_met() || (progress.is_slow() && m_options.tolerance && !is_too_far(best) &&
                              !state.has_faults() && !state.has_flips());
  }

  bool is_too_far(const Candidate& best) const { return best.errors.max > m_judge.goal().last_max; }

  /// Whether there is time for the price of so many `surfaces` like `best`. More faces reach any tolerance on
  /// a mesh, however long that takes, but not the last stray points of a cloud.
  bool has_time(const Candidate& best, std::size_t surfaces) const {
    return !m_fitter.report().stopped && ((is_too_far(best) && !best.errors.is_of_points) ||
                                          m_effort.can_afford(surfaces * Effort::price_of(best.faces())));
  }

  /// Collapses edges where there is room to spare, and refines again. Gives nothing unless that meets the
  /// goal on fewer faces.
  std::optional<Candidate> coarsen(const Candidate& fine) {
    if (!m_options.tolerance || m_options.initial_proxy || !fine.assessment.is_met() ||
        is_mostly_creases(fine.surface.proxy()) || !m_effort.is_at_leisure() || m_fitter.report().stopped)
      return std::nullopt;
    // A round is worth its time if it tries for a twentieth of the faces, and is kept if it gains a fiftieth.
    const std::size_t faces = fine.faces(), most_faces = faces - 1 - faces / 50;
    const std::unique_ptr<Remesher> remesher =
        with_collapses(fine.surface, m_target, fine.assessment.needs());
    if (remesher->number_of_faces() >= faces - faces / 20)
      return std::nullopt;
    Candidate coarse = m_fitter.fit(m_starter.after(*remesher, {}, most_faces), &fine);
    if (!coarse.assessment.is_met())
      coarse = refine(m_fitter.fit(needy_part(coarse), &coarse), most_faces);
    return coarse.assessment.is_met() ? std::optional(std::move(coarse)) : std::nullopt;
  }

  static Start needy_part(const Candidate& candidate) {
    return {candidate.surface, needy_vertices(candidate.surface.proxy(), candidate.assessment.needs())};
  }

  Start split(const Candidate& candidate, std::size_t most_faces, Split_way way) const {
    if (candidate.faces() + 2 > most_faces)
      return needy_part(candidate);
    const std::vector<Need>& needs = candidate.assessment.needs();
    // Splits alone do not end a doubt that is the same at any scale. The start must be rid of it.
    const bool is_in_doubt = m_judge.is_certifying() && candidate.assessment.has_faults();
    const auto care = is_in_doubt ? Fault_finder::Care::proof : Fault_finder::Care::quick;
    return m_starter.after(
        *with_splits(candidate.surface, m_target, needs, most_faces, way != Split_way::plain),
        needy_vertices(candidate.surface.proxy(), needs), most_faces, way == Split_way::afresh, care);
  }

  Approximation<Surface_core> conclusion(Candidate best) {
    Stopwatch watch;
    if (!best.distance_bound)
      m_judge.bound(best);
    Approximation_report report{m_fitter.report()};
    describe(best.surface, best.errors, report, best.doubtful_faces);
    best.surface.set_regions(m_exact.kept_by(best.surface));
    report.regions = describe_regions(best.surface);
    report.unjoined_regions = m_exact.size() - report.regions.size();
    report.distance_bound = best.distance_bound;
    report.dropped_crease_edges = best.rounded_edges;
    note_tolerance(m_options.tolerance, report);
    report.fit_seconds = m_fitter.seconds() + watch.lap();
    return {std::move(best.surface), std::move(report)};
  }

  Goal goal() const {
    // How near a part comes to its exact shape unless told otherwise, over its diagonal.
    constexpr double deviation_of_part = 2e-4;
    Goal goal;
    if (m_options.tolerance) {
      goal.max = aim_share * *m_options.tolerance;
      goal.last_max = last_share * *m_options.tolerance;
    } else if (m_regions != nullptr)
      goal.max = deviation_of_part * reference_diagonal(bounding_box(m_target.mesh()->points));
    else if (const double wanted = m_target.source().wanted_mean_distance; wanted > 0)
      goal.mean = wanted;
    return goal;
  }

  const Target& m_target;
  const Region_target* m_regions;
  Exact_regions m_exact;
  const Approximation_options& m_options;
  Effort m_effort;
  Input_crossings m_crossings;
  Judge m_judge;
  Starter m_starter;
  Fitter m_fitter;
  Sizer m_sizer;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_REFINEMENT_H
