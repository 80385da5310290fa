// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SUPPORT_RANDOM_SURFACE_H
#define BLENDED_CHARTS_TEST_SUPPORT_RANDOM_SURFACE_H

#include "support/meshes.h"

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>

#include <cstdint>
#include <vector>

namespace support {

using Surface = BC::Blended_chart_surface<Soup>;
using Location = Surface::Location;

inline double length(const Vector& v) {
  return std::sqrt(v.squared_length());
}

/// Adds a random number of at most `amplitude` to each coefficient. At the default the surface stays regular.
template <class AnySurface>
void shake(AnySurface& surface, std::uint64_t seed, double amplitude = 0.05) {
  BC::internal::Random random(seed);
  const auto next = [&] { return random.uniform(-amplitude, amplitude); };
  for (std::size_t v = 0; v < surface.proxy().points.size(); ++v)
    for (std::size_t sector = 0; sector < surface.number_of_patches(v); ++sector) {
      std::vector<Vector> coefficients = surface.coefficients(v, sector);
      for (Vector& c : coefficients)
        c += Vector{next(), next(), next()};
      surface.set_coefficients(v, coefficients, sector);
    }
}

inline Surface random_surface(const Soup& proxy, int degree = 3, double amplitude = 0.05) {
  Surface surface(proxy, BC::parameters::degree(degree));
  shake(surface, proxy.points.size() + degree, amplitude);
  return surface;
}

/// `count` random locations in each face, no nearer than `margin` to its edges.
inline std::vector<Location> random_locations(const Soup& proxy, std::size_t count, double margin = 0) {
  BC::internal::Random random(count);
  std::vector<Location> locations;
  for (std::size_t f = 0; f < proxy.triangles.size(); ++f)
    for (std::array<double, 3> b : BC::internal::random_pattern(count, random)) {
      for (double& x : b)
        x = margin + (1 - 3 * margin) * x;
      locations.emplace_back(f, b);
    }
  return locations;
}

/// The locations of a vertex: one in each of its faces.
inline std::vector<Location> locations_of(const Soup& proxy, std::size_t vertex) {
  std::vector<Location> locations;
  for (std::size_t f = 0; f < proxy.triangles.size(); ++f)
    for (int c = 0; c < 3; ++c)
      if (proxy.triangles[f][c] == vertex)
        locations.emplace_back(f, BC::internal::point_on_side(c, 0));
  return locations;
}

/// The greatest distance between two surfaces at equal locations.
template <class First, class Second>
double greatest_difference(const First& a, const Second& b) {
  double greatest = 0;
  for (const Location& at : random_locations(a.proxy(), 10)) {
    const double d = length(a.point(at) - b.point(at));
    greatest = std::isnan(d) ? INFINITY : std::max(greatest, d);
  }
  return greatest;
}

} // namespace support

#endif // BLENDED_CHARTS_TEST_SUPPORT_RANDOM_SURFACE_H
