// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "Source.h"
#include "Work.h"
#include "bindings.h"
#include "keywords.h"
#include "text.h"

#include <common/fitting.h>

namespace bcs::python {
namespace {

/// `begin` and `step` may be `None`.
Fit_hooks progress_hooks(Work& work, const py::object& begin, const py::object& step,
                         const py::object& tell) {
  Fit_hooks hooks;
  hooks.begin = [&](const std::string& stage) {
    if (!begin.is_none())
      work.call_python([&] { begin(stage); });
  };
  hooks.step = [&](const BC::Fit_progress& progress) {
    bool goes_on = true;
    if (!step.is_none())
      work.call_python([&] {
        goes_on =
            step(progress.iteration, progress.number_of_iterations, progress.faces, progress.mean_distance)
                .cast<bool>();
      });
    return goes_on;
  };
  hooks.tell_early = [&](const Notices& notices) { work.call_python([&] { tell(to_list(notices)); }); };
  return hooks;
}

/// Returns the model, its report as JSON and as text, and the notices that `tell` has not had.
py::tuple fit_source(const std::string& name, const Source& source, const Proxy_source* proxy,
                     const py::dict& keywords, const py::object& begin, const py::object& step,
                     const py::object& tell) {
  const Fit_options options = fit_options(keywords);
  check_usage(options);
  Work work(threads_of(keywords));
  Fit_hooks hooks = progress_hooks(work, begin, step, tell);
  if (proxy != nullptr)
    hooks.read_proxy = proxy->read;
  hooks.read_target = [&](Input_facts& facts) {
    return source.make_target(options.target, options.tolerance, facts, work);
  };

  Fit_outcome outcome;
  outcome.input = name;
  Model model = work.run([&] { return Model::parse(fit_surface(options, hooks, outcome)); });

  Notices notices = outcome.untold_notices();
  if (!outcome.report.sound)
    notices.push_back(unsound_fit_warning("the surface", options, outcome));
  if (!outcome.report.tolerance_met)
    notices.push_back("Warning: " + missed_tolerance_text(outcome));
  return py::make_tuple(std::move(model), outcome.json(), outcome.summary(), to_list(notices));
}

} // namespace

void bind_fitting(py::module_& module) {
  module.def("fit", fit_source);
}

} // namespace bcs::python
