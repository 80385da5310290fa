// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_DESCRIBE_REGIONS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_DESCRIBE_REGIONS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/query/Boundary_map.h>
#include <CGAL/Blended_charts/internal/query/describe_regions.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// What the triangles of a region's tessellation show.
class Region_measures {
public:
  explicit Region_measures(const Region_map::Entry& entry) : m_entry(entry) {}

  void add(const Triangles& mesh, std::size_t triangle) {
    const Primitive& exact = m_entry.primitive;
    const double area = mesh.area(triangle);
    m_area += area;
    for (int c = 0; c < 3; ++c) {
      const Vec3& point = mesh.point(triangle, c);
      const double height = dot(point - exact.origin, exact.axis);
      m_moment += area / 3 * (point - exact.origin);
      m_lowest = (std::min)(m_lowest, height);
      m_highest = (std::max)(m_highest, height);
      m_deviation = (std::max)(m_deviation, std::abs(exact.distance(point)));
    }
  }

  Region region() const {
    const Primitive& exact = m_entry.primitive;
    Region region;
    region.kind = exact.kind;
    Vec3 point = exact.origin;
    if (exact.kind != Region_kind::plane) {
      region.radius = exact.radius;
      region.is_concave = exact.is_concave;
    } else if (m_area > 0) {
      point = exact.project(exact.origin + m_moment / m_area);
    }
    const double middle = (m_lowest + m_highest) / 2;
    if (exact.kind == Region_kind::cylinder || exact.kind == Region_kind::cone) {
      point += middle * exact.axis;
      region.length = m_highest - m_lowest;
    }
    if (exact.kind == Region_kind::cone) {
      region.radius += exact.slope * middle;
      region.half_angle = std::atan(exact.slope) * 180 / pi;
    }
    if (exact.kind == Region_kind::torus)
      region.minor_radius = exact.minor_radius;
    if (exact.kind != Region_kind::sphere)
      region.axis = {exact.axis.x, exact.axis.y, exact.axis.z};
    region.point = {point.x, point.y, point.z};
    region.area = m_area;
    region.deviation = m_deviation;
    region.input_deviation = m_entry.input_deviation;
    region.is_cap = m_entry.is_cap;
    return region;
  }

private:
  Region_map::Entry m_entry;
  double m_area = 0, m_deviation = 0;
  /// The moment of the area about the primitive's origin, and the extent along its axis from there.
  Vec3 m_moment;
  double m_lowest = infinity, m_highest = -infinity;
};

CGAL_BLENDED_CHARTS_INLINE std::vector<Region> describe_regions(const Surface_core& surface) {
  const Region_map& map = surface.regions();
  if (map.empty())
    return {};
  // The error of an area falls in proportion to this, and the time rises.
  constexpr double wanted_triangles = 400'000;
  const Tessellation tessellation =
      tabulated_tessellation(surface, (std::max)(segments_for(surface, wanted_triangles), default_segments));
  std::vector<Region_measures> measures(map.entries.begin(), map.entries.end());
  for (std::size_t triangle = 0; triangle < tessellation.proxy_faces.size(); ++triangle)
    if (const Index region = map[tessellation.proxy_faces[triangle]]; region != no_index)
      measures[region].add(tessellation.mesh, triangle);
  std::vector<Region> regions;
  for (std::size_t r = 0; r < measures.size(); ++r)
    regions.emplace_back(measures[r].region()).name = region_name(map, r);
  return regions;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_DESCRIBE_REGIONS_IMPL_H
