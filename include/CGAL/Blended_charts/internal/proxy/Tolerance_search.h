// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_TOLERANCE_SEARCH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_TOLERANCE_SEARCH_H

#include <CGAL/Blended_charts/Approximation.h>
#include <CGAL/Blended_charts/internal/fit/fit.h>
#include <CGAL/Blended_charts/internal/proxy/Approximation_options.h>
#include <CGAL/Blended_charts/internal/proxy/Graded_decimator.h>
#include <CGAL/Blended_charts/internal/proxy/Stopwatch.h>
#include <CGAL/Blended_charts/internal/proxy/decimate.h>
#include <CGAL/Blended_charts/internal/proxy/measure_edges.h>
#include <CGAL/Blended_charts/internal/proxy/refine.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The share of the tolerance that the search aims at. The rest is for rounding in a compact file, and for
/// what lies between the samples.
inline constexpr double aim_share = 0.92;
/// The share of what is left of the tolerance that rounding may take.
inline constexpr double rounding_share = 0.7;
/// The share of the aim beyond which a fit presses distances down. Less starts sooner, but presses the peaks
/// no harder than the rest.
inline constexpr double bound_share = 0.65;
/// The weight of borders and creases. They have no bound of their own, so they must hold out against the one
/// on the faces.
inline constexpr double bounded_border_weight = 3;
/// The weight of the normals. It is more than for the mean distance, to keep ripples from rising between the
/// samples.
inline constexpr double bounded_normal_weight = 0.05;
/// The weight of the barrier against folds. With less, the pressure on the peaks overcomes it.
inline constexpr double bounded_fold_weight = 0.3;
/// How many samples the worst point of a face counts for.
inline constexpr std::size_t peak_samples = 3;
/// The steps of a fit of much of the surface, and of a small part, where they cost little beside the
/// measuring.
inline constexpr int wide_iterations = 12;
inline constexpr int local_iterations = 18;
/// When no more than this share of the faces is beyond the aim, a further fit is tried before each round of
/// splits.
inline constexpr double press_share = 0.05;
/// Splits take over from decimation when no more than this share of the faces is beyond the aim, and no
/// distance is more than so many times the aim. Sooner gives fewer faces, but risks tangles in thin parts.
inline constexpr double split_share = 0.2;
inline constexpr double split_distance = 4;
/// After this many rounds of splits that gain nothing, decimation takes over again.
inline constexpr int most_idle_rounds = 5;

/// Looks for a small proxy on which the surface is within a tolerance of a target that has a mesh.
///
/// Decimation makes ever finer proxies, each graded by the errors on the last, until one is nearly good
/// enough. Splits then remove the last peaks, and leave the rest of the surface alone. The search ends, since
/// the proxies grow by a factor up to the budget, and rounds of splits must keep gaining.
class Tolerance_search {
public:
  Tolerance_search(const Target& target, const Approximation_options& options)
      : m_target(target), m_options(options), m_aim(aim_share * *options.tolerance),
        m_decimator(*target.mesh()) {}

  Approximation<Surface_core> run() && {
    Stopwatch watch;
    std::size_t faces = 0;
    if (m_options.initial_proxy) {
      faces = m_options.initial_proxy->faces.size();
      split_peaks(started(without_unused_vertices(*m_options.initial_proxy)));
    }
    if (!is_done() && faces < m_options.faces)
      decimate_from(std::min(std::max(faces + faces / 2, least_faces), m_options.faces));
    conclude();
    m_report.proxy_seconds = watch.lap() - m_report.fit_seconds;
    return {std::move(m_best->surface), std::move(m_report)};
  }

private:
  /// Fewer faces than this rarely keep a shape recognisable.
  static constexpr std::size_t least_faces = 48;

  struct Candidate {
    Surface_core surface;
    Measurement errors;
    /// The points of the target that were once too far from the surface.
    std::vector<Vec3> far_points;
  };

  bool is_done() const { return m_report.stopped || (m_best && m_best->errors.max <= m_aim); }

