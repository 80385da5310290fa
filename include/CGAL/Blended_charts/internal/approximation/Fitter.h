// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_FITTER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_FITTER_H

#include <CGAL/Blended_charts/internal/approximation/Effort.h>
#include <CGAL/Blended_charts/internal/approximation/Exact_regions.h>
#include <CGAL/Blended_charts/internal/approximation/Judge.h>
#include <CGAL/Blended_charts/internal/approximation/Start.h>
#include <CGAL/Blended_charts/internal/approximation/Stopwatch.h>
#include <CGAL/Blended_charts/internal/approximation/Thin_places.h>
#include <CGAL/Blended_charts/internal/fit/fit.h>

#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Fits the surfaces of a refinement and has them assessed. It tells each fit where those before it fell
/// short.
class Fitter {
public:
  /// All arguments must outlive this.
  Fitter(const Target& target, const Exact_regions& exact, const Approximation_options& options,
         const Input_crossings& crossings, Judge& judge, Effort& effort)
      : m_target(target), m_exact(exact), m_options(options), m_crossings(crossings), m_judge(judge),
        m_effort(effort), m_aim(judge.goal().max) {}

  /// What all fits but the trials have reported, and the time that they took.
  const Fit_report& report() const { return m_report; }
  double seconds() const { return m_seconds; }

  /// The largest distance that fits aim at.
  double aim() const { return m_aim; }

  /// A quick, coarse fit that shows where a proxy lacks faces.
  Candidate trial(Start start) {
    Fit_options options;
    options.iterations = short_fit;
    options.samples_per_face = (m_options.degree + 3) * (m_options.degree + 3);
    options.curvature_weight = 0;
    options.fairness = m_options.fit.fairness;
    options.is_unsigned = m_options.fit.is_unsigned;
    options.border_target = m_options.fit.border_target;
    options.is_rough = options.is_trial = true;
    if (m_options.tolerance)
      aim_at_largest_distance(options);
    run(start, std::move(options));
    Candidate made{std::move(start.surface)};
    m_judge.estimate(made);
    return made;
  }

  /// A full fit of `start`. It goes on from its `trial`, if that has done what would be its first steps.
  Candidate complete(Start start, const Candidate& trial) {
    if (m_options.fit.solver != Solver::gauss_newton || m_options.fit.iterations == 0)
      return fit(std::move(start));
    start.surface = trial.surface;
    return fit(std::move(start), &trial);
  }

  /// Fits the new patches of `start`, which go on from those of `parent`, if there is one.
  Candidate fit(Start start, const Candidate* parent = nullptr) {
    Stopwatch watch;
    const Fit_report report = run(start, options_for(start, parent));
    m_report.iterations += report.iterations;
    m_report.converged = report.converged;
    m_report.stopped = report.stopped;
    Candidate made{std::move(start.surface),
                   start.rounded_edges + (parent != nullptr ? parent->rounded_edges : 0)};
    if (report.soundness_proven)
      made.doubtful_faces.emplace();
    m_judge.assess(made);
    made.first_mean = parent != nullptr && !parent->is_trial ? parent->first_mean : made.errors.mean;
    learn_from(made);
    m_seconds += watch.lap();
    return made;
  }

  void learn_from(const Candidate& candidate) {
    // How many samples a peak counts for. More removes it sooner, and raises others beside it.
    constexpr std::size_t weight = 4;
    for (const Face_error& face : candidate.errors.faces)
      if (face.max > m_aim)
        m_peaks.insert(m_peaks.end(), weight, face.worst_point);
    if (candidate.assessment.has_flips() || candidate.assessment.has_faults())
      m_thin_places.note(candidate.surface, candidate.errors);
  }

private:
  /// The steps of a fit that others will follow, of one on few faces, and of one that is likely the last.
  /// Fewer mistake slow progress for a lack of faces; more gain less than further faces would in the same
  /// time.
  static constexpr int short_fit = 8, middling_fit = 14, long_fit = 20;

