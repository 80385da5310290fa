// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PLACEMENT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PLACEMENT_H

#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>

#include <array>

namespace CGAL::Blended_charts::internal {

/// The affine map that puts a part in a scene.
struct Placement {
  /// The images of the three unit vectors, and that of the origin.
  std::array<Vec3, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  Vec3 origin;

  Vec3 of_vector(const Vec3& v) const { return v.x * axes[0] + v.y * axes[1] + v.z * axes[2]; }
  Vec3 of_point(const Vec3& p) const { return origin + of_vector(p); }
  bool mirrors() const { return dot(axes[0], cross(axes[1], axes[2])) < 0; }

  /// That of the 4 x 4 matrix whose columns follow each other from `m` on.
  static Placement of_columns(const double* m) {
    return {{{{m[0], m[1], m[2]}, {m[4], m[5], m[6]}, {m[8], m[9], m[10]}}}, {m[12], m[13], m[14]}};
  }

  /// First `inner`, and then this.
  Placement after(const Placement& inner) const {
    return {{of_vector(inner.axes[0]), of_vector(inner.axes[1]), of_vector(inner.axes[2])},
            of_point(inner.origin)};
  }
};

/// Refuses a scene whose instances together are past the limits. The counts are doubles, as instances of
/// instances multiply.
inline void check_scene_size(const Source& source, double vertices, double faces) {
  if (vertices > double(IO::limits::vertices) || faces > double(IO::limits::faces))
    source.fail("the scene has ", vertices, " vertices and ", faces, " faces, and the limits are ",
                IO::limits::vertices, " and ", IO::limits::faces);
}

/// Appends `part`, which has only triangles. A mirrored one still faces outward.
inline void append_instance(const Source& source, const Soup& part, const Placement& placement, Soup& scene) {
  const auto first = Index(scene.points.size());
  for (const Vec3& point : part.points) {
    const Vec3& placed = scene.points.emplace_back(placement.of_point(point));
    if (!is_finite(placed) || !is_coordinate(max_norm(placed)))
      source.fail("the vertex ", placed, " has a coordinate that is not a finite number below ",
                  IO::limits::coordinate);
  }
  const std::size_t second = placement.mirrors() ? 2 : 1;
  for (std::size_t c = 0; c < part.corners.size(); c += 3) {
    for (const std::size_t corner : {c, c + second, c + 3 - second})
      scene.corners.push_back(first + part.corners[corner]);
    scene.end_polygon();
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PLACEMENT_H
