// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_QUERY_SPECIMENS_H
#define BLENDED_CHARTS_TEST_QUERY_SPECIMENS_H

#include "support/random_surface.h"

#include <CGAL/Blended_charts/closest_location.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>

#include <gtest/gtest.h>

#include <list>
#include <string>
#include <utility>
#include <vector>

namespace specimens {

namespace BC = CGAL::Blended_charts;
using support::Location, support::Point, support::Soup, support::Surface, support::Vector, support::bipyramid,
    support::blocks, support::cube, support::mobius, support::open_fan, support::shake, support::topology,
    support::torus;

/// A surface that owns its proxy.
struct Specimen {
  /// `amplitude` shakes the coefficients. Edges that bend by more than `crease_angle` are creases.
  Specimen(std::string title, Soup mesh, double amplitude, double crease_angle = 179)
      : name(std::move(title)), proxy(std::move(mesh)),
        surface(proxy, BC::parameters::degree(3).crease_angle(crease_angle)) {
    shake(surface, 1, amplitude);
  }
  Specimen(const Specimen&) = delete;
  Specimen& operator=(const Specimen&) = delete;

  bool is_closed() const { return std::get<2>(topology(proxy)) == 0; }

  std::string name;
  Soup proxy;
  Surface surface;
};

/// Smooth, creased, open and one-sided surfaces, each within 2 of the origin.
inline const std::list<Specimen>& all() {
  static std::list<Specimen> list;
  if (list.empty()) {
    list.emplace_back("torus", torus(5), 0.05);
    list.emplace_back("bipyramid", bipyramid(7), 0.05);
    list.emplace_back("blocks", blocks({{-1, -1, 0}, {0, -1, 0}, {-1, 0, 0}}), 0.02, 40);
    list.emplace_back("fan", open_fan(5, 4.5), 0.05);
    list.emplace_back("Mobius strip", mobius(2), 0.03);
  }
  return list;
}

/// The box from the origin to `(1, 2, 3)`, with creases. Its sides are exactly flat.
inline const Specimen& box() {
  static const Specimen specimen(
      "box",
      [] {
        Soup mesh = cube(2);
        for (Point& p : mesh.points)
          p = {p.x(), 2 * p.y(), 3 * p.z()};
        return mesh;
      }(),
      0, 40);
  return specimen;
}

inline Vector random_vector(BC::internal::Random& random, double size) {
  return {random.uniform(-size, size), random.uniform(-size, size), random.uniform(-size, size)};
}

/// Points far from a surface and near it: beside its faces, its edges and its vertices in turn.
inline std::vector<Point> queries_about(const Surface& surface, std::size_t count) {
  BC::internal::Random random(count);
  std::vector<Point> queries;
  for (std::size_t k = 0; k < count; ++k) {
    const double s = k % 3 == 2 ? 0 : random.uniform(), t = k % 3 == 0 ? random.uniform() : 0;
    const Location at{random.next() % surface.proxy().triangles.size(), BC::internal::fold_into_face(s, t)};
    queries.push_back(surface.point(at) + random_vector(random, std::pow(10, random.uniform(-3, 0.5))));
  }
  return queries;
}

/// The greater of the two one-sided distances, over samples.
inline double distance_between(const Surface& surface, const Soup& mesh) {
  double worst = 0;
  BC::internal::Random random(1);
  for (int k = 0; k < 5000; ++k) {
    const auto& t = mesh.triangles[random.next() % mesh.triangles.size()];
    const auto b = BC::internal::fold_into_face(random.uniform(), k % 2 == 0 ? 0 : 0.3);
    worst = std::max(
        worst, BC::closest_location(surface, CGAL::barycenter(mesh.points[t[0]], b[0], mesh.points[t[1]],
                                                              b[1], mesh.points[t[2]]))
                   .distance);
  }
  const BC::internal::Triangles triangles = BC::internal::to_triangles(mesh);
  const BC::internal::Triangle_tree tree(triangles);
  for (std::size_t f = 0; f < surface.proxy().triangles.size(); ++f)
    for (const auto& b : BC::internal::Face_lattice(19).points)
      worst = std::max(
          worst, std::sqrt(tree.closest(BC::internal::to_vec3(surface.point({f, b}))).squared_distance));
  return worst;
}

} // namespace specimens

#endif // BLENDED_CHARTS_TEST_QUERY_SPECIMENS_H
