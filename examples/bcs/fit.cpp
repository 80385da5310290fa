// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Fit_outcome.h"
#include "Progress_bar.h"
#include "choices.h"
#include "commands.h"
#include "files.h"
#include "messages.h"
#include "numbers.h"
#include "surface.h"
#include "targets.h"

#include <CGAL/Blended_charts/IO/write_approximation.h>
#include <CGAL/Blended_charts/IO/write_file.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/estimate_noise.h>
#include <CGAL/Blended_charts/named_boundaries.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/global_control.h>
#endif

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <functional>
#include <iostream>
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

void check_usage(const Fit_options& options) {
  if (options.proxy && options.faces && !options.tolerance)
    throw Usage_error("--faces goes with --proxy only as the budget of a --tolerance");
  if (options.primitives && options.proxy)
    throw Usage_error("--primitives does not go with --proxy, since the proxy must follow their outlines");
  if (options.primitives && options.degree && *options.degree < 2)
    throw Usage_error("--primitives needs a --degree of 2 or more");
  if (const std::string extension = extension_of(options.output);
      is_one_of(extension, mesh_formats) || extension == "png")
    throw Usage_error(options.output +
                      ": bcs fit writes a .bcs file, from which bcs mesh and bcs render make other formats");
  check_output(options.output, {options.target.file, options.proxy});
  if (options.report)
    check_output(*options.report, {options.target.file, options.proxy, options.output});
}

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
      .distortion_weight(options.distortion_weight);
}

/// Notes what the library has chosen or left out.
void note_choices(const Fit_options& options, Fit_outcome& outcome) {
  const BC::Approximation_report& report = outcome.report;
  constexpr std::size_t usual_faces = 500;
  if (!options.faces && !options.tolerance && !options.proxy && !outcome.has_primitives() &&
      outcome.faces > usual_faces)
    outcome.notices.push_back("Took " + counted(outcome.faces, "face") + ", since " +
                              std::to_string(usual_faces) + " are too few for a sound surface " +
                              (is_image(options.target) ? "within half a voxel" : "of this shape") +
                              "; --faces sets the number");
  if (options.primitives && !options.degree)
    outcome.notices.push_back("Took degree " + std::to_string(outcome.degree) +
                              ", which follows the primitives closely; --degree sets it");
  if (report.unjoined_regions > 0)
    outcome.notices.push_back("Left " +
                              counted(report.unjoined_regions, options.primitives ? "region" : "cap") +
                              " free-form, whose outlines no sound surface kept" +
                              (options.faces ? "; more --faces may keep them" : ""));
  if (!options.smoothing && report.smoothing > 0)
    outcome.notices.push_back("Smoothed away detail smaller than " + short_text(report.smoothing) +
                              ", for a noise of " + short_text(report.noise) +
                              "; --smoothing sets that length, and 0 follows the input");
  // Those of an image are its voxels.
  if (report.has_rounded_edges && !options.target.crease_angle && !options.primitives &&
      !is_image(options.target))
    outcome.notices.push_back(
        "The input has sharp edges, which were rounded; " +
        std::string(options.target.wrap ? "a --tolerance sets how much" : "--crease-angle 30 keeps them"));
  if (report.rounded_tips > 0 && !is_image(options.target))
    outcome.notices.push_back("Rounded " + counted(report.rounded_tips, "sharp tip") +
                              " of the input, where no creases meet; " +
                              (options.tolerance ? "a smaller" : "a") + " --tolerance keeps more of a tip");
  if (report.border_corners > 0)
    outcome.notices.push_back("Kept " + counted(report.border_corners, "corner") + " of the border sharp" +
                              (options.primitives ? "" : "; --crease-angle sets which are"));
  if (report.dropped_crease_edges > 0)
    outcome.notices.push_back("Rounded " + counted(report.dropped_crease_edges, "edge") +
                              " of creases that are too short or lie too close together for a sound surface");
  constexpr double noticeable_percent = 1;
  if (report.flipped_percent > noticeable_percent)
    outcome.notices.push_back(
        "Warning: " + short_text(report.flipped_percent) + "% of the surface " +
        (options.proxy ? "is folded over, or faces against the input; the proxy must lie near the target, "
                         "and have its topology"
                       : "faces against the input, whose fine detail it misses; more --faces may mend that"));
}

/// Unlike the other notices, this one cannot wait: such a fit may take minutes.
void note_tolerance_below_noise(const Fit_options& options, double noise, Progress_bar& bar,
                                Fit_outcome& outcome) {
  constexpr double noise_reach = 3;
  const double tolerance = options.tolerance.value().in_units(outcome.diagonal);
  if (tolerance >= noise_reach * noise)
    return;
  outcome.notices.push_back("The tolerance " + short_text(tolerance) +
                            " lies below the peaks of the noise, whose deviation is " + short_text(noise) +
                            ": only a surface that follows the noise can meet it; try " +
                            short_text(2 * noise_reach * noise) + " or more");
  bar.erase();
  if (!options.quiet)
    outcome.tell_notices();
}

