// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_REGION_TEXT_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_REGION_TEXT_H

#include "json.h"

#include <CGAL/Blended_charts/Region.h>

#include <string>
#include <vector>

namespace bcs {

using Regions = std::vector<CGAL::Blended_charts::Region>;

/// An object for each region, with the numbers that its kind has.
Json regions_json(const Regions& regions);

/// An object for each cap, with its name, area, centre and normal.
Json caps_json(const Regions& regions);

/// A table of the caps and one of the other regions, each after a blank line, if it has any rows.
std::string regions_tables(const Regions& regions);

/// A line for each cap, if there are few.
std::string caps_summary(const Regions& regions);

/// One line that counts the regions of each kind.
/// \param area that of the whole surface
/// \param has_wall whether any face is in no region
std::string regions_summary(const Regions& regions, double area, bool has_wall);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_REGION_TEXT_H
