// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_FACE_PATTERN_H
#define CGAL_BLENDED_CHARTS_FACE_PATTERN_H

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/batch/Pattern_tables.h>

#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsSurface
/// The same points in every face of a surface, prepared for `batch_evaluate()`. A pattern serves the surface
/// that it was made for and its copies, through all fits, edits and changes of degree.
class Face_pattern {
public:
  /// Takes 144 bytes per point for each kind of corner, of which a usual proxy has about 200.
  ///
  /// \param surface a `Blended_chart_surface`
  /// \param coordinates the barycentric coordinates of the points
  /// \throws Invalid_parameter if there are no points, or one is not in the face.
  template <class Surface>
  Face_pattern(const Surface& surface, const std::vector<std::array<double, 3>>& coordinates)
      : m_core(internal::Access::core(surface), checked(coordinates)) {}

  /// The points in each face.
  std::size_t size() const { return m_core.size(); }

private:
  friend struct internal::Access;

  static std::vector<internal::Barycentric> checked(std::vector<internal::Barycentric> coordinates) {
    if (coordinates.empty())
      throw Invalid_parameter("the pattern has no points");
    for (internal::Barycentric& b : coordinates)
      b = internal::checked_barycentric(b);
    return coordinates;
  }

  internal::Pattern_tables m_core;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_FACE_PATTERN_H
