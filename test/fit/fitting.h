// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_FIT_FITTING_H
#define BLENDED_CHARTS_TEST_FIT_FITTING_H

#include <CGAL/Blended_charts/fit_to_implicit.h>
#include <CGAL/Blended_charts/internal/basis/sample_patterns.h>
#include <CGAL/Blended_charts/make_proxy.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>

#include <support/random_surface.h>

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <vector>

namespace fitting {

namespace BC = CGAL::Blended_charts;
using support::Location, support::Point, support::Soup, support::Surface, support::add_sphere,
    support::length, support::random_locations;
namespace np = BC::parameters;

inline double sphere(const Point& p) {
  return length(p - CGAL::ORIGIN) - 1;
}

/// The distance to the surface of `support::torus()`.
inline double ring(const Point& p) {
  return std::hypot(std::hypot(p.x(), p.y()) - 1, p.z()) - 0.4;
}

inline Soup ball(int n) {
  Soup mesh;
  add_sphere(mesh, CGAL::ORIGIN, 1, n);
  return mesh;
}

inline Soup proxy_of(const Soup& dense, int faces, std::optional<double> crease_angle = {}) {
  Soup proxy;
  BC::make_proxy(dense, proxy, np::number_of_faces(faces).crease_angle(crease_angle));
  return proxy;
}

template <class Map>
Soup mapped(Soup mesh, const Map& map) {
  std::transform(mesh.points.begin(), mesh.points.end(), mesh.points.begin(), map);
  return mesh;
}

struct Errors {
  double mean = 0, max = 0;
};

/// The size of `error(location)` at random locations.
template <class Error>
Errors errors_of(const Soup& proxy, const Error& error) {
  const std::vector<Location> locations = random_locations(proxy, 30);
  Errors out;
  for (const Location& at : locations) {
    const double e = std::abs(error(at));
    out.mean += e / double(locations.size());
    out.max = std::isnan(e) ? INFINITY : std::max(out.max, e);
  }
  return out;
}

template <class AnySurface, class Distance>
Errors distances(const AnySurface& surface, const Distance& distance) {
  return errors_of(surface.proxy(), [&](const Location& at) { return distance(surface.point(at)); });
}

/// The mean of |H - exact| over the mean of |exact|.
template <class Exact>
double curvature_error(const Surface& surface, const Exact& exact) {
  const auto wanted = [&](const Location& at) { return exact(surface.point(at)); };
  return errors_of(surface.proxy(),
                   [&](const Location& at) { return surface.curvatures(at).mean - wanted(at); })
             .mean /
         errors_of(surface.proxy(), wanted).mean;
}

/// Locations along the edges that have one face.
inline std::vector<Location> border_locations(const Soup& mesh) {
  std::map<std::pair<std::size_t, std::size_t>, int> faces;
  for (const auto& t : mesh.triangles)
    for (int c = 0; c < 3; ++c)
      ++faces[std::minmax(t[c], t[(c + 1) % 3])];
  std::vector<Location> locations;
  for (std::size_t f = 0; f < mesh.triangles.size(); ++f)
    for (int c = 0; c < 3; ++c)
      for (int k = 0; k < 40 && faces[std::minmax(mesh.triangles[f][c], mesh.triangles[f][(c + 1) % 3])] == 1;
           ++k)
        locations.emplace_back(f, BC::internal::point_on_side(c, k / 40.0));
  return locations;
}

} // namespace fitting

#endif // BLENDED_CHARTS_TEST_FIT_FITTING_H
