// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_ORIENT_SITES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_ORIENT_SITES_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/points/Cloud_analysis.h>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Near one if two neighbouring sites face to the same side of the surface, and near minus one if not. It
/// compares one normal with the other's mirror image across the plane between the sites. That is exact on a
/// sphere, and also right across a sharp edge or straight through a wall.
inline double side_cosine(const Site& a, const Site& b) {
  const Vec3 along = normalized(b.point - a.point), m = a.normal(), n = b.normal();
  if (a.is_on_wall() && b.is_on_wall())
    return dot(m, normalized(a.across)) * dot(n, normalized(b.across));
  return dot(m, n) - 2 * dot(m, along) * dot(n, along);
}

/// Turns the sites of each part to one side: that of most of their hints, and else the outside. Groups of
/// sites merge in rounds, each with the neighbour about which all the links between the two are surest. A
/// spanning tree would trust one link.
class Site_orienter {
public:
  Site_orienter(std::vector<Site>& sites, const Point_index& index)
      : m_sites(sites), m_group(sites.size()), m_is_flipped(sites.size()),
        m_links(links_per_site * sites.size()) {
    std::iota(m_group.begin(), m_group.end(), Index(0));
    parallel_for(sites.size(), 512, [&](std::size_t s) {
      const std::vector<Neighbor> neighbors = index.nearest(sites[s].point, links_per_site + 1);
      for (std::size_t n = 1; n < neighbors.size(); ++n)
        m_links[links_per_site * s + n - 1] = {make_edge(Index(s), neighbors[n].index),
                                               agreement(sites[s], sites[neighbors[n].index])};
    });
  }

  void run() {
    for (sum_links(); !m_links.empty(); sum_links())
      merge_groups();
    for (std::size_t s = 0; s < m_sites.size(); ++s)
      if (m_is_flipped[s])
        m_sites[s].quadric.flip();
    choose_sides();
  }

private:
  struct Link {
    Edge groups{};
    double vote = 0;
  };
  static constexpr std::size_t links_per_site = 8;

  static double agreement(const Site& a, const Site& b) {
    const double cosine = side_cosine(a, b);
    const auto doubt = [](const Site& site) {
      return squared(doubt_scale * site.quadric.deviation() / site.quadric.radius());
    };
    return cosine * squared(squared(cosine)) / (1 + doubt(a) + doubt(b));
  }
  /// The vote of a site is halved if its deviation is its radius over this.
  static constexpr double doubt_scale = 20;

  /// Leaves one link between any two groups.
  void sum_links() {
    std::stable_sort(m_links.begin(), m_links.end(),
                     [](const Link& a, const Link& b) { return a.groups < b.groups; });
    std::vector<Link> sums;
    for (const Link& link : m_links)
      if (!sums.empty() && sums.back().groups == link.groups)
        sums.back().vote += link.vote;
      else if (link.groups[0] != link.groups[1])
        sums.push_back(link);
    m_links = std::move(sums);
  }

  void merge_groups() {
    std::vector<double> surest(m_sites.size());
    for (const Link& link : m_links)
      for (const Index group : link.groups)
        surest[group] = (std::max)(surest[group], std::abs(link.vote));

    // Element `2 g` is the group `g` as it is, and `2 g + 1` is that group turned over.
    Union_find sides(2 * m_sites.size());
    for (const auto& [groups, vote] : m_links) {
      const auto [a, b] = groups;
      if (std::abs(vote) >= (std::min)(surest[a], surest[b]) &&
          sides.root(2 * a) / 2 != sides.root(2 * b) / 2) {
        sides.unite(2 * a, 2 * b + Index(vote < 0));
        sides.unite(2 * a + 1, 2 * b + Index(vote >= 0));
      }
    }
    for (std::size_t s = 0; s < m_sites.size(); ++s) {
      const Index side = sides.root(2 * m_group[s] + Index(m_is_flipped[s]));
      m_group[s] = side / 2;
      m_is_flipped[s] = side % 2 == 1;
    }
    for (Link& link : m_links) {
      const Index a = sides.root(2 * link.groups[0]), b = sides.root(2 * link.groups[1]);
      link = {make_edge(a / 2, b / 2), a % 2 == b % 2 ? link.vote : -link.vote};
    }
  }

  /// A part follows its hints if they are clear. Otherwise the volume that it encloses about its centre is
  /// made positive.
  void choose_sides() {
    // Hints are clear if the mean of their cosines with the normals is this large. Those that all look one
    // way give zero on a closed part.
    constexpr double clear_cosine = 0.4;
    struct Moments {
      Vec3 points, normals;
      double area = 0, flux = 0, hinted = 0;
    };
    std::vector<Moments> parts(m_sites.size());
    for (std::size_t s = 0; s < m_sites.size(); ++s) {
      const Site& site = m_sites[s];
      const double area = squared(site.reach);
      Moments& part = parts[m_group[s]];
      part.points += area * site.point;
      part.normals += area * site.normal();
      part.area += area;
      part.flux += area * dot(site.point, site.normal());
      part.hinted += area * dot(site.hint, site.normal());
    }
    for (std::size_t s = 0; s < m_sites.size(); ++s)
      if (const Moments& part = parts[m_group[s]];
          std::abs(part.hinted) > clear_cosine * part.area
              ? part.hinted < 0
              : part.flux * part.area < dot(part.points, part.normals))
        m_sites[s].quadric.flip();
  }

  std::vector<Site>& m_sites;
  std::vector<Index> m_group;
  std::vector<bool> m_is_flipped;
  std::vector<Link> m_links;
};

/// The sites that face to the other side than a neighbour.
inline double count_seam_sites(const std::vector<Site>& sites, const Point_index& index) {
  constexpr std::size_t count = 6;
  constexpr double opposed_cosine = -0.8;
  std::vector<char> is_on_seam(sites.size());
  parallel_for(sites.size(), 512, [&](std::size_t s) {
    for (const Neighbor& neighbor : index.nearest(sites[s].point, count + 1))
      if (neighbor.index != s && side_cosine(sites[s], sites[neighbor.index]) < opposed_cosine)
        is_on_seam[s] = 1;
  });
  return double(std::count(is_on_seam.begin(), is_on_seam.end(), 1));
}

/// Turns the sites to one side. If they `follow_hints` already, that stands unless the points show an
/// orientation with far fewer seams, since hints know more than the points where a part is thin.
inline void orient_sites(std::vector<Site>& sites, const Point_index& index, bool follow_hints) {
  if (!follow_hints)
    return Site_orienter(sites, index).run();
  // The seam round a patch of k sites has about 7 sqrt(k). So this many lie round a thousandth of all.
  const double negligible = 0.25 * std::sqrt(double(sites.size())), seams = count_seam_sites(sites, index);
  if (seams <= negligible)
    return;
  std::vector<Site> turned = sites;
  Site_orienter(turned, index).run();
  if (2 * count_seam_sites(turned, index) + negligible < seams)
    sites = std::move(turned);
}

/// The share of the sites that face against their hints.
inline double share_against_hints(const std::vector<Site>& sites) {
  const auto is_against = [](const Site& site) { return dot(site.hint, site.normal()) < 0; };
  return double(std::count_if(sites.begin(), sites.end(), is_against)) / double(sites.size());
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_ORIENT_SITES_H
