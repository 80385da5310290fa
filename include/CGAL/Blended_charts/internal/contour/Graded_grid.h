// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_GRADED_GRID_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_GRADED_GRID_H

#include <CGAL/Blended_charts/internal/contour/Grid.h>
#include <CGAL/Blended_charts/internal/contour/Thin_place.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A rectilinear grid whose planes lie closer where they pass thin places. Unlike an octree it has no hanging
/// nodes, so in its index space it is contoured as a uniform grid is.
class Graded_grid {
public:
  /// Splits the slabs of `coarse` about each place, across the directions in which that is thin. A place
  /// within `reach` of the mesh may join it anywhere within that distance.
  Graded_grid(const Grid& coarse, const std::vector<Thin_place>& places, double reach) {
    const Vec3 cell = coarse.cell_extent();
    for (int axis = 0; axis < 3; ++axis) {
      std::vector<double> splits(coarse.cells[axis], 1);
      for (const Thin_place& place : places) {
        Vec3 margin;
        margin[axis] = place.distance < reach ? reach : (std::min)(place.chords[axis], cell[axis]);
        const Index last = coordinate(coarse.cell_at(place.point + margin), axis);
        for (Index slab = coordinate(coarse.cell_at(place.point - margin), axis); slab <= last; ++slab)
          splits[slab] =
              (std::max)(splits[slab], std::ceil(cells_per_chord * cell[axis] / place.chords[axis]));
      }
      for (Index slab = 0; slab < coarse.cells[axis]; ++slab)
        for (int i = 0; i < splits[slab]; ++i)
          m_planes[axis].push_back(coarse.position(slab * step_along(axis))[axis] +
                                   cell[axis] * i / splits[slab]);
      m_planes[axis].push_back(coarse.box.high[axis]);
    }
  }

  /// The uniform grid of index space, whose cells are unit cubes.
  Grid indices() const {
    Grid grid{{{}, {}}};
    for (int axis = 0; axis < 3; ++axis)
      grid.box.high[axis] = grid.cells[axis] = Index(m_planes[axis].size() - 1);
    return grid;
  }

  Vec3 to_space(Vec3 p) const {
    for (int axis = 0; axis < 3; ++axis) {
      const std::vector<double>& planes = m_planes[axis];
      const auto i = std::size_t(std::clamp(p[axis], 0.0, double(planes.size() - 1)));
      p[axis] = i + 1 == planes.size() ? planes[i]
                                       : planes[i] + (p[axis] - double(i)) * (planes[i + 1] - planes[i]);
    }
    return p;
  }

  /// The centre, in index space, of the cell that holds `p`.
  Vec3 cell_at(Vec3 p) const {
    for (int axis = 0; axis < 3; ++axis) {
      const std::vector<double>& planes = m_planes[axis];
      p[axis] = double(std::upper_bound(planes.begin(), planes.end(), p[axis]) - planes.begin()) - 0.5;
    }
    return p;
  }

private:
  /// Their coordinates, for each axis.
  std::array<std::vector<double>, 3> m_planes;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_GRADED_GRID_H
