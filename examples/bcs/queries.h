// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_QUERIES_H
#define BLENDED_CHARTS_EXAMPLES_BCS_QUERIES_H

#include "types.h"

#include <CGAL/Blended_charts/Attributed_soup.h>
#include <CGAL/Blended_charts/IO/Read_report.h>

#include <optional>
#include <string>
#include <vector>

namespace bcs {

/// The vertices and the faces of a file in its order, with their attributes. A missing point has coordinates
/// that are not numbers. A scene of glTF or 3MF has no one order, and comes as the mesh that is fitted.
BC::Attributed_soup<Point_3> read_unrepaired(const std::string& path, BC::IO::Read_report& report);

/// The points of a file in its order, with nothing in the place of each that is missing.
using Queries = std::vector<std::optional<Point_3>>;
Queries read_queries(const std::string& path, BC::IO::Read_report& report);

/// The same for what came on standard input.
Queries parse_queries(const std::string& bytes, BC::IO::Read_report& report);

/// Prints one line with what `report` says of the input that is called `name`, if it says anything.
void tell_notes(const std::string& name, const BC::IO::Read_report& report);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_QUERIES_H