  void decimate_from(std::size_t faces) {
    for (double least_growth = 1.2;;) {
      Triangles proxy = m_decimator.decimate(faces);
      const bool is_last = faces == m_options.faces;
      if (is_last && !m_best)
        check_face_count(proxy, faces);
      double wanted = 2 * static_cast<double>(faces);
      if (proxy.faces.size() <= faces) {
        Candidate candidate = started(std::move(proxy));
        const std::vector<double> factors = density_factors(candidate.errors);
        m_decimator.multiply_density(candidate.surface.proxy(), factors);
        wanted = std::accumulate(factors.begin(), factors.end(), 0.0);
        const bool are_few = share_beyond(candidate.errors) <= split_share;
        least_growth += are_few ? 0.1 : 0; // a place that resists must not cost many rounds
        if (are_few && candidate.errors.max <= split_distance * m_aim)
          split_peaks(std::move(candidate));
        else if (is_last && !is_done())
          make_the_best_of(std::move(candidate));
      }
      if (is_last || is_done())
        return;
      faces = std::min(static_cast<std::size_t>(std::max(wanted, least_growth * static_cast<double>(faces))),
                       m_options.faces);
    }
  }

  /// The faces that should take the place of each face, if the error goes with the cube of the edges.
  std::vector<double> density_factors(const Measurement& errors) const {
    constexpr double least_factor = 0.8, most_factor = 3;
    std::vector<double> factors;
    for (const Face_error& face : errors.faces)
      factors.push_back(std::clamp(std::pow(face.max / (0.8 * m_aim), 2.0 / 3), least_factor, most_factor));
    return factors;
  }

  double share_beyond(const Measurement& errors) const {
    const auto beyond = std::count_if(errors.faces.begin(), errors.faces.end(),
                                      [&](const Face_error& face) { return face.max > m_aim; });
    return static_cast<double>(beyond) / static_cast<double>(errors.faces.size());
  }

  /// How far the faces are beyond the aim, in sum, and in units of it.
  double excess(const Measurement& errors) const {
    double sum = 0;
    for (const Face_error& face : errors.faces)
      sum += std::max(face.max / m_aim - 1, 0.0);
    return sum;
  }

  Candidate started(Triangles proxy) {
    Candidate candidate{m_options.surface_on(std::move(proxy)), {}, {}};
    improve(candidate, {}, m_aim);
    return candidate;
  }

  void split_peaks(Candidate candidate) {
    double record = excess(candidate.errors);
    for (int idle = 0; !is_done() && idle < most_idle_rounds;) {
      const bool are_few = share_beyond(candidate.errors) <= press_share;
      if (are_few)
        press_peaks(candidate);
      if (is_done())
        return;
      Carried_surface refined =
          refine(candidate.surface, m_target, candidate.errors, m_aim, m_options.faces, !are_few);
      Candidate next{std::move(refined.surface), {}, candidate.far_points};
      improve(next, std::move(refined.is_new), m_aim);
      const double reached = excess(next.errors);
      idle = reached < 0.8 * record ? 0 : idle + 1;
      record = idle == 0 ? reached : record;
      if (next.errors.max > std::max(split_distance * m_aim, 1.5 * candidate.errors.max))
        return; // a tangle, which further splits would only spread
      candidate = std::move(next);
    }
  }

  /// Lowers the largest distance, where the aim is out of reach.
  void make_the_best_of(Candidate candidate) {
    improve(candidate, std::vector<bool>(candidate.surface.proxy().points.size(), true),
            candidate.errors.max);
  }

  /// Fits again about the peaks, with no new faces. Most lie at points that the last fit did not know of.
  void press_peaks(Candidate& candidate) {
    std::vector<bool> movable(candidate.surface.proxy().points.size(), false);
    mark_peaks(candidate.surface.proxy(), candidate.errors, m_aim, movable);
    Candidate next = candidate;
    improve(next, std::move(movable), m_aim);
    if (excess(next.errors) < excess(candidate.errors))
      candidate = std::move(next);
    else
      candidate.far_points = std::move(next.far_points);
  }

