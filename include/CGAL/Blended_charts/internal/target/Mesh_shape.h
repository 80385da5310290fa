// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_SHAPE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_SHAPE_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/target/Corner_normals.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The curvature of the smooth surface that a mesh stands for, and how far each facet can be trusted. The
/// arguments must outlive this object.
///
/// An edge on a smooth surface is nearly the chord of a circle, so it makes equal and opposite angles with
/// the tangent planes at its ends. The normals are turned to make that so, as far as they can: that makes
/// them accurate on uneven faces and at borders. What is then left of the sum of the two angles is small
/// against their difference, unless the vertices show noise or detail.
class Mesh_shape {
public:
  Mesh_shape(const Triangles& mesh, const Adjacency& adjacency, const Corner_normals& corners)
      : m_mesh(mesh), m_corners(corners), m_facets(mesh.faces.size()) {
    std::vector<Vec3> normals = corners.group_normals();
    turn_to_edges(normals);
    const std::vector<double> smoothness = smoothness_of(normals);
    for (std::size_t group = 0; group < normals.size(); ++group)
      normals[group] = normalized(smoothness[group] * normals[group] +
                                  (1 - smoothness[group]) * corners.group_normals()[group]);
    differentiate(normals);
    parallel_for(m_facets.size(), 4096, [&](std::size_t f) {
      for (int c = 0; c < 3; ++c) {
        m_facets[f].smoothness += smoothness[corners.group(Index(f), c)] / 3;
        if (corners.is_smooth(Index(f), c))
          m_facets[f].sag += sag_at(Index(f), c, adjacency.opposite(side_of(Index(f), c)) / 3);
      }
    });
  }

  /// The derivative of the normal that is on the side of the face's.
  Sym3 shape(const Closest_point& at) const {
    Sym3 sum;
    for (int c = 0; c < 3; ++c)
      sum += at.barycentric[c] * m_corners.side(at.face, c) * m_shapes[m_corners.group(at.face, c)];
    return sum;
  }

  const Facet& facet(Index face) const { return m_facets[face]; }

private:
  /// Calls `visit(group, direction, sum, difference)` for both ends of each side of each face, with the sum
  /// and the difference of the sines of its two angles.
  template <class Visit>
  void for_each_end(const std::vector<Vec3>& normals, const Visit& visit) const {
    for (Index f = 0; f < m_mesh.faces.size(); ++f)
      for (int c = 0; c < 3; ++c) {
        const Index from = m_corners.group(f, c), to = m_corners.group(f, next_corner(c));
        const Vec3 along = normalized(m_mesh.point(f, next_corner(c)) - m_mesh.point(f, c));
        const double sign = dot(normals[from], normals[to]) < 0 ? -1 : 1;
        const double here = dot(normals[from], along), there = sign * dot(normals[to], along);
        visit(from, along, here + there, there - here);
        visit(to, sign * along, here + there, there - here);
      }
  }

  /// Jacobi steps with momentum, on the squares of the sums.
  void turn_to_edges(std::vector<Vec3>& normals) const {
    // The interior settles in three, and the corners of a border take the rest.
    constexpr int rounds = 12;
    // A whole step would swing to and fro.
    constexpr double step = 0.7, momentum = 0.5;
    // Keeps a normal still in a direction that no edge has.
    constexpr double damping = 0.02;
    std::vector<Sym3> spreads(normals.size());
    std::vector<Vec3> moves(normals.size());
    for_each_end(normals, [&](Index group, const Vec3& along, double, double) {
      spreads[group] += outer(along, along);
    });
    for (int round = 0; round < rounds; ++round) {
      std::vector<Vec3> slopes(normals.size());
      for_each_end(normals,
                   [&](Index group, const Vec3& along, double sum, double) { slopes[group] += sum * along; });
      parallel_for(normals.size(), 4096, [&](std::size_t group) {
        if (normals[group] == Vec3{})
          return;
        const Sym3 spread = spreads[group] + scaled_identity(damping * trace(spreads[group]));
        const Vec3 x = any_orthogonal(normals[group]), y = cross(normals[group], x);
        const double xx = dot(x, spread * x), xy = dot(x, spread * y), yy = dot(y, spread * y);
        const double p = dot(x, slopes[group]), q = dot(y, slopes[group]);
        if (const double determinant = xx * yy - xy * xy; determinant > 0)
          moves[group] =
              momentum * moves[group] - step / determinant * ((yy * p - xy * q) * x + (xx * q - xy * p) * y);
        normals[group] = normalized(normals[group] + moves[group]);
      });
    }
  }

