// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_QUERIES_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_QUERIES_H

#include "messages.h"
#include "surface.h"

#include <CGAL/Blended_charts/IO/Read_report.h>

#include <optional>
#include <string>
#include <vector>

namespace bcs {

/// The points of a file in its order, with nothing in the place of each that is missing.
using Queries = std::vector<std::optional<Point_3>>;
Queries read_queries(const std::string& path, BC::IO::Read_report& report);

/// The same for what came on standard input.
Queries parse_queries(const std::string& bytes, BC::IO::Read_report& report);

/// One line with what `report` says of the rows that are called `name`, if it says anything.
Notices notes_on_rows(const std::string& name, const BC::IO::Read_report& report);

/// The same for points, and a warning if they name another unit or frame than `surface`, which is called
/// `surface_name`.
Notices notes_on_points(const std::string& name, const BC::IO::Read_report& report, const Surface& surface,
                        const std::string& surface_name);

/// Writes the file `points` again as `output`, with what the closest points of `surface` are like.
/// \returns what is to be said of the points.
BC::IO::Read_report project_file(const Surface& surface, const std::string& points, const std::string& output,
                                 bool as_text);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_QUERIES_H
