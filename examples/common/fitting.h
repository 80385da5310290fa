// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_FITTING_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_FITTING_H

#include "Fit_outcome.h"
#include "options.h"
#include "targets.h"

#include <CGAL/Blended_charts/Fit_progress.h>

#include <functional>
#include <string>

namespace bcs {

/// What a front end adds to a fit.
struct Fit_hooks {
  /// Each gives an input and fills its facts. The first is called only if the options name a proxy.
  std::function<Mesh(Input_facts&)> read_proxy;
  std::function<BC::Any_target(Input_facts&)> read_target;
  /// Is told of work whose length is not known.
  std::function<void(const std::string&)> begin;
  /// Is told of each step, and returns whether to go on.
  std::function<bool(const BC::Fit_progress&)> step;
  /// Gets the notices so far, if one of them cannot wait for the end.
  std::function<void(const Notices&)> tell_early;
};

/// \throws Usage_error if the options do not go together.
void check_usage(const Fit_options& options);

/// Fits the input that is called `outcome.input`, and fills the rest of `outcome`.
/// \returns the bytes of a `.bcs` file, which hold the surface that `outcome` describes.
std::string fit_surface(const Fit_options& options, const Fit_hooks& hooks, Fit_outcome& outcome);

/// The warning on a result that is not sound, which is called `name`, with advice.
std::string unsound_fit_warning(const std::string& name, const Fit_options& options,
                                const Fit_outcome& outcome);

/// What to say of a tolerance that is not met, with advice.
std::string missed_tolerance_text(const Fit_outcome& outcome);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_FITTING_H
