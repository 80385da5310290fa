// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLOUD_ANALYSIS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLOUD_ANALYSIS_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/points/Local_quadric.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A place on a cloud's surface, with the quadric that stands for the surface near it.
struct Site {
  Vec3 point;
  Local_quadric quadric;
  /// The radius of the smallest neighbourhood there that looks like a surface.
  double reach = 0;
  /// The surface may be too thin or too sharp here for the points to resolve.
  bool is_doubtful = false;

  Vec3 normal() const { return quadric.normal(point); }
};

/// Measures a cloud's noise, and fits quadrics to neighbourhoods that are as large as the shape allows.
class Cloud_analysis {
public:
  /// `neighbors` fixes the size of all neighbourhoods; zero leaves it to the data.
  Cloud_analysis(const Cloud& cloud, std::size_t neighbors)
      : m_cloud(cloud), m_index(cloud.points), m_has_normals(normals_agree()), m_fewest(neighbors),
        m_most(neighbors) {
    if (neighbors == 0) {
      m_fewest = find_fewest_neighbors();
      m_most = std::max(most_neighbors, 2 * m_fewest);
    }
    m_noise = typical(m_fewest, [](const Local_quadric& quadric) { return quadric.deviation(); });
    m_radius = typical(m_fewest, [](const Local_quadric& quadric) { return quadric.radius(); });
  }

  const Point_index& index() const { return m_index; }
  /// Whether the cloud's own normals tell the two sides apart. The sites then follow them.
  bool has_normals() const { return m_has_normals; }
  /// The standard deviation of the points from the surface.
  double noise() const { return m_noise; }
  /// The size and the typical radius of the smallest neighbourhoods that look like a surface.
  std::size_t fewest_neighbors() const { return m_fewest; }
  double radius() const { return m_radius; }

  std::vector<Site> make_sites() const {
    const std::vector<Index> centres = spread_centres();
    std::vector<Site> sites(centres.size());
    parallel_for(centres.size(), 128, [&](std::size_t s) { sites[s] = make_site(centres[s]); });
    return sites;
  }

private:
  static constexpr std::size_t first_neighbors = 16, most_neighbors = 256;
  /// A neighbourhood looks like a surface if it is thinner and rounder than this.
  static constexpr double thin_share = 0.16, least_roundness = 0.4;
  /// A neighbourhood grows while its deviation stays within this many standard errors of the noise. More
  /// averages better and rounds off more detail, which `restore_detail()` brings back only in part.
  static constexpr double growth_errors = 2;
  /// About how many sites lie in the smallest neighbourhood. More is slower, and hardly more exact.
  static constexpr std::size_t sites_per_neighborhood = 6;
  /// Normals are used if no more than this share of them is missing or opposes its neighbour.
  static constexpr double stray_normal_share = 0.1;

  bool normals_agree() const {
    const std::size_t step = m_cloud.normals.size() / 2000 + 1;
    double strays = 0, count = 0;
    for (std::size_t i = 0; i < m_cloud.normals.size(); i += step, ++count)
      strays +=
          dot(m_cloud.normals[i], m_cloud.normals[m_index.nearest(m_cloud.points[i], 2).back().index]) <= 0;
    return strays < stray_normal_share * count;
  }

  /// The neighbours of point `i`, without those on the far side of a thin wall if normals show it.
  std::vector<Neighbor> neighborhood(std::size_t i, std::size_t count) const {
    std::vector<Neighbor> neighbors = m_index.nearest(m_cloud.points[i], count);
    if (!m_has_normals)
      return neighbors;
    std::vector<Neighbor> facing;
    std::copy_if(neighbors.begin(), neighbors.end(), std::back_inserter(facing),
                 [&](const Neighbor& neighbor) {
                   return dot(m_cloud.normals[i], m_cloud.normals[neighbor.index]) > 0;
                 });
    return 3 * facing.size() > neighbors.size() ? facing : neighbors;
  }

  template <class Measure>
  double typical(std::size_t count, const Measure& measure) const {
    return sampled_median(m_cloud.points.size(), [&](std::size_t i) {
      return measure(Local_quadric(m_cloud.points, neighborhood(i, count), 0, 1));
    });
  }

  static bool is_surface(const Local_quadric& quadric) {
    return quadric.deviation() < thin_share * quadric.radius() && quadric.roundness() > least_roundness;
  }

  std::size_t find_fewest_neighbors() const {
    // Heavy noise needs large neighbourhoods, but they must stay a small part of the whole.
    const std::size_t limit =
        std::clamp(m_cloud.points.size() / 16, 4 * first_neighbors, 16 * most_neighbors);
    for (std::size_t count = first_neighbors; count <= limit; count *= 2)
      if (typical(count, is_surface) > 0)
        return count;
    throw Invalid_target("the points do not lie near a surface: they fill a volume, or follow a line");
  }

  /// Some of the points, each of which covers its nearest neighbours.
  std::vector<Index> spread_centres() const {
    std::vector<Index> centres;
    std::vector<bool> is_covered(m_cloud.points.size());
    for (Index i = 0; i < is_covered.size(); ++i)
      if (!is_covered[i]) {
        centres.push_back(i);
        for (const Neighbor& neighbor :
             m_index.nearest(m_cloud.points[i], m_fewest / sites_per_neighborhood + 1))
          is_covered[neighbor.index] = true;
      }
    return centres;
  }

  Site make_site(Index i) const {
    Site site;
    Vec3 facing;
    for (std::size_t count = m_fewest; count <= m_most; count *= 2) {
      const std::vector<Neighbor> neighbors = neighborhood(i, count);
      const Local_quadric quadric(m_cloud.points, neighbors, m_noise, 2);
      const bool is_first = count == m_fewest || site.quadric.roundness() < least_roundness / 2;
      if (!is_first && quadric.deviation() > m_noise * (1 + growth_errors / std::sqrt(double(count))))
        break;
      site.quadric = quadric;
      if (is_first) {
        site.reach = quadric.radius();
        for (std::size_t n = 0; m_has_normals && n < neighbors.size(); ++n)
          facing += m_cloud.normals[neighbors[n].index];
      }
    }
    site.point = site.quadric.project(site.quadric.project(m_cloud.points[i]));
    if (dot(site.normal(), facing) < 0)
      site.quadric.flip();
    return site;
  }

  const Cloud& m_cloud;
  Point_index m_index;
  bool m_has_normals;
  std::size_t m_fewest, m_most;
  double m_noise = 0, m_radius = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLOUD_ANALYSIS_H
