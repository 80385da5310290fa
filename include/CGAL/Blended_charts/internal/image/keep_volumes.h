// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_KEEP_VOLUMES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_KEEP_VOLUMES_H

#include <CGAL/Blended_charts/internal/caps/Cap.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>
#include <CGAL/Blended_charts/internal/mesh/undo_crossings.h>
#include <CGAL/Blended_charts/internal/mesh/vertex_normals.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// What `face` adds to the number of voxels within a closed mesh, in voxel coordinates: for each column of
/// voxels that it meets, those below it, with the sign of its side.
inline double voxels_below(const Triangles& mesh, std::size_t face) {
  const Vec3 &a = mesh.point(face, 0), &b = mesh.point(face, 1), &c = mesh.point(face, 2);
  const auto turn = [](const Vec3& p, const Vec3& q) { return p.x * q.y - p.y * q.x; };
  double count = 0;
  for (auto i = long(std::floor((std::min)({a.x, b.x, c.x}))); double(i) <= (std::max)({a.x, b.x, c.x}); ++i)
    for (auto j = long(std::floor((std::min)({a.y, b.y, c.y}))); double(j) <= (std::max)({a.y, b.y, c.y});
         ++j) {
      // Vertices and edges of a contour lie on the columns themselves.
      const Vec3 column{double(i) + 1e-5 * sqrt3, double(j) + 1e-5, 0};
      const double u = turn(b - column, c - column), v = turn(c - column, a - column),
                   w = turn(a - column, b - column);
      if (u * v > 0 && v * w > 0)
        count += std::copysign(1.0, u) * std::floor((u * a.z + v * b.z + w * c.z) / (u + v + w));
    }
  return count;
}

/// Gives each closed part of the contour of a mask the volume of its voxels. The mask leaves each point free
/// within its voxel, and smoothing draws a convex part to the inner end of that room: a small one loses a
/// fifth.
///
/// `mesh` is in voxel coordinates, where the room is the same along each axis. No point leaves `bounds`,
/// on whose walls any caps lie and stay.
inline void keep_volumes(Triangles& mesh, const Box& bounds) {
  constexpr int newton_steps = 3;
  constexpr double most_offset = 0.5;
  struct Part {
    double voxels = 0, volume = 0, area = 0, offset = 0;
  };
  std::vector<Index> part_of;
  std::vector<Part> parts(connected_vertices(mesh).number_sets(part_of));
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    parts[part_of[mesh.faces[f][0]]].voxels += voxels_below(mesh, f);

  std::vector<bool> is_open(parts.size(), false);
  const Adjacency adjacency(mesh, Adjacency::Non_manifold::cut);
  for (Index side = 0; side < adjacency.number_of_sides(); ++side)
    if (adjacency.is_border(side))
      is_open[part_of[side_source(mesh.faces, side)]] = true;

  Triangles open = mesh;
  take_caps(open);
  const std::vector<Vec3> before = mesh.points, normals = vertex_normals(open);
  for (int step = 0; step < newton_steps; ++step) {
    for (Part& part : parts)
      part.volume = part.area = 0;
    for (std::size_t f = 0; f < mesh.faces.size(); ++f) {
      Part& part = parts[part_of[mesh.faces[f][0]]];
      part.volume += mesh.area_vector(f).z * mesh.point(f, {1.0 / 3, 1.0 / 3, 1.0 / 3}).z;
      part.area += mesh.origin(f) == Origin::cap ? 0 : mesh.area(f);
    }
    for (std::size_t p = 0; p < parts.size(); ++p)
      if (!is_open[p] && parts[p].area > 0)
        parts[p].offset = std::clamp(parts[p].offset + (parts[p].voxels - parts[p].volume) / parts[p].area,
                                     -most_offset, most_offset);
    for (std::size_t v = 0; v < before.size(); ++v) {
      mesh.points[v] = before[v] + parts[part_of[v]].offset * normals[v];
      for (int axis = 0; axis < 3; ++axis) {
        const double was = before[v][axis], low = bounds.low[axis], high = bounds.high[axis];
        mesh.points[v][axis] = std::clamp(mesh.points[v][axis], was == high ? was : (was + low) / 2,
                                          was == low ? was : (was + high) / 2);
      }
    }
  }
  const std::vector<Cap> caps = take_caps(mesh);
  undo_crossings(mesh, before);
  put_caps(mesh, caps);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_KEEP_VOLUMES_H
