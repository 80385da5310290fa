// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SURFACE_SEAMS_H
#define BLENDED_CHARTS_TEST_SURFACE_SEAMS_H

#include "support/random_surface.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <vector>

namespace surface_test {

namespace BC = CGAL::Blended_charts;
using support::Kernel, support::Location, support::Soup, support::Vector, support::bipyramid, support::length,
    support::shake;
using Any_surface = BC::Blended_chart_surface<Soup, BC::Any_blending, BC::Any_one_ring_parameterization>;

inline Any_surface any_surface(const Soup& proxy, const BC::Any_blending& blending,
                               const BC::Any_one_ring_parameterization& parameterization = {}) {
  Any_surface surface(proxy, BC::parameters::degree(3).blending(blending).parameterization(parameterization));
  shake(surface, proxy.points.size());
  return surface;
}

inline std::vector<BC::Any_blending> all_blendings() {
  return {BC::Smooth_transition_blending(), BC::Trigonometric_blending(), BC::Barycentric_blending(),
          BC::Exponential_blending()};
}

inline std::vector<BC::Any_one_ring_parameterization> all_parameterizations() {
  return {BC::Equilateral_one_ring_parameterization(), BC::Conformal_one_ring_parameterization()};
}

/// A proxy for each valence from 3 to 12.
inline std::vector<Soup> all_valences() {
  std::vector<Soup> proxies;
  for (std::size_t valence = 3; valence <= 12; ++valence)
    proxies.push_back(bipyramid(valence));
  return proxies;
}

/// Matches a call that throws `Exception` with `words` in its message.
template <class Exception>
auto refuses(const char* words) {
  return testing::ThrowsMessage<Exception>(testing::HasSubstr(words));
}

/// The derivative of `order` 0 to 3 along a direction in barycentric coordinates.
template <class AnySurface>
Vector derivative_along(const AnySurface& surface, const Location& at, const std::array<double, 3>& direction,
                        int order) {
  const std::array<Vector, 4> third = surface.third_derivatives(at);
  const BC::Derivatives<Kernel> d = surface.derivatives(at);
  const double s = direction[1], t = direction[2];
  const std::array<Vector, 4> by_order{
      d.point - CGAL::ORIGIN, s * d.ds + t * d.dt, s * s * d.dss + 2 * s * t * d.dst + t * t * d.dtt,
      s * s * s * third[0] + 3 * s * s * t * third[1] + 3 * s * t * t * third[2] + t * t * t * third[3]};
  return by_order[order];
}

/// An edge as one of its faces sees it.
struct Side {
  std::size_t face;
  /// The corners at the edge's lower and higher vertex.
  int low, high;

  Location at(double t) const {
    Location location{face, {}};
    location.second[low] = 1 - t;
    location.second[high] = t;
    return location;
  }

  /// The direction at a right angle to the edge, into the face or, with `sign` -1, out of it.
  std::array<double, 3> inward(double sign = 1) const {
    std::array<double, 3> direction{sign, sign, sign};
    direction[low] = direction[high] = -sign / 2;
    return direction;
  }

  bool runs_upward() const { return high == (low + 1) % 3; }
};

/// An edge with two faces.
struct Seam {
  std::array<std::size_t, 2> ends;
  Side left, right;

  /// -1 if the two faces disagree on their orientation.
  double sign() const { return left.runs_upward() != right.runs_upward() ? 1 : -1; }
};

inline std::vector<Seam> seams(const Soup& proxy) {
  std::map<std::array<std::size_t, 2>, Side> seen;
  std::vector<Seam> found;
  for (std::size_t f = 0; f < proxy.triangles.size(); ++f)
    for (int a = 0; a < 3; ++a)
      for (int b = 0; b < 3; ++b) {
        const std::array<std::size_t, 2> ends{proxy.triangles[f][a], proxy.triangles[f][b]};
        if (ends[0] < ends[1] && !seen.emplace(ends, Side{f, a, b}).second)
          found.push_back({ends, seen.at(ends), {f, a, b}});
      }
  return found;
}

/// The greatest jump over a seam of the derivative across it, with its two faces unfolded into a rhombus.
template <class AnySurface>
double jump_across(const AnySurface& surface, const Seam& seam, int order) {
  double greatest = 0;
  for (const double t : {0.05, 0.2, 0.37, 0.5, 0.71, 0.9}) {
    const double jump = length(derivative_along(surface, seam.left.at(t), seam.left.inward(), order) -
                               derivative_along(surface, seam.right.at(t), seam.right.inward(-1), order));
    greatest = std::isnan(jump) ? INFINITY : std::max(greatest, jump);
  }
  return greatest;
}

/// The same over all seams.
template <class AnySurface>
double jump_across_edges(const AnySurface& surface, int order) {
  double greatest = 0;
  for (const Seam& seam : seams(surface.proxy()))
    greatest = std::max(greatest, jump_across(surface, seam, order));
  return greatest;
}

/// The greatest jump of the radial derivative over the circle of `radius` about the first corner of a face.
template <class AnySurface>
double jump_across_circle(const AnySurface& surface, double radius, int order) {
  double greatest = 0;
  for (const double share : {0.1, 0.3, 0.8}) {
    const double unit = 1 / std::sqrt(1 - share + share * share);
    const std::array<double, 3> outward{-unit, (1 - share) * unit, share * unit};
    const auto at = [&](double r) {
      return derivative_along(surface, {0, {1 + r * outward[0], r * outward[1], r * outward[2]}}, outward,
                              order);
    };
    greatest = std::max(greatest, length(at(radius + 1e-10) - at(radius - 1e-10)));
  }
  return greatest;
}

} // namespace surface_test

#endif // BLENDED_CHARTS_TEST_SURFACE_SEAMS_H
