// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/make_proxy.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>

#include <algorithm>
#include <cmath>
#include <iostream>

using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
namespace BC = CGAL::Blended_charts;

int main() {
  // A wavy sheet with a ridge down its middle.
  Mesh dense;
  CGAL::make_grid(
      81, 81, dense,
      [](unsigned i, unsigned j) {
        const double x = i / 80.0, y = j / 80.0;
        return Point(x, y, 0.1 * std::sin(6 * x) - std::abs(y - 0.5));
      },
      true);

  //! [proxy]
  Mesh proxy;
  const auto is_sharp = proxy.add_property_map<Mesh::Edge_index, bool>("e:is_sharp").first;
  BC::make_proxy(dense, proxy, BC::parameters::number_of_faces(100).crease_angle(30),
                 BC::parameters::edge_is_constrained_map(is_sharp));
  //! [proxy]

  std::cout << dense.number_of_faces() << " faces became " << proxy.number_of_faces() << ", with "
            << std::count(is_sharp.begin(), is_sharp.end(), true) << " sharp edges\n";
}
