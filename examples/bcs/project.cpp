// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "answer_rows.h"
#include "choices.h"
#include "commands.h"
#include "files.h"
#include "surface.h"

#include <CGAL/Blended_charts/IO/write_projection.h>
#include <CGAL/Blended_charts/closest_location.h>

#include <iostream>

namespace bcs {
namespace {

void project_to_file(const std::string& points, const std::string& output, const Project_options& options) {
  if (!is_one_of(extension_of(output), {"ply", "vtu"}))
    throw Usage_error(output + ": the name must end in .ply or .vtu");
  check_output(output, {options.input, points});
  Mesh proxy;
  const Surface surface = read_surface(options.input, proxy);
  BC::IO::write_projection(output, surface, read_unrepaired(points),
                           BC::parameters::use_binary_mode(!options.ascii));
}

} // namespace

Exit_status project(const Project_options& options) {
  if (options.points && options.output) {
    project_to_file(*options.points, *options.output, options);
    return done;
  }
  Mesh proxy;
  const Surface surface = read_surface(options.input, proxy);
  const auto answer = [&](const Row& row) {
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
               options.with_sign ? surface(query) : distance};
  };
  if (options.points)
    answer_queries(read_queries(*options.points), std::cout, answer);
  else
    answer_points(std::cin, std::cout, answer);
  return done;
}

} // namespace bcs
