// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts.h>

#include <CGAL/Simple_cartesian.h>

#include <iostream>
#include <iterator>
#include <vector>

namespace BC = CGAL::Blended_charts;
using Kernel = CGAL::Simple_cartesian<double>;
using Point = Kernel::Point_3;
using Surface = BC::Blended_chart_surface<BC::Indexed_triangles<Point>>;

int main() {
  const BC::Indexed_triangles<Point> octahedron{
      {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}},
      {{0, 2, 4}, {2, 1, 4}, {1, 3, 4}, {3, 0, 4}, {2, 0, 5}, {1, 2, 5}, {3, 1, 5}, {0, 3, 5}}};
  const Surface surface(octahedron);

  //! [search]
  const Point query(0.1, 0.2, 0.3);
  const auto [location, point, distance] = BC::closest_location(surface, query);
  std::cout << "closest: " << point << ", at " << distance << ", with the normal " << surface.normal(location)
            << "\nsigned distance: " << surface(query)
            << "\ninside: " << (BC::bounded_side(surface, query) == CGAL::ON_BOUNDED_SIDE) << '\n';
  for (const auto& hit : BC::ray_hits(surface, Kernel::Ray_3(Point(2, 0, 0), query)))
    std::cout << "hit: " << hit.point << '\n';
  //! [search]

  //! [integrals]
  const auto gaussian = [&](const auto& at) { return surface.curvatures(at).gaussian; };
  std::cout << "area: " << BC::area(surface) << "\nvolume: " << BC::mass_properties(surface).volume
            << "\nEuler characteristic: " << BC::integrate(surface, gaussian) / (2 * CGAL_PI) << '\n';
  for (const auto& at : BC::sample_locations(surface, 3))
    std::cout << "sample: " << surface.point(at) << '\n';
  //! [integrals]

  const std::vector<Point> scan{{0.5, 0.5, 0.1}, {0.1, 0.2, 0.7}};
  //! [project]
  std::vector<Kernel::Vector_3> normals(scan.size());
  std::vector<BC::Curvatures<Kernel>> curvatures(scan.size());
  BC::project(surface, scan, BC::parameters::normal_map(normals.data()).curvatures_map(curvatures.data()));
  //! [project]
  std::cout << "normal: " << normals[0] << "\nmean curvature: " << curvatures[0].mean << '\n';

  //! [soundness]
  const BC::Soundness_report found = BC::check_soundness(surface);
  if (!found.sound)
    std::cout << "it folds in " << found.folds.size() << " faces, and passes through itself in "
              << found.self_intersections.size() << '\n';
  //! [soundness]

  //! [faults]
  std::vector<BC::Located_fault<Surface>> faults;
  BC::check_soundness(surface, std::back_inserter(faults));
  for (const auto& fault : faults)
    std::cout << (fault.kind == BC::Fault_kind::fold ? "a fold" : "a self-intersection") << " in the face "
              << fault.location.first << '\n';
  //! [faults]
}
