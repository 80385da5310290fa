// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_POLYGON_COVER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_POLYGON_COVER_H

#include <CGAL/Blended_charts/internal/certificate/Flat_cell.h>
#include <CGAL/Blended_charts/internal/mesh/closest_point.h>

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// A triangle near a point, and how far what is measured may lie from the two.
struct Partner {
  const Triangles* mesh;
  Closest_point nearest;
  Slack slack;
};

/// Bounds the distance from all points of a triangle to some set. The distance from one triangle of the set
/// is convex, so on a convex polygon it is largest at a corner. The triangle is cut into such polygons,
/// mostly along the sides of the set's triangles. Any cuts give a true bound.
///
/// `partner_of(point)` gives a `Partner`. CGAL's `bounded_error_Hausdorff_distance()` takes no curved side,
/// and only halves triangles, which takes a time that grows with the inverse of the tolerance.
template <class Partner_of>
class Polygon_cover {
public:
  /// A bound is left as it is if it is within `aim`, or near a distance that has been found.
  Polygon_cover(const Partner_of& partner_of, double aim) : m_partner_of(partner_of), m_aim(aim) {}

  /// The largest bound of a polygon, and its centre.
  struct Peak {
    double bound = 0;
    Vec3 point;
  };

  Peak operator()(const Triangle& triangle) {
    m_peak = {};
    cover({triangle[0], triangle[1], triangle[2]}, 0);
    return m_peak;
  }

private:
  using Polygon = boost::container::small_vector<Vec3, 8>;

  /// Cuts that are nearer than this share of the aim to a corner gain nothing.
  static constexpr double resolution = 1.0 / 64;
  static constexpr int most_cuts = 60;

  void cover(const Polygon& polygon, int cuts) {
    Vec3 centre;
    for (const Vec3& corner : polygon)
      centre += (1 / double(polygon.size())) * corner;
    const Partner partner = m_partner_of(centre);
    double bound = 0;
    Vec3 worst = centre;
    for (const Vec3& corner : polygon)
      if (const double own =
              partner.slack.longest(closest_on_face(*partner.mesh, partner.nearest.face, corner).offset);
          own > bound) {
        bound = own;
        worst = corner;
      }
    const double found = partner.slack.longest(partner.nearest.offset);
    if (bound <= (std::max)(m_aim, (1 + resolution) * found) || cuts == most_cuts) {
      m_peak = bound > m_peak.bound ? Peak{bound, centre} : m_peak;
      return;
    }
    const auto [point, normal] = cut_between(centre, worst, partner);
    for (const Polygon& part : split(polygon, point, normal))
      if (!part.empty())
        cover(part, cuts + 1);
  }

  /// A point and the normal of a plane: through the side of the partner that parts the two, or else half way.
  std::pair<Vec3, Vec3> cut_between(const Vec3& centre, const Vec3& worst, const Partner& partner) const {
    const auto corner = [&](int c) { return partner.mesh->point(partner.nearest.face, c); };
    const Vec3 normal = normalized(partner.mesh->area_vector(partner.nearest.face));
    std::pair<Vec3, Vec3> best{centre, worst - centre};
    double farthest = resolution * m_aim;
    for (int c = 0; c < 3; ++c) {
      const Vec3 outward = normalized(cross(corner(next_corner(c)) - corner(c), normal));
      if (const double beyond = dot(outward, worst - corner(c));
          beyond > farthest && dot(outward, centre - corner(c)) < 0) {
        farthest = beyond;
        best = {corner(c), outward};
      }
    }
    return best;
  }

  static std::array<Polygon, 2> split(const Polygon& polygon, const Vec3& point, const Vec3& normal) {
    std::array<Polygon, 2> parts;
    const Vec3* last = &polygon.back();
    for (const Vec3& corner : polygon) {
      const double from = dot(normal, *last - point), to = dot(normal, corner - point);
      if ((from > 0) != (to > 0))
        for (Polygon& part : parts)
          part.push_back(*last + from / (from - to) * (corner - *last));
      parts[to > 0 ? 1 : 0].push_back(corner);
      last = &corner;
    }
    return parts;
  }

  const Partner_of& m_partner_of;
  double m_aim;
  Peak m_peak;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_POLYGON_COVER_H
