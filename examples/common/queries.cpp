// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "queries.h"
#include "choices.h"
#include "files.h"
#include "messages.h"
#include "targets.h"

#include <CGAL/Blended_charts/IO/write_projection.h>

namespace bcs {
namespace {

bool is_scene(const std::string& path) {
  return is_one_of(extension_of(path), {"gltf", "glb", "3mf"});
}

Queries with_gaps(const std::vector<Point_3>& points, const BC::IO::Read_report& report) {
  Queries queries(points.size() + report.missing_points.size());
  auto point = points.begin();
  for (std::size_t i = 0, gap = 0; i < queries.size(); ++i)
    if (gap < report.missing_points.size() && report.missing_points[gap] == i)
      ++gap;
    else
      queries[i] = *point++;
  return queries;
}

/// Returns the points, and gives `triangles` those of the scene.
Queries read_scene(const std::string& path, BC::IO::Read_report& report,
                   std::vector<std::vector<std::size_t>>& triangles) {
  const BC::IO::Geometry<Point_3> scene = read_any_geometry(path, report);
  if (scene.repairs.any())
    report.notes.push_back("repaired the scene: " + scene.repairs.summary());
  for (const auto& triangle : scene.mesh.triangles)
    triangles.emplace_back(triangle.begin(), triangle.end());
  return with_gaps(scene.is_mesh() ? scene.mesh.points : scene.cloud.points, report);
}

/// The vertices and the faces of a file in its order, with their attributes. A missing point has coordinates
/// that are not numbers. A scene of glTF or 3MF has no one order, and comes as the mesh that is fitted.
BC::Attributed_soup<Point_3> read_unrepaired(const std::string& path, BC::IO::Read_report& report) {
  if (!is_scene(path))
    return BC::IO::read_attributed_soup<Point_3>(path, &report);
  BC::Attributed_soup<Point_3> soup;
  for (const std::optional<Point_3>& query : read_scene(path, report, soup.polygons))
    soup.points.push_back(query.value_or(Point_3(NAN, NAN, NAN)));
  report.notes.emplace_back("did not keep any colours, textures or other attributes of the scene");
  return soup;
}

} // namespace

Queries read_queries(const std::string& path, BC::IO::Read_report& report) {
  std::vector<std::vector<std::size_t>> triangles;
  return is_scene(path) ? read_scene(path, report, triangles)
                        : BC::IO::read_point_rows<Point_3>(path, &report);
}

Queries parse_queries(const std::string& bytes, BC::IO::Read_report& report) {
  return BC::IO::parse_point_rows<Point_3>(bytes, "standard input", &report);
}

Notices notes_on_rows(const std::string& name, const BC::IO::Read_report& report) {
  std::vector<std::string> notes = report.notes;
  if (report.is_in_degrees)
    notes.emplace_back("took longitude and latitude for lengths, although they are degrees");
  if (!report.missing_points.empty())
    notes.push_back("the answer is nan in " + counted(report.missing_points.size(), "row"));
  Notices lines;
  note_reading(name, notes, lines);
  return lines;
}

Notices notes_on_points(const std::string& name, const BC::IO::Read_report& report, const Surface& surface,
                        const std::string& surface_name) {
  Notices lines = notes_on_rows(name, report);
  if (const auto warning =
          mismatch_warning(name, {report.unit, report.frame}, surface_name, surface.coordinate_system()))
    lines.push_back(*warning);
  return lines;
}

BC::IO::Read_report project_file(const Surface& surface, const std::string& points, const std::string& output,
                                 bool as_text) {
  BC::IO::Read_report report;
  const BC::Attributed_soup<Point_3> input = read_unrepaired(points, report);
  check_is_none_of(output, report.other_files);
  const std::vector<std::string> notes =
      BC::IO::write_projection(output, surface, input, BC::parameters::use_binary_mode(!as_text));
  report.notes.insert(report.notes.end(), notes.begin(), notes.end());
  return report;
}

} // namespace bcs
