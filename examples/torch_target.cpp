// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/targets/Torch_function.h>

#include <CGAL/Blended_charts.h>
#include <CGAL/Simple_cartesian.h>

#include <iostream>

using Mesh = CGAL::Blended_charts::Indexed_triangles<CGAL::Simple_cartesian<double>::Point_3>;
namespace BC = CGAL::Blended_charts;

// Make a model first: python3 train_network.py torus.pt
int main(int argc, char* argv[]) {
  //! [target]
  const BC::Torch_function network(argc > 1 ? argv[1] : "torus.pt");
  const BC::Bounded_function target(network, CGAL::Bbox_3(-0.6, -0.6, -0.6, 0.6, 0.6, 0.6));
  //! [target]

  Mesh proxy;
  BC::make_proxy(target, proxy, BC::parameters::number_of_faces(200));
  BC::Blended_chart_surface<Mesh> surface(proxy);
  std::cout << "mean distance: " << BC::fit_to_implicit(surface, target).mean_distance << '\n';
}
