// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "commands.h"
#include "terminal.h"

#include <common/exporting.h>
#include <common/files.h>
#include <common/numbers.h>

#include <CGAL/Blended_charts/approximate_bbox.h>

#include <iostream>

namespace bcs {
namespace {

void tell_of_step(const std::string& path, const BC::STEP_report& report, const Surface& surface) {
  const double size = diagonal(BC::approximate_bbox(surface));
  const std::optional<BC::Length_unit> unit = surface.coordinate_system().unit;
  const auto length = [&](double value) {
    return short_text(value) + " (" + short_text(100 * value / size) + "% of the diagonal)";
  };
  std::ostream& out = is_standard_output(path) ? std::cerr : std::cout;
  out << "Wrote " << path << ": " << counted(report.solids, "solid") << ", "
      << counted(report.open_shells, "open shell") << ", " << counted(report.faces, "face") << " ("
      << report.planar_faces << " planar";
  for (const auto& [count, kind] : {std::pair(report.cylindrical_faces, "cylindrical"),
                                    {report.conical_faces, "conical"},
                                    {report.spherical_faces, "spherical"},
                                    {report.toroidal_faces, "toroidal"}})
    if (count > 0)
      out << ", " << count << ' ' << kind;
  out << ")"
      << "\n  unit                "
      << (unit ? BC::symbol_of(*unit) : "mm, as the surface names none (--unit sets another)")
      << "\n  largest distance    " << length(report.distance) << "\n  widest gap          "
      << length(report.gap) << "\n  largest angle       " << short_text(report.angle)
      << " degrees between faces, creases aside\n";
  if (report.deviation > 0)
    out << "  made exact by       " << length(report.deviation) << '\n';
}

} // namespace

Exit_status mesh(const Mesh_command& options) {
  check_usage(options);
  check_output(options.output, {options.input});
  Surface surface = BC::IO::read_bcs<Mesh>(options.input);
  Notices notices;
  const std::optional<BC::STEP_report> report = export_surface(surface, options.input, options, notices);
  tell(notices);
  if (report)
    tell_of_step(options.output, *report, surface);
  return done;
}

} // namespace bcs
