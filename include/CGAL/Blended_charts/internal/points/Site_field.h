// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_SITE_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_SITE_FIELD_H

#include <CGAL/Blended_charts/internal/points/Cloud_analysis.h>
#include <CGAL/Blended_charts/internal/points/Winding_number.h>
#include <CGAL/Blended_charts/internal/target/Field.h>

#include <limits>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The blend of the distances to the nearest sites' quadrics. It is not a number far from all sites, so an
/// open scan grows no surface where nothing was seen; nor where such a scan changes its side, so it is slit
/// there.
class Site_field : public Field {
public:
  /// `solid` may be null. `slack` widens the domain, for the corners of the cells that the surface crosses.
  Site_field(const std::vector<Site>& sites, const Point_index& index, const Winding_number* solid,
             double slack)
      : m_sites(sites), m_index(index), m_solid(solid), m_slack(slack) {}

  /// Holes up to about this many reaches in radius are closed. More would trust the quadrics too far.
  static constexpr double widest_hole = 1.5;

  Abilities abilities() const override { return {false, false, true}; }

  void evaluate(Span<const Vec3> points, Span<double> values, Span<Vec3>, Span<Sym3>) const override {
    std::transform(points.begin(), points.end(), values.begin(), [&](const Vec3& p) { return value(p); });
  }

private:
  static constexpr std::size_t blended_sites = 8;
  /// A winding number this near to zero or one is clear. More removes more junk, and rounds off thin parts.
  static constexpr double clear_winding = 0.25;
  /// The field's change, in reaches, per unit of winding number where that rules.
  static constexpr double veto_slope = 3;

  /// Whether these sites lie on one sheet, but face to both of its sides. That must happen somewhere on a
  /// Moebius strip, and their blend would have a wall there.
  bool changes_side(const std::vector<Neighbor>& neighbors) const {
    constexpr double opposed_cosine = -0.9, same_sheet_reaches = 0.15;
    const Site& first = m_sites[neighbors[0].index];
    const Vec3 normal = first.normal();
    return std::any_of(neighbors.begin() + 1, neighbors.end(), [&](const Neighbor& neighbor) {
      const Site& other = m_sites[neighbor.index];
      return dot(normal, other.normal()) < opposed_cosine &&
             std::abs(first.quadric.distance(other.point)) < same_sheet_reaches * first.reach;
    });
  }

  double value(const Vec3& p) const {
    const std::vector<Neighbor> neighbors = m_index.nearest(p, blended_sites + 1);
    double sum = 0, total = 0, doubt = 0, reach = 0;
    bool is_near = false;
    for (const Neighbor& neighbor : neighbors) {
      const Site& site = m_sites[neighbor.index];
      const double weight = squared(closeness(neighbor, neighbors));
      sum += weight * site.quadric.distance(p);
      total += weight;
      reach += weight * site.reach;
      doubt += site.is_doubtful ? weight : 0;
      is_near = is_near || neighbor.squared_distance < squared(widest_hole * site.reach + m_slack);
    }
    if (!is_near || (m_solid == nullptr && changes_side(neighbors)))
      return std::numeric_limits<double>::quiet_NaN();
    const double local = sum / total;
    if (m_solid == nullptr || doubt == 0)
      return local;

    // Doubtful quadrics grow fins and tunnels. The winding number forbids them where it is clear about the
    // side.
    const double winding = (*m_solid)(p), slope = veto_slope * reach / total;
    const double allowed =
        std::clamp(local, slope * (clear_winding - winding), slope * (1 - clear_winding - winding));
    return local + std::min(1.0, 2 * doubt / total) * (allowed - local);
  }

  const std::vector<Site>& m_sites;
  const Point_index& m_index;
  const Winding_number* m_solid;
  double m_slack;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_SITE_FIELD_H
