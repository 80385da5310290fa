// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_TARGETS_H
#define BLENDED_CHARTS_EXAMPLES_BCS_TARGETS_H

#include "commands.h"
#include "types.h"

#include <CGAL/Blended_charts/targets/Any_target.h>

#include <string>
#include <vector>

namespace bcs {

/// What was repaired or chosen on the way, in lines for the user.
using Notices = std::vector<std::string>;

/// Reads or makes the target that the command line names.
BC::Any_target read_target(const Target_options& options, Notices& notices);

/// Reads a mesh and repairs it.
Mesh read_proxy(const std::string& path, Notices& notices);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_TARGETS_H
