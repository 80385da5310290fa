// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Progress_bar.h"
#include "commands.h"
#include "network.h"
#include "terminal.h"

#include <common/choices.h>
#include <common/files.h>
#include <common/fitting.h>

#include <CGAL/Blended_charts/IO/write_file.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/global_control.h>
#endif

#include <iostream>

namespace bcs {
namespace {

void check_outputs(const Fit_command& options) {
  if (const std::string extension = extension_of(options.output);
      is_one_of(extension, mesh_formats) || extension == "png")
    throw Usage_error(options.output +
                      ": bcs fit writes a .bcs file, from which bcs mesh and bcs render make other formats");
  check_output(options.output, {options.target.file, options.proxy});
  if (options.report)
    check_output(*options.report, {options.target.file, options.proxy, options.output});
}

Fit_outcome fit_and_write(const Fit_command& options) {
  Progress_bar bar(options.quiet);
  const auto checked = [&](auto input, const Input_facts& facts) {
    check_is_none_of(options.output, facts.other_files);
    if (options.report)
      check_is_none_of(*options.report, facts.other_files);
    return input;
  };
  Fit_hooks hooks;
  hooks.read_proxy = [&](Input_facts& facts) { return checked(read_proxy(facts.name, facts), facts); };
  hooks.read_target = [&](Input_facts& facts) {
    return checked(read_target_or_network(options.target, facts, options.tolerance), facts);
  };
  hooks.begin = [&](const std::string& work) { bar.begin(work); };
  hooks.step = [&](const BC::Fit_progress& progress) {
    bar.show(progress);
    return true;
  };
  hooks.tell_early = [&](const Notices& notices) {
    bar.erase();
    if (!options.quiet)
      tell(notices);
  };

  Fit_outcome outcome;
  outcome.input = name_of(options.target);
  outcome.output = options.output;
  BC::IO::write_file(options.output, fit_surface(options, hooks, outcome));
  return outcome;
}

} // namespace

Exit_status fit(const Fit_command& options) {
  check_usage(options);
  check_outputs(options);
#ifdef CGAL_LINKED_WITH_TBB
  std::optional<tbb::global_control> thread_limit;
  if (options.threads.value_or(0) > 0)
    thread_limit.emplace(tbb::global_control::max_allowed_parallelism, *options.threads);
#endif
  const bool output_is_taken =
      is_standard_output(options.output) || is_standard_output(options.report.value_or(""));

  const Fit_outcome outcome = fit_and_write(options);
  if (options.report)
    BC::IO::write_file(*options.report, outcome.json());
  // The notices wait until nothing can fail, so that a failure prints one line and no more.
  if (!options.quiet) {
    tell(outcome.untold_notices());
    (output_is_taken ? std::cerr : std::cout) << outcome.summary() << std::flush;
  }
  if (!outcome.report.sound)
    tell(unsound_fit_warning(options.output, options, outcome));
  if (outcome.report.tolerance_met)
    return done;
  tell("bcs: " + outcome.input + ": " + missed_tolerance_text(outcome));
  return tolerance_not_met;
}

} // namespace bcs
