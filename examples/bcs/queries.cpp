// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "queries.h"
#include "choices.h"
#include "files.h"
#include "targets.h"

namespace bcs {
namespace {

BC::Polygon_soup<Point_3> read_soup(const std::string& path, BC::IO::Read_report& report) {
  if (!is_one_of(extension_of(path), {"gltf", "glb", "3mf"}))
    return BC::IO::read_polygon_soup<Point_3>(path, &report);
  BC::IO::Geometry<Point_3> scene = read_any_geometry(path, report);
  BC::Polygon_soup<Point_3> soup{std::move(scene.is_mesh() ? scene.mesh.points : scene.cloud.points)};
  for (const auto& triangle : scene.mesh.triangles)
    soup.polygons.emplace_back(triangle.begin(), triangle.end());
  return soup;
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

} // namespace

BC::Polygon_soup<Point_3> read_unrepaired(const std::string& path) {
  BC::IO::Read_report report;
  BC::Polygon_soup<Point_3> soup = read_soup(path, report);
  const Queries queries = with_gaps(soup.points, report);
  soup.points.clear();
  for (const std::optional<Point_3>& query : queries)
    soup.points.push_back(query.value_or(Point_3(NAN, NAN, NAN)));
  return soup;
}

Queries read_queries(const std::string& path) {
  BC::IO::Read_report report;
  return with_gaps(read_soup(path, report).points, report);
}

Queries parse_queries(const std::string& bytes) {
  BC::IO::Read_report report;
  return with_gaps(BC::IO::parse_points<Point_3>(bytes, "standard input", &report).points, report);
}

} // namespace bcs
