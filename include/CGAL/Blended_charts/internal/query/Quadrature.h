// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_QUADRATURE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_QUADRATURE_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/surface/evaluate.h>

#include <boost/math/quadrature/gauss.hpp>
#include <boost/math/quadrature/gauss_kronrod.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A node of the 15-point Kronrod rule on [-1, 1], with its weight there and in the 7-point Gauss rule.
struct Kronrod_node {
  double x, kronrod, gauss;
};

inline Kronrod_node kronrod_node(int k) {
  using Kronrod = boost::math::quadrature::gauss_kronrod<double, 15>;
  using Gauss = boost::math::quadrature::gauss<double, 7>;
  const std::size_t i = std::abs(k - 7); // Boost lists the nodes from the middle outward.
  return {k < 7 ? -Kronrod::abscissa()[i] : Kronrod::abscissa()[i], Kronrod::weights()[i],
          i % 2 == 0 ? Gauss::weights()[i / 2] : 0};
}

/// Integrates `N` functions over all faces, adaptively.
///
/// Each face is cut into six wedges between a corner, the middle of a side and the centre. A wedge has polar
/// coordinates about its corner, in which the surface is smooth although it is not in those of the face. The
/// rectangles of these coordinates with the largest errors are halved, each across the direction to blame.
/// Only the rule is Boost's: its integrators take one variable, and share no budget of error among regions.
template <std::size_t N>
class Quadrature {
public:
  using Values = std::array<double, N>;
  /// The functions at a location, per unit of area in the face's last two barycentric coordinates.
  using Density = std::function<Values(const Location&)>;

  /// `tolerance` is a share of the integral of the functions' sizes.
  static Values integrate(std::size_t faces, const Density& density, double tolerance,
                          bool is_thread_safe = true) {
    std::vector<Region> regions;
    for (Index wedge = 0; wedge < 6 * faces; ++wedge)
      regions.push_back({wedge});
    std::vector<std::size_t> fresh(regions.size());
    std::iota(fresh.begin(), fresh.end(), 0);
    const std::size_t most_regions = regions_per_face * faces + spare_regions;
    while (!fresh.empty()) {
      parallel_for(fresh.size(), is_thread_safe ? 16 : fresh.size(),
                   [&](std::size_t i) { measure(regions[fresh[i]], density); });
      fresh = halve_worst(regions, tolerance, most_regions);
    }
    Values sum{};
    for (const Region& region : regions)
      for (std::size_t k = 0; k < N; ++k)
        sum[k] += region.values[k];
    return sum;
  }

private:
  /// They bound the time that a function with jumps can take.
  static constexpr std::size_t regions_per_face = 60, spare_regions = 20'000;

  struct Region {
    Index wedge;
    /// Outward from the corner, and from the side toward the centre.
    std::array<double, 2> middle{0.5, 0.5}, radius{0.5, 0.5};
    Values values{};
    double size = 0;
    std::array<double, 2> errors{};

    double error() const { return errors[0] + errors[1]; }
  };

  static Location location(Index wedge, double out, double across) {
    const int c = int(wedge % 6 / 2);
    const double along = out * (0.5 - across / 6), aside = out * across / 3;
    Location at{wedge / 6, {}};
    at.barycentric[c] = 1 - along - aside;
    at.barycentric[next_corner(c)] = wedge % 2 == 0 ? along : aside;
    at.barycentric[previous_corner(c)] = wedge % 2 == 0 ? aside : along;
    return at;
  }

  static void measure(Region& region, const Density& density) {
    region.values = {};
    region.size = 0;
    std::array<Values, 2> gauss{};
    for (int i = 0; i < 15; ++i)
      for (int j = 0; j < 15; ++j) {
        const Kronrod_node a = kronrod_node(i), b = kronrod_node(j);
        const double out = region.middle[0] + a.x * region.radius[0],
                     area = out / 6 * region.radius[0] * region.radius[1];
        const Values values = density(location(region.wedge, out, region.middle[1] + b.x * region.radius[1]));
        for (std::size_t k = 0; k < N; ++k) {
          const double value = area * values[k];
          region.values[k] += a.kronrod * b.kronrod * value;
          region.size += a.kronrod * b.kronrod * std::abs(value);
          gauss[0][k] += a.gauss * b.kronrod * value;
          gauss[1][k] += a.kronrod * b.gauss * value;
        }
      }
    region.errors = {};
    for (int axis = 0; axis < 2; ++axis)
      for (std::size_t k = 0; k < N; ++k)
        region.errors[axis] += std::abs(gauss[axis][k] - region.values[k]);
  }

  /// Halves the regions that hold the larger part of the error, if that is too large. It returns the halves.
  static std::vector<std::size_t> halve_worst(std::vector<Region>& regions, double tolerance,
                                              std::size_t most_regions) {
    double error = 0, size = 0;
    std::vector<std::pair<double, std::size_t>> order;
    for (const Region& region : regions) {
      error += region.error();
      size += region.size;
      order.emplace_back(-region.error(), order.size());
    }
    std::vector<std::size_t> halves;
    if (!(error > tolerance * size && is_finite(error)))
      return halves;
    std::sort(order.begin(), order.end());
    const double enough = (std::max)(error / 4, tolerance * size / 2);
    for (std::size_t k = 0; k < order.size() && error > enough && regions.size() < most_regions; ++k) {
      Region& region = regions[order[k].second];
      const int axis = region.errors[1] > region.errors[0] ? 1 : 0;
      error -= region.error();
      region.radius[axis] /= 2;
      Region other = region;
      region.middle[axis] -= region.radius[axis];
      other.middle[axis] += other.radius[axis];
      halves.insert(halves.end(), {order[k].second, regions.size()});
      regions.push_back(other);
    }
    return halves;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_QUADRATURE_H
