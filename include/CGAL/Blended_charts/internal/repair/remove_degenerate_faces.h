// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REMOVE_DEGENERATE_FACES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REMOVE_DEGENERATE_FACES_H

#include <CGAL/Blended_charts/Repair_report.h>
#include <CGAL/Blended_charts/internal/repair/remove_duplicate_faces.h>
#include <CGAL/Blended_charts/internal/repair/weld_seams.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// An edge this much shorter than the longest of its face is the rounding of a float, and is collapsed.
inline constexpr double needle_ratio = 1e-7;
/// A face this much lower than long has its corners on a line. Slivers from CAD stay above it.
inline constexpr double flat_ratio = 1e-6;

inline std::array<double, 3> squared_sides(const Triangles& mesh, std::size_t f) {
  return {squared_norm(mesh.point(f, 1) - mesh.point(f, 0)),
          squared_norm(mesh.point(f, 2) - mesh.point(f, 1)),
          squared_norm(mesh.point(f, 0) - mesh.point(f, 2))};
}

inline bool has_repeated_corner(const Face& face) {
  return face[0] == face[1] || face[1] == face[2] || face[2] == face[0];
}

/// Removes the faces with a repeated corner, and counts them.
inline std::size_t remove_collapsed_faces(Untidy_mesh& mesh) {
  const auto count = std::count_if(mesh.faces().begin(), mesh.faces().end(), has_repeated_corner);
  if (count > 0) {
    std::vector<Face>& faces = mesh.edit().faces;
    faces.erase(std::remove_if(faces.begin(), faces.end(), has_repeated_corner), faces.end());
  }
  return static_cast<std::size_t>(count);
}

/// Collapses the edges of no length, and counts the vertices that go.
inline std::size_t collapse_needles(Untidy_mesh& mesh) {
  Union_find same(mesh.points().size());
  for (std::size_t f = 0; f < mesh.faces().size(); ++f) {
    const std::array<double, 3> sides = squared_sides(mesh.get(), f);
    const double bound = squared(needle_ratio) * (std::max)({sides[0], sides[1], sides[2]});
    for (int c = 0; c < 3; ++c)
      if (sides[c] <= bound)
        same.unite(mesh.faces()[f][c], mesh.faces()[f][next_corner(c)]);
  }
  return merge_vertices(mesh, same);
}

/// The longest side of a face whose corners lie on a line, or `no_index`.
inline Index long_side_if_flat(const Triangles& mesh, std::size_t f) {
  const std::array<double, 3> sides = squared_sides(mesh, f);
  const auto longest = static_cast<int>(std::max_element(sides.begin(), sides.end()) - sides.begin());
  return 4 * squared_norm(mesh.area_vector(f)) <= squared(flat_ratio * sides[longest]) ? side_of(f, longest)
                                                                                       : no_index;
}

/// Removing a flat face from inside a surface would leave a slit, so its long edge is flipped, which splits
/// the neighbour and moves nothing. One with no such neighbour is marked by a repeated corner.
/// \returns the number of flips
inline std::size_t flip_flat_faces(Untidy_mesh& mesh) {
  const std::vector<Face>& faces = mesh.faces();
  std::vector<std::pair<std::size_t, Face>> changes;
  std::vector<bool> is_touched(mesh.points().size(), false);
  std::size_t flips = 0;
  for (std::size_t f = 0; f < faces.size(); ++f) {
    const Index side = long_side_if_flat(mesh.get(), f);
    if (side == no_index)
      continue;
    const Index from = side_source(faces, side), to = side_target(faces, side);
    const Index middle = side_source(faces, previous_side(side)), other = mesh.adjacency().opposite(side);
    if (other == no_index) {
      changes.emplace_back(f, Face{from, from, from});
      continue;
    }
    const Index apex = side_source(faces, previous_side(other)),
                others_long = long_side_if_flat(mesh.get(), other / 3);
    if (is_touched[middle] || is_touched[apex] || (is_touched[from] && is_touched[to]) ||
        (others_long != no_index && others_long != other) ||
        mesh.adjacency().find(faces, {middle, apex}) != no_index)
      continue;
    // The two new faces run as the neighbour did: a flat face has no orientation worth keeping.
    changes.emplace_back(f, Face{side_source(faces, other), middle, apex});
    changes.emplace_back(other / 3, Face{middle, side_target(faces, other), apex});
    is_touched[from] = is_touched[to] = is_touched[middle] = is_touched[apex] = true;
    ++flips;
  }
  for (const auto& [f, face] : changes)
    mesh.edit().faces[f] = face;
  return flips;
}

/// Leaves no edge without length and no face twice, and removes the faces without area that can go.
inline void remove_degenerate_faces(Untidy_mesh& mesh, Repair_report& report) {
  // A flip can uncover another flat face. Those that outlast these rounds stay; they break no invariant.
  constexpr int rounds_of_flips = 16;
  for (int round = 0;; ++round) {
    report.degenerate_faces += remove_collapsed_faces(mesh);
    while (const std::size_t merged = collapse_needles(mesh)) {
      report.merged_vertices += merged;
      report.degenerate_faces += remove_collapsed_faces(mesh);
    }
    report.duplicate_faces += remove_duplicate_faces(mesh);
    const std::size_t changed = round < rounds_of_flips ? flip_flat_faces(mesh) : 0;
    const std::size_t removed = remove_collapsed_faces(mesh);
    report.degenerate_faces += changed + removed;
    if (changed + removed == 0)
      return;
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REPAIR_REMOVE_DEGENERATE_FACES_H
