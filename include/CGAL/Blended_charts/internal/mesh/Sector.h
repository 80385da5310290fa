// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_SECTOR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_SECTOR_H

#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <boost/container/small_vector.hpp>

namespace CGAL::Blended_charts::internal {

/// The shape that a chart has on the flat proxy.
struct Sector {
  /// The edges from the vertex, in the chart's order. A full ring repeats the first.
  boost::container::small_vector<Vec3, 10> spokes;
  int quarters = 4;

  /// The angle by which its two edges miss a straight line.
  double bend() const { return angle_between(spokes.front(), -spokes.back()); }

  bool is_reflex() const {
    // The angles of the faces overrate a sector that is bent, so measure in its mean plane.
    Vec3 normal;
    for (std::size_t k = 1; k < spokes.size(); ++k)
      normal += cross(spokes[k - 1], spokes[k]);
    return dot(normal, cross(spokes.front(), spokes.back())) < 0;
  }

  bool has_edge(const Vec3& spoke) const { return spokes.front() == spoke || spokes.back() == spoke; }
};

/// Those of one vertex.
using Sectors = boost::container::small_vector<Sector, 4>;

/// Where creases meet, two that bend by less than this, in radians, pass through as one smooth curve. A
/// sector that is flatter would be near singular as a quarter plane; one that is sharper would be rounded.
inline constexpr double straight_crease_bend = 0.3;

/// The same for a vertex that is marked as a corner of one crease or border, where the mark counts for more.
inline constexpr double straight_corner_bend = 0.02;

/// Gives a part of the plane to each sector of a vertex that has `lines` creases and border edges, two or
/// more.
inline void choose_quarters(Sectors& sectors, int lines, bool is_corner) {
  if (lines == 2 && (!is_corner || sectors[0].bend() < straight_corner_bend)) {
    for (Sector& sector : sectors)
      sector.quarters = 2;
    return;
  }
  for (Sector& sector : sectors)
    sector.quarters = sector.is_reflex() ? 3 : 1;
  // Two tangents span one plane, in which two like sectors would lie on top of each other.
  if (lines == 2 && sectors.size() == 2 && sectors[0].quarters == sectors[1].quarters)
    sectors[0].quarters = sectors[1].quarters = 2;
  // No edge is part of two smooth curves: the branches of such a fork would meet in a cusp. And one smooth
  // curve through three sectors puts the other two in one plane, where a reflex one would cover the other.
  const auto is_free = [&](const Sector& sector) {
    return std::none_of(sectors.begin(), sectors.end(), [&](const Sector& other) {
      if (other.quarters == 3)
        return &other != &sector && lines == 3 && sectors.size() == 3;
      return other.quarters == 2 &&
             (other.has_edge(sector.spokes.front()) || other.has_edge(sector.spokes.back()));
    });
  };
  while (lines > 2) {
    Sector* straightest = nullptr;
    for (Sector& sector : sectors)
      if (sector.bend() < (straightest != nullptr ? straightest->bend() : straight_crease_bend) &&
          is_free(sector))
        straightest = &sector;
    if (straightest == nullptr)
      return;
    straightest->quarters = 2;
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_SECTOR_H
