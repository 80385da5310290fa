// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_POINTS_FIND_SOLID_H
#define CGAL_BLENDED_CHARTS_INTERNAL_POINTS_FIND_SOLID_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/points/Cloud_analysis.h>
#include <CGAL/Blended_charts/internal/points/Winding_number.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The winding number of the sites. Also marks those whose neighbours do not bear them out.
inline Winding_number weigh_sites(std::vector<Site>& sites, const Point_index& index) {
  constexpr std::size_t count = 8;
  // The blur, as a share of the distance to the last neighbour. Less keeps thinner parts, and is lumpier.
  constexpr double blur_share = 0.3;
  constexpr double least_cosine = 0.7;
  std::vector<Winding_number::Bit> bits(sites.size());
  parallel_for(sites.size(), 512, [&](std::size_t s) {
    const std::vector<Neighbor> neighbors = index.nearest(sites[s].point, count + 1);
    const Vec3 normal = sites[s].normal();
    double facing = -0.5; // the last neighbour is half outside the disc
    sites[s].is_doubtful = false;
    for (const Neighbor& neighbor : neighbors) {
      const double cosine = dot(normal, sites[neighbor.index].normal());
      facing += cosine > 0;
      sites[s].is_doubtful =
          sites[s].is_doubtful || (sites[s].is_on_wall() ? std::abs(cosine) : cosine) < least_cosine;
    }
    const double radius = (std::max)(radius_of(neighbors), 1e-3 * sites[s].reach);
    bits[s] = {sites[s].point, pi * squared(radius) / (std::max)(facing, count / 2.0) * normal,
               blur_share * radius};
  });
  return Winding_number(std::move(bits));
}

/// The winding number of the sites if they enclose a solid, or nearly; nothing for an open scan. Sites that
/// it shows to face the wrong way are turned: the walls of cavities, and limbs behind a narrow joint.
inline std::optional<Winding_number> find_solid(std::vector<Site>& sites, const Point_index& index) {
  constexpr int rounds = 4;
  // On a solid, this share of the sites has a winding number within a quarter of -1/2, 1/2, 3/2 and so on.
  constexpr double solid_share = 0.7;
  // How far from 1/2 a site is turned. A sound one may be on a single sheet, where zero is right.
  constexpr double doubtful_limit = 0.6, sound_limit = 0.85;

  for (int round = 0;; ++round) {
    Winding_number winding = weigh_sites(sites, index);
    std::vector<double> values(sites.size());
    parallel_for(sites.size(), 512, [&](std::size_t s) { values[s] = winding(sites[s].point); });
    // The blur weakens the winding number at a thin wall, which is a solid all the same.
    std::size_t on_boundary = 0;
    for (std::size_t s = 0; s < sites.size(); ++s)
      on_boundary += std::size_t(sites[s].is_on_wall() || std::abs(values[s] - std::round(values[s])) > 0.25);
    if (double(on_boundary) < solid_share * double(sites.size()))
      return std::nullopt;

    const bool is_inside_out = median(values) < 0;
    bool has_turned = false;
    for (std::size_t s = 0; s < sites.size() && round < rounds; ++s)
      if (is_inside_out ||
          std::abs(values[s] - 0.5) > (sites[s].is_doubtful ? doubtful_limit : sound_limit)) {
        sites[s].quadric.flip();
        has_turned = true;
      }
    if (!has_turned)
      return winding;
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_POINTS_FIND_SOLID_H
