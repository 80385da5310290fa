// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLOUD_ANALYSIS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLOUD_ANALYSIS_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/points/Local_quadric.h>
#include <CGAL/Blended_charts/internal/points/diagnose_cloud.h>
#include <CGAL/Blended_charts/internal/points/find_thin_walls.h>

#include <algorithm>
#include <array>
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
  /// As in `Wall_place`.
  Vec3 across;
  /// The normal that came with its point, or zero.
  Vec3 hint;

  Vec3 normal() const { return quadric.normal(point); }
  bool is_on_wall() const { return across != Vec3{}; }

  /// About the signed distance from the surface to `p`. A thin wall counts with both its sides, so that the
  /// sites of the two agree everywhere.
  double distance(const Vec3& p) const {
    const double own = quadric.distance(p), thickness = is_on_wall() ? dot(across, normal()) : 0;
    return thickness > 0   ? (std::max)(own, -own - thickness)
           : thickness < 0 ? (std::min)(own, -own - thickness)
                           : own;
  }
};

/// Measures a cloud's noise, and fits quadrics to neighbourhoods that are as large as the shape allows.
class Cloud_analysis {
public:
  /// `neighbors` fixes the size of all neighbourhoods; zero leaves it to the data. Messages multiply lengths
  /// by `unit`.
  Cloud_analysis(const Cloud& cloud, std::size_t neighbors, double unit)
      : m_cloud(cloud), m_index(cloud.points), m_has_normals(normals_agree()),
        m_walls(Thin_wall_finder(cloud, m_index, m_has_normals).run()), m_fewest(neighbors),
        m_most(neighbors) {
    if (neighbors == 0) {
      m_fewest = find_fewest_neighbors(unit);
      m_most = (std::max)(most_neighbors, 2 * m_fewest);
    }
    m_noise = typical(m_fewest, [](const Local_quadric& quadric) { return quadric.deviation(); });
    m_radius = typical(m_fewest, [](const Local_quadric& quadric) { return quadric.radius(); });
  }

  Span<const Vec3> points() const { return m_cloud.points; }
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
  /// Nor may more than this share lie on seams. One round a ball of 300,000 points has about twice as much.
  static constexpr double seam_share = 0.002;

  bool normals_agree() const {
    const std::size_t step = m_cloud.normals.size() / 2000 + 1;
    double strays = 0, count = 0;
    for (std::size_t i = 0; i < m_cloud.normals.size(); i += step, ++count)
      strays +=
          dot(m_cloud.normals[i], m_cloud.normals[m_index.nearest(m_cloud.points[i], 2).back().index]) <= 0;
    if (!(strays < stray_normal_share * count))
      return false;
    double on_seams = 0;
    for (std::size_t i = 0; i < m_cloud.normals.size(); i += step)
      on_seams += is_on_seam(i);
    return on_seams <= seam_share * count;
  }

  /// Whether the normals flip along a line beside point `i`, as they do where all were turned toward one
  /// direction. At a thin wall they oppose too, but there the two kinds lie over each other.
  bool is_on_seam(std::size_t i) const {
    constexpr double parallel = 0.8, least_shift = 0.7, greatest_rise = 0.25;
    const std::vector<Neighbor> neighbors = m_index.nearest(m_cloud.points[i], first_neighbors);
    std::array<Vec3, 2> sums;
    std::array<double, 2> counts{};
    for (const Neighbor& neighbor : neighbors) {
      const double cosine = dot(m_cloud.normals[i], m_cloud.normals[neighbor.index]);
      if (std::abs(cosine) < parallel)
        return false;
      sums[cosine < 0 ? 1 : 0] += m_cloud.points[neighbor.index];
      ++counts[cosine < 0 ? 1 : 0];
    }
    if (4 * (std::min)(counts[0], counts[1]) < double(neighbors.size()))
      return false;
    const Vec3 shift = sums[0] / counts[0] - sums[1] / counts[1];
    return norm(shift) > least_shift * radius_of(neighbors) &&
           std::abs(dot(shift, m_cloud.normals[i])) < greatest_rise * norm(shift);
  }

  Wall_place wall_at(std::size_t i) const { return m_walls.empty() ? Wall_place() : m_walls[i]; }

  /// Those of the `2 * count` nearest neighbours of point `i` that are on its own side of a thin wall.
  std::vector<Neighbor> own_side(std::size_t i, std::size_t count) const {
    const Vec3 across = m_walls[i].across, middle = m_cloud.points[i] - across / 2.0;
    std::vector<Neighbor> neighbors = m_index.nearest(m_cloud.points[i], 2 * count);
    const auto is_elsewhere = [&](const Neighbor& neighbor) {
      const Wall_place& other = m_walls[neighbor.index];
      return other.is_on_rim ||
             dot(across, other.is_on_wall() ? other.across : m_cloud.points[neighbor.index] - middle) < 0;
    };
    neighbors.erase(std::remove_if(neighbors.begin(), neighbors.end(), is_elsewhere), neighbors.end());
    return neighbors;
  }

  /// The neighbours of point `i`, without those on the far side of a wall if heights or normals show it.
  std::vector<Neighbor> neighborhood(std::size_t i, std::size_t count) const {
    if (wall_at(i).is_on_wall())
      for (const std::size_t wanted : {count, 2 * count})
        if (std::vector<Neighbor> side = own_side(i, wanted); 4 * side.size() >= 3 * count)
          return side;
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

  std::size_t find_fewest_neighbors(double unit) const {
    // Heavy noise needs large neighbourhoods, but they must stay a small part of the whole.
    const std::size_t limit =
        std::clamp(m_cloud.points.size() / 16, 4 * first_neighbors, 16 * most_neighbors);
    for (std::size_t count = first_neighbors; count <= limit; count *= 2)
      if (typical(count, is_surface) > 0)
        return count;
    throw_no_surface(m_cloud.points, m_index, unit);
  }

  /// Some of the points, each of which covers its nearest neighbours.
  std::vector<Index> spread_centres() const {
    std::vector<Index> centres;
    std::vector<bool> is_covered(m_cloud.points.size());
    for (Index i = 0; i < is_covered.size(); ++i)
      if (!is_covered[i] && !wall_at(i).is_on_rim) {
        centres.push_back(i);
        for (const Neighbor& neighbor :
             m_index.nearest(m_cloud.points[i], m_fewest / sites_per_neighborhood + 1))
          is_covered[neighbor.index] = true;
      }
    return centres;
  }

  Site make_site(Index i) const {
    Site site;
    site.across = wall_at(i).across;
    site.hint = m_cloud.normals.empty() ? Vec3{} : m_cloud.normals[i];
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
  std::vector<Wall_place> m_walls;
  std::size_t m_fewest, m_most;
  double m_noise = 0, m_radius = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_CLOUD_ANALYSIS_H
