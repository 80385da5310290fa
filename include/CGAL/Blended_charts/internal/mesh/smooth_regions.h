// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_SMOOTH_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_SMOOTH_REGIONS_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The pieces into which its sharp edges and borders cut a mesh.
struct Smooth_regions {
  Smooth_regions(const Triangles& mesh, const Adjacency& adjacency) {
    const std::vector<bool> sharp = sharp_sides(mesh, adjacency);
    Union_find regions(mesh.faces.size());
    for (Index side = 0; side < sharp.size(); ++side)
      if (adjacency.opposite(side) < side && !sharp[side])
        regions.unite(side / 3, adjacency.opposite(side) / 3);
    count = regions.number_sets(of_face);
  }

  std::vector<Index> of_face;
  Index count = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_SMOOTH_REGIONS_H
