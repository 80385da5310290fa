// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_SITE_FIELD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_SITE_FIELD_H

#include <CGAL/Blended_charts/internal/points/Cloud_analysis.h>
#include <CGAL/Blended_charts/internal/points/Winding_number.h>
#include <CGAL/Blended_charts/internal/points/exposure.h>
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
  Site_field(const std::vector<Site>& sites, const Point_index& index, const Cloud_analysis& cloud,
             const Winding_number* solid, double slack)
      : m_sites(sites), m_index(index), m_cloud(cloud), m_solid(solid), m_slack(slack) {}

  /// Holes up to about this many reaches in radius are closed. More would trust the quadrics too far.
  static constexpr double widest_hole = 1.5;

  /// Whether the surface is slit for a change of its side, over more than a few sites.
  bool is_slit() const {
    constexpr std::size_t fewest_sites = 8;
    if (m_solid != nullptr)
      return false;
    std::vector<char> is_on_slit(m_sites.size());
    parallel_for(m_sites.size(), 512, [&](std::size_t s) {
      is_on_slit[s] = char(changes_side(m_index.nearest(m_sites[s].point, blended_sites + 1)));
    });
    return std::size_t(std::count(is_on_slit.begin(), is_on_slit.end(), 1)) >= fewest_sites;
  }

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
      return !(first.is_on_wall() && other.is_on_wall()) && dot(normal, other.normal()) < opposed_cosine &&
             std::abs(first.quadric.distance(other.point)) < same_sheet_reaches * first.reach;
    });
  }

  /// About how far `p` lies beyond the rim of a thin wall, which has too few points for sites of its own.
  double beyond_rim(const Vec3& p, const Vec3& normal) const {
    // With fewer, a chance gap among the points would pierce the wall. More round off its corners.
    constexpr std::size_t count = 96;
    const std::vector<Neighbor> neighbors = m_cloud.index().nearest(p, count);
    return radius_of(neighbors) * exposure(p, normal, m_cloud.points(), neighbors);
  }

  double value(const Vec3& p) const {
    const std::vector<Neighbor> neighbors = m_index.nearest(p, blended_sites + 1);
    double sum = 0, total = 0, doubt = 0, reach = 0, on_wall = 0;
    Vec3 across;
    bool is_near = false;
    for (const Neighbor& neighbor : neighbors) {
      const Site& site = m_sites[neighbor.index];
      const double weight = squared(closeness(neighbor, neighbors));
      sum += weight * site.distance(p);
      total += weight;
      reach += weight * site.reach;
      doubt += site.is_doubtful ? weight : 0;
      if (site.is_on_wall() && dot(site.across, site.normal()) > 0) {
        on_wall += weight;
        across += (dot(across, site.across) < 0 ? -weight : weight) * site.across;
      }
      is_near = is_near || neighbor.squared_distance < squared(widest_hole * site.reach + m_slack);
    }
    if (!is_near || (m_solid == nullptr && changes_side(neighbors)))
      return std::numeric_limits<double>::quiet_NaN();
    double local = sum / total;
    if (on_wall > 0)
      local +=
          (std::min)(1.0, 2 * on_wall / total) * (std::max)(0.0, beyond_rim(p, normalized(across)) - local);
    if (m_solid == nullptr || doubt == 0)
      return local;

    // Doubtful quadrics grow fins and tunnels. The winding number forbids them where it is clear about the
    // side, which it is not within a thin wall.
    const double winding = (*m_solid)(p), slope = veto_slope * reach / total;
    const double allowed =
        std::clamp(local, slope * (clear_winding - winding), slope * (1 - clear_winding - winding));
    return local +
           (std::min)(1.0, 2 * doubt / total) * (std::max)(0.0, 1 - 2 * on_wall / total) * (allowed - local);
  }

  const std::vector<Site>& m_sites;
  const Point_index& m_index;
  const Cloud_analysis& m_cloud;
  const Winding_number* m_solid;
  double m_slack;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_SITE_FIELD_H
