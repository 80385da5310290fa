// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fitting.h"
#include "choices.h"
#include "messages.h"
#include "numbers.h"
#include "spelling.h"
#include "surface.h"

#include <CGAL/Blended_charts/IO/write_approximation.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/estimate_noise.h>
#include <CGAL/Blended_charts/named_boundaries.h>

#include <chrono>
#include <sstream>
#include <utility>

namespace bcs {
namespace {

class Stopwatch {
public:
  /// The seconds since the last lap.
  double lap() {
    const auto start = std::exchange(m_start, std::chrono::steady_clock::now());
    return std::chrono::duration<double>(m_start - start).count();
  }

private:
  std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
};

auto fit_parameters(const Fit_options& options) {
  const std::array<BC::Any_blending, 4> blending{BC::Smooth_transition_blending(),
                                                 BC::Trigonometric_blending(), BC::Barycentric_blending(),
                                                 BC::Exponential_blending()};
  const std::array<BC::Any_one_ring_parameterization, 2> parameterization{
      BC::Equilateral_one_ring_parameterization(), BC::Conformal_one_ring_parameterization()};
  return BC::parameters::degree(options.degree)
      .blending(blending.at(index_of(options.blending, blendings)))
      .parameterization(parameterization.at(index_of(options.parameterization, parameterizations)))
      .crease_angle(options.target.crease_angle)
      .primitives(options.primitives)
      .number_of_faces(options.faces)
      .solver(static_cast<BC::Solver>(index_of(options.solver, solvers)))
      .number_of_iterations(options.iterations)
      .samples_per_face(options.samples)
      .area_weighting(options.area_weighting)
      .fairness(options.fairness)
      .normal_weight(options.normal_weight)
      .curvature_weight(options.curvature_weight)
      .fold_weight(options.fold_weight)
      .distortion_weight(options.distortion_weight)
      .coverage_weight(options.coverage_weight)
      .border_weight(options.border_weight)
      .learning_rate(options.learning_rate)
      .random_seed(options.seed)
      .patch_scale(options.patch_scale)
      .adapt_to_fit(options.adapt_to_fit)
      .tolerance(options.tolerance)
      .smoothing(options.smoothing);
}

/// Notes what the library has chosen or left out.
void note_choices(const Fit_options& options, Fit_outcome& outcome) {
  const BC::Approximation_report& report = outcome.report;
  const auto note = [&](const std::string& text) { outcome.notices.push_back(spelled(text)); };
  if (report.stopped)
    note("The {visitor} stopped the fit early");
  constexpr std::size_t usual_faces = 500;
  if (!options.faces && !options.tolerance && !options.proxy && !outcome.has_primitives() &&
      outcome.faces > usual_faces)
    note("Took " + counted(outcome.faces, "face") + ", since " + std::to_string(usual_faces) +
         " are too few for a sound surface " +
         (outcome.is_of_image ? "within half a voxel" : "of this shape") +
         "; {number_of_faces} sets the number");
  if (options.primitives && !options.degree)
    note("Took degree " + std::to_string(outcome.degree) +
         ", which follows the primitives closely; {degree} sets it");
  if (report.unjoined_regions > 0)
    note("Left " + counted(report.unjoined_regions, options.primitives ? "region" : "cap") +
         " free-form, whose outlines no sound surface kept" +
         (options.faces ? "; more {number_of_faces} may keep them" : ""));
  if (!options.smoothing && report.smoothing > 0)
    note("Smoothed away detail smaller than " + short_text(report.smoothing) + ", for a noise of " +
         short_text(report.noise) + "; {smoothing} sets that length, and 0 follows the input");
  // Those of an image are its voxels.
  if (report.has_rounded_edges && !options.target.crease_angle && !options.primitives && !outcome.is_of_image)
    note("The input has sharp edges, which were rounded; " +
         std::string(options.target.wrap ? "a {tolerance} sets how much" : "{crease_angle 30} keeps them"));
  if (report.rounded_tips > 0 && !outcome.is_of_image)
    note("Rounded " + counted(report.rounded_tips, "sharp tip") + " of the input, where no creases meet; " +
         (options.tolerance ? "a smaller" : "a") + " {tolerance} keeps more of a tip");
  if (report.border_corners > 0)
    note("Kept " + counted(report.border_corners, "corner") + " of the border sharp" +
         (options.primitives ? "" : "; {crease_angle} sets which are"));
  if (report.dropped_crease_edges > 0)
    note("Rounded " + counted(report.dropped_crease_edges, "edge") +
         " of creases that are too short or lie too close together for a sound surface");
  constexpr double noticeable_percent = 1;
  if (report.flipped_percent > noticeable_percent)
    note(
        "Warning: " + short_text(report.flipped_percent) + "% of the surface " +
        (options.proxy
             ? "is folded over, or faces against the input; the proxy must lie near the target, "
               "and have its topology"
             : "faces against the input, whose fine detail it misses; more {number_of_faces} may mend that"));
}

/// Unlike the other notices, this one cannot wait: such a fit may take minutes.
void note_tolerance_below_noise(const Fit_options& options, double noise, const Fit_hooks& hooks,
                                Fit_outcome& outcome) {
  constexpr double noise_reach = 3;
  const double tolerance = options.tolerance.value().in_units(outcome.diagonal);
  if (tolerance >= noise_reach * noise)
    return;
  outcome.notices.push_back("The tolerance " + short_text(tolerance) +
                            " lies below the peaks of the noise, whose deviation is " + short_text(noise) +
                            ": only a surface that follows the noise can meet it; try " +
                            short_text(2 * noise_reach * noise) + " or more");
  hooks.tell_early(outcome.notices);
  outcome.told_notices = outcome.notices.size();
}

void note_inputs(const Input_facts& of_proxy, const Input_facts& of_target, Fit_outcome& outcome) {
  for (const Input_facts* facts : {&of_proxy, &of_target})
    outcome.notices.insert(outcome.notices.end(), facts->notices.begin(), facts->notices.end());
  if (const auto warning = mismatch_warning(of_proxy.name, of_proxy.system, of_target.name, of_target.system))
    outcome.notices.push_back(*warning);
  outcome.is_of_mesh = of_target.kind == BC::IO::Target_report::Kind::mesh;
  outcome.is_of_image = of_target.kind == BC::IO::Target_report::Kind::image;
}

} // namespace

void check_usage(const Fit_options& options) {
  if (options.proxy && options.faces && !options.tolerance)
    throw Usage_error(
        spelled("{number_of_faces} goes with {initial_proxy} only as the budget of a {tolerance}"));
  if (options.primitives && options.proxy)
    throw Usage_error(
        spelled("{primitives} does not go with {initial_proxy}, since the proxy must follow their outlines"));
  if (options.primitives && options.degree && *options.degree < 2)
    throw Usage_error(spelled("{primitives} needs a {degree} of 2 or more"));
}

std::string fit_surface(const Fit_options& options, const Fit_hooks& hooks, Fit_outcome& outcome) {
  Stopwatch stopwatch;
  hooks.begin("Reading");
  Input_facts of_proxy{options.proxy.value_or("")}, of_target{outcome.input};
  const Mesh given = options.proxy ? hooks.read_proxy(of_proxy) : Mesh();
  const BC::Any_target target = hooks.read_target(of_target);
  note_inputs(of_proxy, of_target, outcome);
  outcome.diagonal = diagonal(target.bbox());
  outcome.seconds.read = stopwatch.lap();

  if (options.tolerance)
    note_tolerance_below_noise(options, BC::estimate_noise(target), hooks, outcome);

  hooks.begin("Making the proxy");
  const auto parameters = fit_parameters(options).visitor(hooks.step);
  Mesh proxy;
  auto [surface, report] = options.proxy
                               ? BC::approximate(target, proxy, parameters.initial_proxy(std::cref(given)))
                               : BC::approximate(target, proxy, parameters);
  outcome.seconds.proxy = report.proxy_seconds;
  outcome.seconds.fit = stopwatch.lap() - report.proxy_seconds;

  hooks.begin("Writing");
  override_coordinate_system(surface, options.unit, options.frame);
  std::ostringstream file;
  outcome.report = BC::IO::write_approximation(file, surface, report, target);
  outcome.seconds.write = stopwatch.lap();

  outcome.vertices = proxy.points.size();
  outcome.faces = proxy.triangles.size();
  outcome.degree = surface.degree();
  outcome.coefficients = surface.number_of_coefficients();
  outcome.boundaries = BC::named_boundaries(surface);
  outcome.sought_primitives = options.primitives;
  note_choices(options, outcome);
  return file.str();
}

std::string unsound_fit_warning(const std::string& name, const Fit_options& options,
                                const Fit_outcome& outcome) {
  const std::string warning = unsound_warning(name, outcome.report.folds, outcome.report.self_intersections);
  const bool is_fixed = options.faces || options.proxy;
  if (options.target.wrap)
    return warning + (is_fixed ? "; more faces may mend that" : "; the wrap may be too thin there");
  return warning +
         (is_fixed ? "; more faces may mend that, unless parts of the input cross there"
                   : "; parts of the input may cross or touch there") +
         (outcome.is_of_mesh ? spelled(", which {wrap} joins") : "");
}

std::string missed_tolerance_text(const Fit_outcome& outcome) {
  return "the tolerance is not met: the largest distance is " + short_text(outcome.report.max_distance) +
         " with " + counted(outcome.faces, "face") +
         (!outcome.has_primitives()
              ? spelled("; raise {number_of_faces} or {degree}")
              : "; the surface follows its primitives, and the input may lie farther from those");
}

} // namespace bcs
