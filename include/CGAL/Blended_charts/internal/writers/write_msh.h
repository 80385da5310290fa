// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_MSH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_MSH_H

#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>
#include <CGAL/Blended_charts/internal/writers/Export_mesh.h>
#include <CGAL/Blended_charts/internal/writers/Record_writer.h>

#include <array>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Gmsh's numbers for the complete triangles of order 1 to 5.
inline constexpr std::array<int, 5> gmsh_triangle_types{2, 9, 21, 23, 25};
inline constexpr int default_msh_order = 2;

/// \throws Invalid_parameter
inline int checked_msh_order(int order) {
  if (order < 1 || order > static_cast<int>(gmsh_triangle_types.size()))
    throw Invalid_parameter(
        message("the number of segments is ", order,
                ", but in a .msh file it is the order of the triangles, which must lie between 1 and ",
                gmsh_triangle_types.size()));
  return order;
}

/// The points of a lattice in Gmsh's order: the corners, then along each edge, then likewise for the triangle
/// that is left inside.
inline std::vector<Index> gmsh_node_order(const Face_lattice& lattice) {
  std::vector<Index> nodes;
  for (int inset = 0, side = lattice.n; side >= 0; ++inset, side -= 3) {
    const auto add = [&](int i, int j) { nodes.push_back(lattice.index(inset + i, inset + j)); };
    add(0, 0);
    if (side == 0)
      break;
    add(side, 0);
    add(0, side);
    for (int k = 1; k < side; ++k)
      add(k, 0);
    for (int k = 1; k < side; ++k)
      add(side - k, k);
    for (int k = 1; k < side; ++k)
      add(0, side - k);
  }
  return nodes;
}

/// Version 2.2 of Gmsh's format, which finite-element codes read most widely. Gmsh makes its physical groups
/// of whole entities, so each boundary is both a group and an elementary surface, with the same number.
///
/// \param mesh has the triangles of a `Face_lattice` with `order` segments for each element in turn
/// \param tags the boundary of each element, or nothing
inline void write_curved_msh(Output_file& file, const Triangles& mesh, int order, const Boundary_map& tags) {
  constexpr int dimension = 2, tags_per_element = 2;
  Record_writer line(file);
  line("$MeshFormat\n2.2 0 8\n$EndMeshFormat");
  if (!tags.empty()) {
    line("$PhysicalNames");
    line(tags.boundaries.size());
    for (const Named_boundary& boundary : tags.boundaries)
      line(dimension, boundary.tag, '"' + boundary.name + '"');
    line("$EndPhysicalNames");
  }
  line("$Nodes");
  line(mesh.points.size());
  for (std::size_t v = 0; v < mesh.points.size(); ++v)
    line(v + 1, mesh.points[v]);

  const Face_lattice lattice(order);
  const std::vector<Index> node_order = gmsh_node_order(lattice);
  const std::size_t triangles = lattice.triangles.size(), elements = mesh.faces.size() / triangles;
  std::vector<Index> vertex_at(lattice.points.size());
  line("$EndNodes\n$Elements");
  line(elements);
  for (std::size_t e = 0; e < elements; ++e) {
    for (std::size_t t = 0; t < triangles; ++t)
      for (int c = 0; c < 3; ++c)
        vertex_at[lattice.triangles[t][c]] = mesh.faces[e * triangles + t][c];
    const int tag = tags.empty() ? 1 : tags[e].tag;
    line.add(e + 1);
    line.add(std::array{gmsh_triangle_types[order - 1], tags_per_element, tag, tag});
    for (const Index point : node_order)
      line.add(vertex_at[point] + 1);
    line.end();
  }
  line("$EndElements");
}

inline void write_msh(Output_file& file, const Export_mesh& model) {
  write_curved_msh(file, model.mesh, 1, model.tags);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_MSH_H
