// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_ASSIGN_TESSELLATION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_ASSIGN_TESSELLATION_H

#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/mesh/assign_triangles.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>
#include <CGAL/Blended_charts/internal/tessellation/Tessellation.h>

namespace CGAL::Blended_charts::internal {

/// Replaces `mesh` by a tessellation of `surface`, and fills the maps that `np` names. `normal(v)` is the
/// unit normal at vertex number `v`.
template <class Surface, class Mesh, class Normal, class NamedParameters>
void assign_tessellation([[maybe_unused]] const Surface& surface, const Tessellation& tessellation,
                         [[maybe_unused]] const Normal& normal, Mesh& mesh, const NamedParameters& np) {
  if (static_cast<const void*>(&mesh) == static_cast<const void*>(&surface.proxy()))
    throw Invalid_parameter("the output mesh is the proxy, which the surface still needs");
  const Assigned<Mesh> made = assign_triangles(tessellation.mesh, mesh, np);
  [[maybe_unused]] const auto& vertices = made.vertex;
  if constexpr (has_parameter<tag::vertex_location_map, NamedParameters>) {
    auto map = parameter<tag::vertex_location_map>(np);
    for (std::size_t v = 0; v < vertices.size(); ++v)
      put(map, vertices[v], from_location(Access::numbering(surface), tessellation.locations[v]));
  }
  if constexpr (has_parameter<tag::halfedge_location_map, NamedParameters>) {
    static_assert(!Mesh_traits<Mesh>::is_indexed, "Indexed_triangles has no halfedges");
    auto map = parameter<tag::halfedge_location_map>(np);
    for (Index f = 0; f < made.face.size(); ++f) {
      auto h = halfedge(made.face[f], mesh);
      for (const int corner : {1, 2, 0}) {
        put(map, h,
            from_location(Access::numbering(surface),
                          corner_location(Access::core(surface).proxy(), tessellation, side_of(f, corner))));
        h = next(h, mesh);
      }
    }
  }
  if constexpr (has_parameter<tag::vertex_normal_map, NamedParameters>) {
    auto map = parameter<tag::vertex_normal_map>(np);
    using Vector = typename boost::property_traits<decltype(map)>::value_type;
    for (std::size_t v = 0; v < vertices.size(); ++v)
      put(map, vertices[v], from_vec3<Vector>(normal(v)));
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_ASSIGN_TESSELLATION_H
