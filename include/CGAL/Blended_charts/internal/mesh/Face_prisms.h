// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_FACE_PRISMS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_FACE_PRISMS_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/lanes/Float_lanes.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <cstdint>

namespace CGAL::Blended_charts::internal {

/// Up to eight faces that lie close together, each as its plane and the three walls that stand on its sides.
/// They bound the distances of a point from below, and so tightly that a search seldom has to measure more
/// than one face.
class Face_prisms {
public:
  Face_prisms() = default;
  Face_prisms(const Triangles& mesh, Span<const Index> faces) {
    Box box;
    for (const Index f : faces)
      for (int c = 0; c < 3; ++c)
        box.add(mesh.point(f, c));
    m_centre = box.centre();
    m_scale = 1 / (std::max)(max_norm(box.high - box.low), 1e-140);
    for (std::size_t k = 0; k < faces.size(); ++k)
      set(k,
          {local(mesh.point(faces[k], 0)), local(mesh.point(faces[k], 1)), local(mesh.point(faces[k], 2))});
    // Lanes that have no face should not rank lowest.
    std::fill(m_planes[3][3].begin() + faces.size(), m_planes[3][3].end(), std::int16_t(unit));
  }

  /// For each face, a lower bound on the `rank()` of its squared distance from `point`.
  Float_lanes ranks(const Vec3& point) const {
    // Bringing a far point nearer keeps the floats finite, and the bounds true.
    const auto within_range = [](double x) { return float((std::min)((std::max)(x, -1e9), 1e9)); };
    const Vec3 p = local(point);
    const Float_lanes x = within_range(p.x), y = within_range(p.y), z = within_range(p.z),
                      rounding = 2 * (std::abs(within_range(p.x)) + std::abs(within_range(p.y)) +
                                      std::abs(within_range(p.z)) + 1);
    const auto height = [&](const Plane& plane) {
      return x * plane[0] + y * plane[1] + (z * plane[2] - plane[3]);
    };
    const Float_lanes up = height(m_planes[3]), above = larger(larger(up, 0 - up), rounding) - rounding,
                      beside = larger(larger(height(m_planes[0]), height(m_planes[1])),
                                      larger(height(m_planes[2]), rounding)) -
                               rounding;
    return above * above + beside * beside;
  }

  float rank(double squared_distance) const { return float(squared_distance * squared(unit * m_scale)); }

private:
  /// A unit normal and an offset for each face, in multiples of `1 / unit`.
  using Plane = std::array<Float_lanes::Shorts, 4>;
  static constexpr double unit = 32000;

  /// In these coordinates the faces lie in the unit cube about the origin.
  Vec3 local(const Vec3& point) const { return m_scale * (point - m_centre); }

  void set(std::size_t k, const std::array<Vec3, 3>& corners) {
    const std::array<Vec3, 3> sides{corners[1] - corners[0], corners[2] - corners[1],
                                    corners[0] - corners[2]};
    // A face with less area is a segment, to within the rounding.
    constexpr double least_area = 1e-11;
    const Vec3 area = cross(sides[0], sides[1]),
               normal = squared_norm(area) > squared(least_area)
                            ? normalized(area)
                            : any_orthogonal(squared_norm(sides[0]) > squared_norm(sides[1]) ? sides[0]
                                                                                             : sides[1]);
    const auto store = [&](Plane& plane, const Vec3& direction, double offset) {
      plane[0][k] = std::int16_t(unit * direction.x);
      plane[1][k] = std::int16_t(unit * direction.y);
      plane[2][k] = std::int16_t(unit * direction.z);
      plane[3][k] = std::int16_t(unit * offset);
    };
    for (int c = 0; c < 3; ++c) {
      const Vec3 out = normalized(cross(sides[c], normal));
      store(m_planes[c], out, (std::max)(dot(out, corners[c]), dot(out, corners[previous_corner(c)])));
    }
    store(m_planes[3], normal, dot(normal, corners[0]));
  }

  /// The walls, and then the plane itself.
  std::array<Plane, 4> m_planes{};
  Vec3 m_centre;
  double m_scale = 1;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_FACE_PRISMS_H
