// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "answer_rows.h"
#include "commands.h"
#include "surface.h"

#include <CGAL/Blended_charts/closest_location.h>

#include <iostream>

namespace bcs {

Exit_status project(const std::string& input, bool with_sign) {
  Mesh proxy;
  const Surface surface = read_surface(input, proxy);
  answer_rows(std::cin, std::cout, {"x", "y", "z"}, [&](const Row& row) {
    const Point_3 query(row[0], row[1], row[2]);
    const auto [at, p, distance] = BC::closest_location(surface, query);
    const auto& [face, b] = at;
    return Row{static_cast<double>(face),
               b[0],
               b[1],
               b[2],
               p.x(),
               p.y(),
               p.z(),
               with_sign ? surface(query) : distance};
  });
  return done;
}

} // namespace bcs
