// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/fit_to_implicit.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/property_map.h>

#include <boost/iterator/counting_iterator.hpp>

#include <cmath>
#include <cstdlib>
#include <iostream>
#include <utility>
#include <vector>

using Point = CGAL::Simple_cartesian<double>::Point_3;
namespace BC = CGAL::Blended_charts;

//! [adapt]
namespace mine {

struct Mesh {
  std::vector<Point> points;
  std::vector<std::size_t> corners; // three for each face
};

// A halfedge is named by the corner that it leaves.
enum class Halfedge : std::size_t {};

using Counter = boost::counting_iterator<std::size_t>;

std::pair<Counter, Counter> vertices(const Mesh& mesh) {
  return {0, mesh.points.size()};
}
std::pair<Counter, Counter> faces(const Mesh& mesh) {
  return {0, mesh.corners.size() / 3};
}
Halfedge halfedge(std::size_t face, const Mesh&) {
  return Halfedge(3 * face);
}
Halfedge next(Halfedge h, const Mesh&) {
  return Halfedge(std::size_t(h) / 3 * 3 + (std::size_t(h) + 1) % 3);
}
std::size_t target(Halfedge h, const Mesh& mesh) {
  return mesh.corners[std::size_t(next(h, mesh))];
}

} // namespace mine

template <>
struct boost::graph_traits<mine::Mesh> {
  using vertex_descriptor = std::size_t;
  using face_descriptor = std::size_t;
  using halfedge_descriptor = mine::Halfedge;
};
//! [adapt]

int main() {
  const mine::Mesh proxy{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {-1, 0, 0}, {0, -1, 0}, {0, 0, -1}},
                         {0, 1, 2, 1, 3, 2, 3, 4, 2, 4, 0, 2, 1, 0, 5, 3, 1, 5, 4, 3, 5, 0, 4, 5}};
  const auto sphere = [](const Point& p) { return std::hypot(p.x(), p.y(), p.z()) - 1; };

  //! [fit]
  BC::Blended_chart_surface surface(
      proxy, BC::parameters::degree(4).vertex_point_map(CGAL::make_property_map(proxy.points)));
  BC::fit_to_implicit(surface, sphere, BC::parameters::number_of_iterations(10));
  //! [fit]

  const double error = std::abs(sphere(surface.point({0, {0.5, 0.3, 0.2}})));
  std::cout << "a point of the surface is " << error << " from the sphere\n";
  return error < 0.01 ? EXIT_SUCCESS : EXIT_FAILURE;
}
