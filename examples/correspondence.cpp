// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts.h>

#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>

#include <fstream>

namespace BC = CGAL::Blended_charts;
using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;
using Vertex = Mesh::Vertex_index;
using Surface = BC::Blended_chart_surface<Mesh>;

int main() {
  Mesh proxy;
  CGAL::make_icosahedron<Mesh, Point>(proxy);
  const auto proxy_color = proxy.add_property_map<Vertex, CGAL::IO::Color>("v:color").first;
  for (const Vertex v : proxy.vertices())
    proxy_color[v] = proxy.point(v).z() > 0 ? CGAL::IO::orange() : CGAL::IO::blue();
  const Surface surface(proxy);

  //! [correspondence]
  Mesh fine;
  const auto location = fine.add_property_map<Vertex, Surface::Location>("v:location").first;
  const auto color = fine.add_property_map<Vertex, CGAL::IO::Color>("v:color").first;
  BC::tessellate(surface, fine, BC::parameters::tolerance(1e-3).vertex_location_map(location));
  for (const Vertex v : fine.vertices())
    color[v] = BC::interpolate(surface, location[v], proxy_color);
  //! [correspondence]

  std::ofstream out("colored.off");
  out << fine;

  Mesh patches;
  BC::tessellate_patches(surface, patches);
  BC::IO::write_mesh("patches.obj", patches);
}
