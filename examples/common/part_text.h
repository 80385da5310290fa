// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_PART_TEXT_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_PART_TEXT_H

#include "json.h"

#include <CGAL/Blended_charts/Named_boundary.h>
#include <CGAL/Blended_charts/Part_report.h>

#include <string>
#include <vector>

namespace bcs {

using Parts = std::vector<CGAL::Blended_charts::Surface_part>;
using Boundaries = std::vector<CGAL::Blended_charts::Named_boundary>;

/// An area or a volume, to the digits that are known.
std::string measure_text(double value);

Json parts_json(const Parts& parts);
Json boundaries_json(const Boundaries& boundaries);

// Each of these has a row for each, under a row of titles.
std::string parts_table(const Parts& parts);
std::string boundaries_table(const Boundaries& boundaries);

/// Lines for the area and the volume of the whole, and of the parts if there are several.
std::string parts_summary(const CGAL::Blended_charts::Part_report& report);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_PART_TEXT_H
