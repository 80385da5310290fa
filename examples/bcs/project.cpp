// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "answer_rows.h"
#include "commands.h"
#include "terminal.h"

#include <common/choices.h>
#include <common/files.h>
#include <common/surface.h>

#include <CGAL/Blended_charts/closest_location.h>

#include <iostream>

namespace bcs {
namespace {

void project_to_file(const std::string& points, const std::string& output, const Project_command& options) {
  if (!is_one_of(extension_of(output), {"ply", "vtu"}))
    throw Usage_error(output + ": the name must end in .ply or .vtu");
  check_output(output, {options.input, points});
  const Surface surface = BC::IO::read_bcs<Mesh>(options.input);
  tell(notes_on_points(points, project_file(surface, points, output, options.ascii), surface, options.input));
}

} // namespace

Exit_status project(const Project_command& options) {
  if (options.points && options.output) {
    project_to_file(*options.points, *options.output, options);
    return done;
  }
  const Surface surface = BC::IO::read_bcs<Mesh>(options.input);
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
  BC::IO::Read_report report;
  if (options.points)
    answer_queries(read_queries(*options.points, report), std::cout, answer);
  else
    report = answer_points(std::cin, std::cout, answer);
  if (std::cout.flush()) // A failure prints one line and no more.
    tell(notes_on_points(options.points.value_or("standard input"), report, surface, options.input));
  return done;
}

} // namespace bcs
