// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_TRIM_JAGGED_RIM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_TRIM_JAGGED_RIM_H

#include <CGAL/Blended_charts/internal/mesh/clip_mesh.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>
#include <CGAL/Blended_charts/internal/numerics/Sym3.h>
#include <CGAL/Blended_charts/internal/solids/Hole.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

// Where a scanned object stood on a table, or faces were deleted from a tube, the rim is planar but for its
// jags. Those are cut off, and a skirt takes the wall on to their mean plane.

/// The holes that a scanner leaves in a smooth wall turn less, or are small beside the `diagonal`.
inline bool is_jagged_cut(const Hole& hole, double diagonal) {
  constexpr double largest_jag = 0.15, least_radius = 0.01, least_degrees = 35;
  constexpr std::size_t fewest_edges = 12;
  return !hole.is_planar() && hole.highest - hole.lowest <= largest_jag * hole.radius &&
         hole.rim.size() >= fewest_edges && hole.radius >= least_radius * diagonal &&
         hole.turns_by(least_degrees);
}

/// The heights over a plane just behind the jags of `hole`, which are positive only on those. Nothing if what
/// lies before that plane is more than a strip along the rim.
inline std::optional<std::vector<double>> levels_of_jags(const Triangles& mesh, const Hole& hole) {
  // The plane's way behind the jags, and the widest strip, in their heights.
  constexpr double clearance = 0.05, widest = 3;
  const double side = hole.turn > 0 ? 1 : -1, height = hole.highest - hole.lowest,
               cut = (side > 0 ? hole.lowest : -hole.highest) - clearance * height;
  const Adjacency adjacency(mesh);
  constexpr double unseen = -infinity;
  std::vector<double> level(mesh.points.size(), unseen);
  std::vector<Index> jags;
  const auto reach = [&](Index v) {
    if (level[v] == unseen && (level[v] = side * hole.plane.distance(mesh.points[v]) - cut) > 0)
      jags.push_back(v);
  };
  double room = 0;
  for (const auto& [from, to] : hole.rim) {
    reach(from);
    room += widest * height * norm(mesh.points[to] - mesh.points[from]);
  }
  for (std::size_t i = 0; i < jags.size(); ++i)
    for (const Index corner : adjacency.corners(jags[i])) {
      if (i >= hole.rim.size() && adjacency.is_border(corner))
        return std::nullopt;
      const Face& face = mesh.faces[corner / 3];
      std::for_each(face.begin(), face.end(), reach);
      if (std::all_of(face.begin(), face.end(), [&](Index v) { return level[v] > 0; }))
        room -= mesh.area(corner / 3) / 3;
    }
  return room > 0 ? std::optional(std::move(level)) : std::nullopt;
}

/// Takes the wall on from the planar rim of `hole` to the parallel `plane`. The new rim is the old one,
/// shifted and scaled to suit the wall's slope, and so cannot cross itself.
inline void add_skirt(Triangles& mesh, const Hole& hole, const Primitive& plane) {
  const Vec3 u = any_orthogonal(plane.axis), v = cross(plane.axis, u);
  const auto spoke = [&](Index vertex) { return (mesh.points[vertex] - hole.plane.origin) / hole.radius; };
  const Adjacency adjacency(mesh);
  Sym3 matrix;
  Vec3 right;
  for (const auto& [from, to] : hole.rim) {
    const Vec3 wall = normalized(mesh.area_vector(adjacency.find(mesh.faces, {from, to}) / 3)),
               row{dot(wall, u), dot(wall, v), dot(wall, spoke(from))};
    const double weight = norm(spoke(to) - spoke(from));
    matrix += weight * outer(row, row);
    right -= weight * dot(wall, plane.axis) * row;
  }
  constexpr double damping = 1e-3;
  const Vec3 slope = solve(matrix + scaled_identity(damping * trace(matrix)), right);

  const double height = -plane.distance(hole.plane.origin);
  const auto first = Index(mesh.points.size()), count = Index(hole.rim.size());
  for (Index i = 0; i < count; ++i) {
    const auto [from, to] = hole.rim[i];
    mesh.points.push_back(mesh.points[from] +
                          height * (plane.axis + slope.x * u + slope.y * v + slope.z * spoke(from)));
    mesh.add({from, to, first + i}, Origin::patch);
    mesh.add({to, first + (i + 1) % count, first + i}, Origin::patch);
  }
}

/// Makes the rim of `hole` planar, if it can. The vertices of `mesh` keep their numbers.
inline bool trim_jagged_rim(Triangles& mesh, const Hole& hole) {
  const std::optional<std::vector<double>> level = levels_of_jags(mesh, hole);
  if (!level || std::count(level->begin(), level->end(), 0.0) > 0)
    return false;
  Triangles trimmed = mesh;
  clip_mesh(trimmed, *level);
  std::vector<Hole> cuts = holes_of(trimmed);
  cuts.erase(std::remove_if(cuts.begin(), cuts.end(),
                            [&](const Hole& cut) { return cut.rim[0][0] < level->size(); }),
             cuts.end());
  if (cuts.size() != 1)
    return false;
  add_skirt(trimmed, cuts[0], hole.plane);
  mesh = std::move(trimmed);
  return true;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_TRIM_JAGGED_RIM_H
