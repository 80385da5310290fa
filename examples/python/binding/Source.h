// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_SOURCE_H
#define BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_SOURCE_H

#include "Work.h"

#include <common/targets.h>

#include <functional>
#include <optional>

namespace bcs::python {

/// An input that is yet to be made a target, once and within a job. One with data holds its own copy.
struct Source {
  std::function<BC::Any_target(const Target_options&, const std::optional<Length>& tolerance, Input_facts&,
                               Work&)>
      make_target;
};

/// The same for a proxy.
struct Proxy_source {
  std::function<Mesh(Input_facts&)> read;
};

void bind_sources(py::module_& module);

} // namespace bcs::python

#endif // BLENDED_CHARTS_EXAMPLES_PYTHON_BINDING_SOURCE_H
