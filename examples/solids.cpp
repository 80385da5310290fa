// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/IO/write_mesh.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>

#include <cstdlib>
#include <iostream>

using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
namespace BC = CGAL::Blended_charts;

int main() {
  // Two icosahedra that pass through each other.
  Mesh mesh;
  CGAL::make_icosahedron(mesh, Point(0, 0, 0));
  CGAL::make_icosahedron(mesh, Point(0.2, 0.1, 1));

  //! [solid]
  const CGAL::Bbox_3 box(-2, -2, -0.3, 2, 2, 1.3);
  const BC::Mesh_distance solid(mesh, BC::parameters::wrap(true).crop_box(box).close_borders(true));
  for (const BC::Notice& notice : solid.notices())
    std::cout << notice.summary() << '\n';

  const auto [surface, report] = BC::approximate<Mesh>(solid);
  std::cout << "volume " << report.volume.value_or(0) << '\n';
  for (const BC::Region& cap : report.regions)
    std::cout << cap.name << " has the area " << cap.area << '\n';
  BC::IO::write_mesh("solid.msh", surface, BC::parameters::size(0.1));
  //! [solid]

  return report.sound && report.parts.size() == 1 && report.regions.size() == 2 ? EXIT_SUCCESS : EXIT_FAILURE;
}