  /// Keeps the worst point of each face beyond the aim, and a few for each face of those that came near it.
  void note_far_points(Candidate& candidate) const {
    for (const Face_error& face : candidate.errors.faces)
      if (face.max > m_aim)
        candidate.far_points.insert(candidate.far_points.end(), peak_samples, face.worst_point);
    const std::vector<Vec3>& near = candidate.errors.beyond_bound;
    for (std::size_t i = 0; i < near.size(); i += 1 + near.size() / candidate.errors.faces.size())
      candidate.far_points.push_back(near[i]);
  }

  /// Fits the patches that are `movable`, or all of a new surface, toward `aim`, and measures the result.
  void improve(Candidate& candidate, std::vector<bool> movable, double aim) {
    Stopwatch watch;
    Fit_options options = m_options.fit;
    options.warm_start = !movable.empty();
    const bool is_local = options.warm_start &&
                          4 * std::size_t(std::count(movable.begin(), movable.end(), true)) < movable.size();
    const int iterations = is_local ? local_iterations : wide_iterations;
    options.movable = std::move(movable);
    if (options.solver == Solver::gauss_newton)
      options.iterations = options.iterations.value_or(iterations);
    options.distance_bound = bound_share * aim;
    options.border_weight = options.border_weight.value_or(bounded_border_weight);
    options.normal_weight = options.normal_weight.value_or(bounded_normal_weight);
    options.fold_weight = options.fold_weight.value_or(bounded_fold_weight);
    if (is_local && options.solver == Solver::gauss_newton)
      options.samples_per_face =
          options.samples_per_face.value_or(4 * (m_options.degree + 5) * (m_options.degree + 5));
    options.points_to_cover = candidate.far_points;
    const Fit_report fitted = fit(candidate.surface, m_target, options, std::nullopt);
    m_report.iterations += fitted.iterations;
    m_report.stopped = fitted.stopped;

    candidate.errors = measured(candidate.surface, false);
    if (candidate.errors.max <= m_aim)
      candidate.errors = measured(candidate.surface, true);
    note_far_points(candidate);
    if (!m_best || candidate.errors.max < m_best->errors.max) {
      m_best = candidate;
      m_report.converged = fitted.converged;
    }
    m_report.fit_seconds += watch.lap();
  }

  /// The last check is `dense`, on samples that no fit and no other check has seen.
  Measurement measured(const Surface_core& surface, bool dense) const {
    const double triangles = dense ? 200'000 : 20'000;
    Measure_options options;
    options.segments =
        std::clamp(static_cast<int>(std::sqrt(triangles / static_cast<double>(surface.number_of_faces()))),
                   m_options.degree + (dense ? 7 : 4), dense ? 32 : 16);
    options.target_samples = dense ? 60'000 : 10'000;
    options.self_intersections = dense;
    options.bound = (1 + bound_share) / 2 * m_aim;
    // The vertices of a scan take longer than a coarse fit, and can wait until the surface is near.
    options.every_vertex = dense || m_target.mesh()->points.size() <= options.target_samples ||
                           (m_best && m_best->errors.max < 2 * split_distance * m_aim);
    Measurement errors = measure(surface, m_target, options);
    if (dense && errors.max <= *m_options.tolerance)
      measure_edges(surface, m_target, options.segments, options.bound, errors);
    return errors;
  }

  void conclude() {
    Measurement& errors = m_best->errors;
    if (errors.max > m_aim) {
      Stopwatch watch;
      errors = measured(m_best->surface, true);
      m_report.fit_seconds += watch.lap();
    }
    errors.write_to(m_report);
    m_report.tolerance_met = errors.max < *m_options.tolerance;
    m_report.spare_tolerance =
        m_report.tolerance_met ? rounding_share * (*m_options.tolerance - errors.max) : 0;
  }

  const Target& m_target;
  const Approximation_options& m_options;
  double m_aim;
  Graded_decimator m_decimator;
  std::optional<Candidate> m_best;
  Approximation_report m_report;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_TOLERANCE_SEARCH_H
