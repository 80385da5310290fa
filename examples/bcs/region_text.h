// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_REGION_TEXT_H
#define BLENDED_CHARTS_EXAMPLES_BCS_REGION_TEXT_H

#include "json.h"

#include <CGAL/Blended_charts/Region.h>

#include <string>
#include <vector>

namespace bcs {

using Regions = std::vector<CGAL::Blended_charts::Region>;

/// An object for each region, with the numbers that its kind has.
Json regions_json(const Regions& regions);

/// A row for each region, under a row of titles.
std::string regions_table(const Regions& regions);

/// One line that counts the regions of each kind.
std::string regions_summary(const Regions& regions, double free_form_area);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_REGION_TEXT_H
