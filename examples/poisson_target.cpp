// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Poisson_reconstruction_function.h>
#include <CGAL/property_map.h>

#include <cmath>
#include <iostream>
#include <utility>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Oriented_point = std::pair<Kernel::Point_3, Kernel::Vector_3>;
using Mesh = CGAL::Blended_charts::Indexed_triangles<Kernel::Point_3>;
namespace BC = CGAL::Blended_charts;

int main() {
  // A spiral of points over a sphere, which leaves a gap at the top.
  std::vector<Oriented_point> points;
  for (int i = 0; i < 950; ++i) {
    const double z = (i + 0.5) / 500 - 1, radius = std::sqrt(1 - z * z),
                 angle = i * CGAL_PI * (3 - std::sqrt(5.0));
    const Kernel::Vector_3 normal(radius * std::cos(angle), radius * std::sin(angle), z);
    points.emplace_back(CGAL::ORIGIN + normal, normal);
  }

  //! [target]
  CGAL::Poisson_reconstruction_function<Kernel> poisson(points.begin(), points.end(),
                                                        CGAL::First_of_pair_property_map<Oriented_point>(),
                                                        CGAL::Second_of_pair_property_map<Oriented_point>());
  if (!poisson.compute_implicit_function())
    return 1;
  const BC::Bounded_function target(std::cref(poisson), CGAL::Bbox_3(-1.5, -1.5, -1.5, 1.5, 1.5, 1.5),
                                    BC::parameters::grid_resolution(40));
  //! [target]

  Mesh proxy;
  BC::make_proxy(target, proxy, BC::parameters::number_of_faces(60));
  BC::Blended_chart_surface<Mesh> surface(proxy);
  std::cout << "mean distance: " << BC::fit_to_implicit(surface, target).mean_distance << '\n';
}
