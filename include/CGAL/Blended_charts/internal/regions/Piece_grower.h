// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_PIECE_GROWER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_PIECE_GROWER_H

#include <CGAL/Blended_charts/internal/regions/Tessellated_part.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Grows a piece of a tessellated part as far as the vertices lie on its primitive.
class Piece_grower {
public:
  /// Faces that have an `owner` are left out. Both arguments must outlive this.
  Piece_grower(const Tessellated_part& part, const std::vector<Index>& owner)
      : m_part(part), m_owner(owner), m_faces(owner.size()), m_vertices(part.mesh.points.size()) {}

  /// The piece has no faces if `seed` does not lie on `primitive`.
  Piece grow(const Primitive& primitive, Index seed) {
    m_piece = {primitive, {}};
    m_points.clear();
    m_faces.clear();
    m_vertices.clear();
    m_front = {seed};
    for (std::size_t fitted = 0;;) {
      std::vector<Index> refused;
      for (std::size_t i = 0; i < m_front.size(); ++i)
        if (const Index f = m_front[i]; !m_faces.contains(f) && !try_adding(f))
          refused.push_back(f);
      m_front = std::move(refused);
      if (std::exchange(fitted, m_points.size()) == m_points.size())
        return m_piece;
      try_fitting(m_points, 1);
    }
  }

  /// The vertices of the last piece.
  const std::vector<Vec3>& points() const { return m_points; }

  /// Whether a flat `unit` could stand for a piece of `primitive` on which its vertices lie.
  static bool is_chord_of(const Tessellated_part& part, Span<const Index> unit, const Primitive& primitive,
                          double slack) {
    // The most by which the normal turns over one facet of a cylinder, and of other surfaces. Beyond that, a
    // prism is what it seems. Near its tip, a cone turns by any angle.
    const double widest = std::cos((primitive.kind == Region_kind::cylinder ? 33 : 50) * pi / 180);
    const double most_tilt = std::cos(40 * pi / 180);
    // A few large flats may have their corners on a cone. No export is so coarse, over the part's size.
    constexpr double most_sag = 0.015;
    Vec3 first;
    for (const Index f : unit) {
      const Primitive::Foot centre = primitive.foot(part.mesh.point(f, {1.0 / 3, 1.0 / 3, 1.0 / 3}));
      double size = 0, least_cosine = 1;
      for (int c = 0; c < 3; ++c) {
        // Just inside, since a tip has no normal.
        const Vec3 &corner = part.mesh.point(f, c), ahead = part.mesh.point(f, next_corner(c)) - corner,
                   behind = part.mesh.point(f, previous_corner(c)) - corner;
        const Vec3 normal = primitive.normal(corner + 1e-3 * (ahead + behind));
        first = first == Vec3{} ? normal : first;
        least_cosine = (std::min)(least_cosine, dot(normal, first));
        size = (std::max)(size, norm(ahead));
      }
      const double sag =
          (std::min)(size * std::sqrt((std::max)(1 - least_cosine, 0.0)) / 2, most_sag) + slack;
      const bool has_normal = part.mesh.area(f) > 10 * slack * size;
      if (least_cosine < widest || std::abs(centre.distance) > sag ||
          (has_normal && dot(centre.normal, part.normal(f)) < most_tilt))
        return false;
    }
    return true;
  }

private:
  /// The largest distance of the new vertices of `unit`; or infinity if that is beyond `reach`, or it is
  /// taken.
  double distance_of(Span<const Index> unit, double reach) const {
    double farthest = 0;
    for (const Index f : unit)
      for (const Index v : m_part.mesh.faces[f]) {
        if (!m_vertices.contains(v))
          farthest = (std::max)(farthest, std::abs(m_piece.primitive.distance(m_part.mesh.points[v])));
        if (m_owner[f] != no_index || !(farthest <= reach))
          return infinity;
      }
    return farthest;
  }

  bool try_adding(Index face) {
    // So few points foretell the next one badly, which may then be this many tolerances off.
    constexpr std::size_t few_points = 40;
    constexpr double most_tolerances = 30;
    const Span<const Index> unit = m_part.unit_of(face);
    const bool is_young = m_points.size() < few_points && !m_points.empty();
    const double distance = distance_of(unit, (is_young ? most_tolerances : 1) * m_part.tolerance);
    if (distance == infinity || !is_chord_of(m_part, unit, m_piece.primitive, m_part.tolerance) ||
        (distance > m_part.tolerance && !can_bend_to(unit)))
      return false;
    for (const Index f : unit) {
      m_faces.insert(f);
      m_piece.faces.push_back(f);
      for (int c = 0; c < 3; ++c) {
        if (m_vertices.insert(m_part.mesh.faces[f][c]))
          m_points.push_back(m_part.mesh.point(f, c));
        if (const Index next = m_part.beyond(side_of(f, c)); next != no_index)
          m_front.push_back(next);
      }
    }
    return true;
  }

  bool can_bend_to(Span<const Index> unit) {
    std::vector<Vec3> points = m_points;
    for (const Index f : unit)
      for (const Index v : m_part.mesh.faces[f])
        if (!m_vertices.contains(v))
          points.push_back(m_part.mesh.points[v]);
    return try_fitting(points, 0.5);
  }

  /// Takes the best fit to `points`, if they are all within that `share` of the tolerance.
  bool try_fitting(const std::vector<Vec3>& points, double share) {
    const Primitive fitted = fit_primitive(m_piece.primitive, {points}, {}, m_part.tolerance).primitive;
    const bool is_near = largest_distance(fitted, points) <= share * m_part.tolerance;
    if (is_near)
      m_piece.primitive = fitted;
    return is_near;
  }

  const Tessellated_part& m_part;
  const std::vector<Index>& m_owner;
  Piece m_piece;

  std::vector<Vec3> m_points;
  std::vector<Index> m_front;
  Marks m_faces, m_vertices;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_PIECE_GROWER_H
