// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MEASURE_PARTS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MEASURE_PARTS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/query/find_cavities.h>
#include <CGAL/Blended_charts/internal/query/measure_parts.h>
#include <CGAL/Blended_charts/internal/tessellation/Lattice_basis.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The area of a piece of surface, and the signed volume of the cone between it and an origin.
struct Area_and_volume {
  double area = 0, volume = 0;
};

/// Measures faces by Richardson extrapolation from two lattices of flat triangles, whose errors fall with the
/// square of their size. The points come from tables, so that this takes a small share of a fit. `Quadrature`
/// would take longer than the fit.
class Face_measurer {
public:
  explicit Face_measurer(const Surface_core& surface)
      : m_surface(surface), m_basis(surface.model(), 2 * coarse_segments(surface)) {
    const Face_lattice coarse(coarse_segments(surface));
    std::vector<Index> in_fine;
    for (int j = 0; j <= coarse.n; ++j)
      for (int i = 0; i + j <= coarse.n; ++i)
        in_fine.push_back(m_basis.lattice().index(2 * i, 2 * j));
    for (const auto& [a, b, c] : coarse.triangles)
      m_coarse_triangles.push_back({in_fine[a], in_fine[b], in_fine[c]});
  }

  Area_and_volume operator()(Index face, const Vec3& origin) const {
    thread_local std::vector<Vec3> points;
    m_basis.evaluate(m_surface, face, origin, points);
    const Area_and_volume fine = sum(points, m_basis.lattice().triangles),
                          coarse = sum(points, m_coarse_triangles);
    return {(4 * fine.area - coarse.area) / 3, (4 * fine.volume - coarse.volume) / 3};
  }

private:
  static int coarse_segments(const Surface_core& surface) {
    // The error falls with the square of the triangles, and the time rises with them. Fewer segments than the
    // least would miss the rise of the blending; more than the most cost more in tables than in faces.
    constexpr double wanted_triangles = 100'000;
    constexpr int least = 8, most = 32;
    return std::clamp(segments_for(surface, wanted_triangles), least, most);
  }

  static Area_and_volume sum(const std::vector<Vec3>& points, const std::vector<Face>& triangles) {
    double areas = 0, determinants = 0;
    for (const auto& [a, b, c] : triangles) {
      const Vec3 normal = cross(points[b] - points[a], points[c] - points[a]);
      areas += norm(normal);
      determinants += dot(points[a], normal);
    }
    return {areas / 2, determinants / 6};
  }

  const Surface_core& m_surface;
  Lattice_basis m_basis;
  /// With the numbers that their corners have in the fine lattice.
  std::vector<Face> m_coarse_triangles;
};

CGAL_BLENDED_CHARTS_INLINE Part_report measure_parts(const Surface_core& surface) {
  const Part_map map(surface);
  const Face_measurer measurer(surface);
  std::vector<Area_and_volume> of_face(surface.number_of_faces());
  parallel_for(of_face.size(), 16, [&](std::size_t f) {
    // The cones of a part meet in one of its own vertices, so that little cancels, wherever it lies.
    const Index first = map.parts()[map.part_of(Index(f))].faces[0];
    of_face[f] = measurer(Index(f), surface.proxy().point(first, 0));
  });

  const std::vector<Index> cavity_of = find_cavities(surface, map);
  Part_report report;
  report.volume = 0;
  for (const Part_map::Part& part : map.parts()) {
    Surface_part measured;
    measured.is_cavity = cavity_of[report.parts.size()] != no_index;
    double volume = 0;
    for (const Index face : part.faces) {
      measured.area += of_face[face].area;
      volume += map.is_reversed(face) ? -of_face[face].volume : of_face[face].volume;
    }
    if (part.is_closed && part.is_orientable)
      measured.volume = std::abs(volume);
    report.area += measured.area;
    if (report.volume && measured.volume)
      *report.volume += measured.is_cavity ? -*measured.volume : *measured.volume;
    else
      report.volume.reset();
    report.parts.push_back(measured);
  }
  return report;
}

CGAL_BLENDED_CHARTS_INLINE void describe_parts(const Surface_core& surface, Approximation_report& report) {
  Part_report measured = measure_parts(surface);
  report.area = measured.area;
  report.volume = measured.volume;
  report.parts = std::move(measured.parts);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MEASURE_PARTS_IMPL_H
