// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_QUERIES_H
#define BLENDED_CHARTS_EXAMPLES_BCS_QUERIES_H

#include "types.h"

#include <CGAL/Blended_charts/Polygon_soup.h>

#include <optional>
#include <string>
#include <vector>

namespace bcs {

/// The vertices and the faces of a file in its order. A missing point has coordinates that are not numbers. A
/// scene of glTF or 3MF has no one order, and comes as the mesh that is fitted.
BC::Polygon_soup<Point_3> read_unrepaired(const std::string& path);

/// The points of a file in its order, with nothing in the place of each that is missing.
using Queries = std::vector<std::optional<Point_3>>;
Queries read_queries(const std::string& path);

/// The same for what came on standard input.
Queries parse_queries(const std::string& bytes);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_QUERIES_H
