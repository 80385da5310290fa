// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <OpenMesh/Core/Mesh/TriMesh_ArrayKernelT.hh>

#include <CGAL/Blended_charts.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/boost/graph/Face_filtered_graph.h>
#include <CGAL/boost/graph/generators.h>
#include <CGAL/boost/graph/graph_traits_TriMesh_ArrayKernelT.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <iterator>
#include <vector>

using Point = CGAL::Exact_predicates_inexact_constructions_kernel::Point_3;
namespace BC = CGAL::Blended_charts;

int main() {
  const auto sphere = [](const Point& p) { return std::hypot(p.x(), p.y(), p.z()) - 1; };
  const auto briefly = BC::parameters::number_of_iterations(6);

  //! [OpenMesh]
  using Mesh = OpenMesh::TriMesh_ArrayKernelT<OpenMesh::DefaultTraitsDouble>;
  Mesh proxy, fine;
  CGAL::make_icosahedron(proxy, Point(0, 0, 0));
  BC::Blended_chart_surface surface(proxy);
  BC::fit_to_implicit(surface, sphere, briefly);
  BC::tessellate(surface, fine, BC::parameters::segments(4));
  //! [OpenMesh]

  //! [part]
  std::vector<OpenMesh::FaceHandle> upper;
  for (const OpenMesh::FaceHandle face : proxy.faces())
    if (proxy.calc_face_centroid(face)[2] > 0.1)
      upper.push_back(face);
  const CGAL::Face_filtered_graph<Mesh> part(proxy, upper);
  BC::Blended_chart_surface cap(part); // It has a border, and its locations name the faces of `proxy`.
  BC::fit_to_implicit(cap, sphere, briefly);
  //! [part]

  double error = 0;
  for (const OpenMesh::VertexHandle v : fine.vertices())
    error = std::max(error, std::abs(fine.point(v).norm() - 1));
  for (const OpenMesh::FaceHandle face : upper)
    error = std::max(error, std::abs(sphere(cap.point({face, {0.5, 0.3, 0.2}}))));
  std::cout << fine.n_faces() << " triangles and a cap of " << upper.size() << " faces, within " << error
            << " of the sphere\n";
  return fine.n_faces() == 320 && !upper.empty() && error < 0.02 ? EXIT_SUCCESS : EXIT_FAILURE;
}