  Fit_options options_for(const Start& start, const Candidate* parent) const {
    // Beyond the first, faces are small and need fewer samples. Beyond the second, a long fit is not worth
    // its time unless their number was asked for. Beyond the third, the samples take most of the memory.
    constexpr std::size_t large_faces = 300, few_faces = 1000, many_faces = 10'000;
    const std::size_t faces = faces_about(start.surface.proxy(), start.is_new).size(),
                      all = start.surface.number_of_faces();
    const bool is_last =
        faces == all && !m_options.tolerance && (!m_options.may_refine() || faces <= few_faces);
    Fit_options options = m_options.fit;
    options.warm_start = parent != nullptr;
    // Nothing else would look closely at a surface that is not refined.
    options.is_trial = m_options.may_refine() && (!is_last || m_crossings.exist());
    if (options.solver == Solver::gauss_newton) {
      const bool is_cheap = 5 * faces < all || (options.warm_start && parent->is_trial && faces <= few_faces);
      if (options.warm_start)
        options.iterations = scaled_iterations(options, is_last    ? long_fit
                                                        : is_cheap ? middling_fit
                                                                   : short_fit);
      const int side = m_options.degree + (faces > many_faces ? 4 : faces > large_faces ? 5 : 8);
      if (!is_last || faces > many_faces)
        options.samples_per_face = options.samples_per_face.value_or(side * side);
    }
    if (m_exact.part() != nullptr)
      suit_regions(options, faces);
    if (m_options.tolerance) {
      aim_at_largest_distance(options);
      options.border_weight = options.border_weight.value_or(3);
      options.normal_weight = options.normal_weight.value_or(0.05);
      if (parent != nullptr)
        options.points_to_cover = points_to_cover(parent->errors);
    }
    if (parent != nullptr && parent->errors.flipped_percent > flipped_limit / 2 &&
        !parent->assessment.is_too_flipped_for_splits())
      options.shunned_sides = m_thin_places.shunned_sides(start.surface.proxy());
    if (parent != nullptr && (faces < all || !options.shunned_sides.empty()))
      options.usual_distance = (std::min)(parent->errors.mean, parent->first_mean);
    return options;
  }

  /// The start is near the exact shape, and a few steps on so many `faces` do the rest.
  void suit_regions(Fit_options& options, std::size_t faces) const {
    constexpr std::size_t many_faces = 1500;
    constexpr int steps = 12;
    const Fit_options& given = m_options.fit;
    options.warm_start = options.is_trial = true;
    if (given.solver == Solver::gauss_newton) {
      options.iterations = scaled_iterations(given, faces > many_faces ? short_fit : steps);
      options.samples_per_face =
          given.samples_per_face.value_or((m_options.degree + 4) * (m_options.degree + 4));
    }
    options.border_weight = given.border_weight.value_or(1);
    options.normal_weight = given.normal_weight.value_or(0.05);
  }

  /// The pressure on the peaks would overcome the usual weights, and raise ripples between the samples.
  void aim_at_largest_distance(Fit_options& options) const {
    options.distance_bound = pressed_share * m_aim;
    options.fold_weight = options.fold_weight.value_or(0.1);
  }

  /// Peaks lie at vertices of the input, and a fit would let go of the points that are only just near enough.
  std::vector<Vec3> points_to_cover(const Measurement& errors) const {
    // More spare rounds, and slow each.
    constexpr std::size_t points_per_face = 16;
    std::vector<Vec3> chosen = m_peaks;
    const auto choose_from = [&](const std::vector<Vec3>& points) {
      const std::size_t stride = 1 + points.size() / (points_per_face * errors.faces.size());
      for (std::size_t i = 0; i < points.size(); i += stride)
        chosen.push_back(points[i]);
    };
    choose_from(errors.beyond_bound);
    if (m_target.is_mesh())
      choose_from(m_target.mesh()->points);
    return chosen;
  }

  Fit_report run(Start& start, Fit_options options) {
    options.movable = start.is_new;
    options.may_cross = m_crossings.faces_near(start.surface.proxy());
    const Region_map labels = m_exact.labels(start.surface.proxy());
    options.primitives = primitives_of(labels);
    options.is_of_part = m_exact.part() != nullptr;
    if (options.is_of_part)
      options.area_weighting = options.area_weighting.value_or(false);
    Fit_report report = internal::fit(start.surface, m_target, options, std::nullopt);
    m_effort.add(report.iterations, faces_about(start.surface.proxy(), start.is_new).size(),
                 start.surface.number_of_faces());
    return report;
  }

  const Target& m_target;
  const Exact_regions& m_exact;
  const Approximation_options& m_options;
  const Input_crossings& m_crossings;
  Judge& m_judge;
  Effort& m_effort;
  double m_aim, m_seconds = 0;
  /// The points of the target that were once too far from a surface.
  std::vector<Vec3> m_peaks;
  Thin_places m_thin_places;
  Fit_report m_report;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_FITTER_H
