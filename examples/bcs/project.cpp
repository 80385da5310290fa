// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "answer_rows.h"
#include "choices.h"
#include "commands.h"
#include "files.h"
#include "messages.h"
#include "surface.h"

#include <CGAL/Blended_charts/IO/write_projection.h>
#include <CGAL/Blended_charts/closest_location.h>

#include <iostream>

namespace bcs {
namespace {

void tell_of_points(const Project_options& options, const BC::IO::Read_report& report,
                    const Surface& surface) {
  const std::string name = options.points.value_or("standard input");
  tell_notes(name, report);
  if (const auto warning =
          mismatch_warning(name, {report.unit, report.frame}, options.input, surface.coordinate_system()))
    tell(*warning);
}

void project_to_file(const std::string& points, const std::string& output, const Project_options& options) {
  if (!is_one_of(extension_of(output), {"ply", "vtu"}))
    throw Usage_error(output + ": the name must end in .ply or .vtu");
  check_output(output, {options.input, points});
  Mesh proxy;
  const Surface surface = read_surface(options.input, proxy);
  BC::IO::Read_report report;
  const BC::Attributed_soup<Point_3> input = read_unrepaired(points, report);
  check_is_none_of(output, report.other_files);
  const std::vector<std::string> notes =
      BC::IO::write_projection(output, surface, input, BC::parameters::use_binary_mode(!options.ascii));
  report.notes.insert(report.notes.end(), notes.begin(), notes.end());
  tell_of_points(options, report, surface);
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
  BC::IO::Read_report report;
  if (options.points)
    answer_queries(read_queries(*options.points, report), std::cout, answer);
  else
    report = answer_points(std::cin, std::cout, answer);
  if (std::cout.flush()) // A failure prints one line and no more.
    tell_of_points(options, report, surface);
  return done;
}

} // namespace bcs
