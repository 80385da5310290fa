// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_CORNER_NORMALS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_CORNER_NORMALS_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/closest_point.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The normals of the smooth surface that a dense mesh stands for. The corners about a
/// vertex share them, but not across a crease. The mesh must outlive this object.
class Corner_normals {
public:
  Corner_normals(const Triangles& mesh, const Adjacency& adjacency)
      : m_mesh(mesh), m_group(3 * mesh.faces.size()), m_face_normals(mesh.faces.size()),
        m_smooth_sides(mesh.faces.size(), 0) {
    for (std::size_t f = 0; f < mesh.faces.size(); ++f)
      m_face_normals[f] = normalized(mesh.area_vector(f));
    group_corners(adjacency);
    for (std::size_t f = 0; f < mesh.faces.size(); ++f) {
      const Vec3 area = mesh.area_vector(f);
      std::array<double, 3> opposite{};
      for (int c = 0; c < 3; ++c)
        opposite[c] = squared_norm(mesh.point(f, next_corner(c)) - mesh.point(f, previous_corner(c)));
      // Max's weights, which are exact for vertices on a sphere.
      for (int c = 0; c < 3 && m_face_normals[f] != Vec3{}; ++c) {
        Vec3& sum = m_normals[m_group[side_of(f, c)]];
        sum +=
            (dot(sum, area) < 0 ? -1 : 1) / opposite[next_corner(c)] * (area / opposite[previous_corner(c)]);
      }
    }
    for (Vec3& normal : m_normals)
      normal = normalized(normal);
  }

  /// The unit normal of a face, or zero if it has no area.
  const Vec3& face_normal(Index face) const { return m_face_normals[face]; }

  /// Whether the surface goes on smoothly over a side of a face, and has neither a crease nor a border there.
  bool is_smooth(Index face, int side) const { return (m_smooth_sides[face] >> side & 1U) != 0; }

  /// The unit normal at a point, on the side of its face's normal.
  Vec3 normal(const Closest_point& at) const {
    Vec3 sum;
    for (int c = 0; c < 3; ++c)
      sum += at.barycentric[c] * side(at.face, c) * m_normals[m_group[side_of(at.face, c)]];
    return normalized(sum);
  }

  /// The corners that share a normal have one number: its place in `group_normals()`.
  Index group(Index face, int c) const { return m_group[side_of(face, c)]; }
  const std::vector<Vec3>& group_normals() const { return m_normals; }

  /// Whether a corner's normal is stored on the side of the face's normal (+1) or not (-1).
  double side(Index face, int c) const {
    return dot(m_normals[m_group[side_of(face, c)]], m_face_normals[face]) < 0 ? -1 : 1;
  }

  void prefetch_face(Index face) const {
    prefetch(m_group[side_of(face, 0)]);
    prefetch(m_face_normals[face]);
    prefetch(m_smooth_sides[face]);
  }

  void prefetch_corners(Index face) const {
    for (int c = 0; c < 3; ++c)
      prefetch(m_normals[m_group[side_of(face, c)]]);
  }

private:
  /// Faces whose normals are more than 60 degrees apart meet in a crease, marked or not.
  static constexpr double crease_cosine = 0.5;

  void group_corners(const Adjacency& adjacency) {
    const std::vector<bool> sharp = sharp_sides(m_mesh, adjacency);
    Union_find groups(m_group.size());
    for (Index a = 0; a < m_group.size(); ++a) {
      const Index b = adjacency.opposite(a);
      if (b > a || sharp[a])
        continue;
      const bool opposed = side_source(m_mesh.faces, a) != side_source(m_mesh.faces, b);
      const double cosine = (opposed ? 1 : -1) * dot(m_face_normals[a / 3], m_face_normals[b / 3]);
      if (cosine < crease_cosine && m_face_normals[a / 3] != Vec3{} && m_face_normals[b / 3] != Vec3{})
        continue;
      for (const Index side : {a, b})
        m_smooth_sides[side / 3] |= 1U << side % 3;
      groups.unite(a, opposed ? next_side(b) : b);
      groups.unite(next_side(a), opposed ? b : next_side(b));
    }
    m_normals.resize(groups.number_sets(m_group));
  }

  const Triangles& m_mesh;
  std::vector<Index> m_group;
  std::vector<Vec3> m_face_normals, m_normals;
  /// A bit for each side of a face.
  std::vector<unsigned char> m_smooth_sides;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_CORNER_NORMALS_H