  std::vector<double> smoothness_of(const std::vector<Vec3>& normals) const {
    // The ratio of sums to differences that gets a half. Formulas and CAD have 0.01 to 0.07, and scans 0.1 to
    // 0.4.
    constexpr double half_smooth = 0.06;
    std::vector<double> sums(normals.size(), 0), differences = sums;
    for_each_end(normals, [&](Index group, const Vec3&, double sum, double difference) {
      sums[group] += squared(sum);
      differences[group] += squared(half_smooth * difference);
    });
    // The edges of one vertex are too few to tell, and may all run where the surface does not bend.
    for (std::vector<double>* values : {&sums, &differences}) {
      const std::vector<double> own = std::exchange(*values, std::vector<double>(normals.size(), 0));
      for (Index f = 0; f < m_mesh.faces.size(); ++f)
        for (int c = 0; c < 3; ++c)
          (*values)[m_corners.group(f, c)] +=
              own[m_corners.group(f, 0)] + own[m_corners.group(f, 1)] + own[m_corners.group(f, 2)];
    }
    std::vector<double> smoothness(normals.size(), 0);
    for (std::size_t group = 0; group < normals.size(); ++group)
      if (differences[group] > 0)
        smoothness[group] = 1 / (1 + squared(sums[group] / differences[group]));
    return smoothness;
  }

  /// The derivative of the interpolated `normals` on each face, averaged by area about each vertex.
  void differentiate(const std::vector<Vec3>& normals) {
    m_shapes.resize(normals.size());
    std::vector<double> areas(normals.size(), 0);
    for (Index f = 0; f < m_mesh.faces.size(); ++f) {
      Sym3 shape; // times twice the area
      for (int c = 0; c < 3; ++c)
        shape += outer(m_corners.side(f, c) * normals[m_corners.group(f, c)],
                       cross(m_corners.face_normal(f),
                             m_mesh.point(f, previous_corner(c)) - m_mesh.point(f, next_corner(c))));
      const double area = 2 * m_mesh.area(f);
      for (int c = 0; c < 3; ++c) {
        m_shapes[m_corners.group(f, c)] += m_corners.side(f, c) * shape;
        areas[m_corners.group(f, c)] += area;
      }
    }
    for (std::size_t group = 0; group < areas.size(); ++group)
      m_shapes[group] = (areas[group] > 0 ? 1 / areas[group] : 0) * m_shapes[group];
  }

  /// What the bend at its side `c` adds to the sag of `face`. Two chords of the length `h` that meet at an
  /// angle `a` lie `a h / 8` from their circle. The narrower face bounds `h`, and a wider one bends only that
  /// near to it: so a flat beside a fillet has next to no sag.
  double sag_at(Index face, int c, Index neighbour) const {
    const double length = norm(m_mesh.point(face, next_corner(c)) - m_mesh.point(face, c)),
                 area = m_mesh.area(face), smaller = (std::min)(area, m_mesh.area(neighbour));
    const double sine = norm(cross(m_corners.face_normal(face), m_corners.face_normal(neighbour)));
    return area > 0 ? sine * (2 * smaller / length) * (smaller / area) / 8 : 0;
  }

  const Triangles& m_mesh;
  const Corner_normals& m_corners;
  /// For each group of corners.
  std::vector<Sym3> m_shapes;
  std::vector<Facet> m_facets;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_SHAPE_H
