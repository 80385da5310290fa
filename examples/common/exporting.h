// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_EXPORTING_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_EXPORTING_H

#include "messages.h"
#include "options.h"
#include "surface.h"

#include <CGAL/Blended_charts/STEP_report.h>

#include <optional>
#include <string>

namespace bcs {

/// \throws Usage_error if the options do not go together, or name no format.
void check_usage(const Export_options& options);

/// Gives `surface`, which is called `name`, the degree and the unit of `options`, and writes it.
/// \returns a report if the format is STEP.
std::optional<BC::STEP_report> export_surface(Surface& surface, const std::string& name,
                                              const Export_options& options, Notices& notices);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_EXPORTING_H
