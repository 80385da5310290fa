// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_WITHOUT_RANGES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_WITHOUT_RANGES_H

#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Volume_role.h>

#include <cstdint>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The triangles of `mesh` that lie in none of `ranges`, and the vertices that those use, in their order.
inline Soup without_ranges(const Source& source, const Soup& mesh, const std::vector<Volume_range>& ranges) {
  const std::size_t triangles = mesh.corners.size() / 3;
  // The number of ranges that hold each triangle, from its changes.
  std::vector<int> covers(triangles + 1);
  for (const Volume_range& range : ranges) {
    if (range.first < 0 || range.last < range.first || std::uint64_t(range.last) >= triangles)
      source.fail("the slicer's settings name a helper volume of the triangles ", range.first, " to ",
                  range.last, ", and its object has ", triangles, ", counted from 0");
    ++covers[std::size_t(range.first)];
    --covers[std::size_t(range.last) + 1];
  }
  std::partial_sum(covers.begin(), covers.end(), covers.begin());

  Soup rest;
  std::vector<bool> is_used(mesh.points.size());
  for (std::size_t c = 0; c < mesh.corners.size(); ++c)
    if (covers[c / 3] == 0) {
      rest.corners.push_back(mesh.corners[c]);
      is_used[mesh.corners[c]] = true;
    }
  std::vector<Index> renumbered(mesh.points.size());
  for (std::size_t v = 0; v < mesh.points.size(); ++v)
    if (is_used[v]) {
      renumbered[v] = Index(rest.points.size());
      rest.points.push_back(mesh.points[v]);
    }
  for (Index& corner : rest.corners)
    corner = renumbered[corner];
  return rest;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_WITHOUT_RANGES_H