std::string advice_on_faults(const Fit_options& options, const Fit_outcome& outcome) {
  const bool is_fixed = options.faces || options.proxy;
  if (options.target.wrap)
    return is_fixed ? "; more faces may mend that" : "; the wrap may be too thin there";
  const std::string of_wrap = outcome.is_of_mesh ? ", which --wrap joins" : "";
  return is_fixed ? "; more faces may mend that, unless parts of the input cross there" + of_wrap
                  : "; parts of the input may cross or touch there" + of_wrap;
}

Fit_outcome fit_and_write(const Fit_options& options) {
  Fit_outcome outcome;
  outcome.input = options.target.name();
  outcome.output = options.output;
  Progress_bar bar(options.quiet);
  Stopwatch stopwatch;

  bar.begin("Reading");
  Input_facts of_proxy, of_target;
  const Mesh given = options.proxy ? read_proxy(*options.proxy, of_proxy) : Mesh();
  const BC::Any_target target = read_target(options.target, of_target, options.tolerance);
  for (const Input_facts* facts : {&of_proxy, &of_target}) {
    check_is_none_of(options.output, facts->other_files);
    if (options.report)
      check_is_none_of(*options.report, facts->other_files);
    outcome.notices.insert(outcome.notices.end(), facts->notices.begin(), facts->notices.end());
  }
  if (const auto warning =
          mismatch_warning(options.proxy.value_or(""), of_proxy.system, outcome.input, of_target.system))
    outcome.notices.push_back(*warning);
  outcome.is_of_mesh = of_target.is_mesh;
  outcome.diagonal = diagonal(target.bbox());
  outcome.seconds.read = stopwatch.lap();

  if (options.tolerance)
    note_tolerance_below_noise(options, BC::estimate_noise(target), bar, outcome);

  bar.begin("Making the proxy");
  const auto parameters = fit_parameters(options)
                              .tolerance(options.tolerance)
                              .smoothing(options.smoothing)
                              .visitor([&](const BC::Fit_progress& progress) { bar.show(progress); });
  Mesh proxy;
  const auto [surface, report] =
      options.proxy ? BC::approximate(target, proxy, parameters.initial_proxy(std::cref(given)))
                    : BC::approximate(target, proxy, parameters);
  outcome.seconds.proxy = report.proxy_seconds;
  outcome.seconds.fit = stopwatch.lap() - report.proxy_seconds;

  bar.begin("Writing");
  outcome.report = BC::IO::write_approximation(options.output, surface, report, target);
  outcome.seconds.write = stopwatch.lap();

  outcome.vertices = proxy.points.size();
  outcome.faces = proxy.triangles.size();
  outcome.degree = surface.degree();
  outcome.coefficients = surface.number_of_coefficients();
  outcome.boundaries = BC::named_boundaries(surface);
  outcome.sought_primitives = options.primitives;
  note_choices(options, outcome);
  return outcome;
}

} // namespace

Exit_status fit(const Fit_options& options) {
  check_usage(options);
#ifdef CGAL_LINKED_WITH_TBB
  std::optional<tbb::global_control> thread_limit;
  if (options.threads.value_or(0) > 0)
    thread_limit.emplace(tbb::global_control::max_allowed_parallelism, *options.threads);
#endif
  const bool output_is_taken =
      is_standard_output(options.output) || is_standard_output(options.report.value_or(""));

  Fit_outcome outcome = fit_and_write(options);
  if (options.report)
    BC::IO::write_file(*options.report, outcome.json());
  // The notices wait until nothing can fail, so that a failure prints one line and no more.
  if (!options.quiet) {
    outcome.tell_notices();
    (output_is_taken ? std::cerr : std::cout) << outcome.summary() << std::flush;
  }
  if (!outcome.report.sound)
    tell(unsound_warning(outcome.output, outcome.report.folds, outcome.report.self_intersections) +
         advice_on_faults(options, outcome));
  if (outcome.report.tolerance_met)
    return done;
  tell("bcs: " + outcome.input + ": the tolerance is not met: the largest distance is " +
       short_text(outcome.report.max_distance) + " with " + counted(outcome.faces, "face") +
       (!outcome.has_primitives()
            ? "; raise --faces or --degree"
            : "; the surface follows its primitives, and the input may lie farther from those"));
  return tolerance_not_met;
}

} // namespace bcs
