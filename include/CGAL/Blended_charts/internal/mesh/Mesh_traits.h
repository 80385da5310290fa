// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_MESH_TRAITS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_MESH_TRAITS_H

#include <CGAL/Blended_charts/Indexed_triangles.h>
#include <CGAL/Blended_charts/internal/mesh/is_mesh.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>

#include <CGAL/Iterator_range.h>
#include <CGAL/Kernel_traits.h>
#include <CGAL/assertions.h>
#include <CGAL/boost/graph/properties.h>

#include <boost/graph/graph_traits.hpp>

#include <cstddef>
#include <type_traits>

namespace CGAL::Blended_charts::internal {

/// The property map of the points of `Indexed_triangles`.
template <class Point>
struct Indexed_point_map {
  using key_type = std::size_t;
  using value_type = Point;
  using reference = const Point&;
  using category = boost::readable_property_map_tag;

  const Indexed_triangles<Point>* mesh = nullptr;

  friend reference get(const Indexed_point_map& map, key_type vertex) {
    CGAL_precondition(map.mesh != nullptr && vertex < map.mesh->points.size());
    return map.mesh->points[vertex];
  }
};

/// The type of a graph's own point map, or `void` if it has none.
template <class Graph, class = void>
struct Own_point_map {
  using const_type = void;
};

template <class Graph>
struct Own_point_map<Graph, std::void_t<decltype(get(vertex_point, std::declval<const Graph&>()))>>
    : boost::property_map<Graph, vertex_point_t> {};

/// What a `FaceGraph` and `Indexed_triangles` have in common.
template <class Mesh>
struct Mesh_traits {
  static_assert(is_mesh<Mesh>,
                "a mesh must be Indexed_triangles, or a FaceGraph whose graph traits are included");

  static constexpr bool is_indexed = false;
  using vertex_descriptor = typename boost::graph_traits<Mesh>::vertex_descriptor;
  using face_descriptor = typename boost::graph_traits<Mesh>::face_descriptor;
  using Point_map = typename Own_point_map<Mesh>::const_type;

  static Point_map point_map(const Mesh& mesh) { return get(vertex_point, mesh); }
};

template <class Point>
struct Mesh_traits<Indexed_triangles<Point>> {
  static constexpr bool is_indexed = true;
  using vertex_descriptor = std::size_t;
  using face_descriptor = std::size_t;
  using Point_map = Indexed_point_map<Point>;

  static Point_map point_map(const Indexed_triangles<Point>& mesh) { return {&mesh}; }
};

template <class Mesh>
using Default_point_map = typename Mesh_traits<Mesh>::Point_map;

/// The point map that `np` names, or the mesh's own.
template <class Mesh, class NamedParameters>
auto point_map_of([[maybe_unused]] const Mesh& mesh, [[maybe_unused]] const NamedParameters& np) {
  if constexpr (has_parameter<tag::vertex_point_map, NamedParameters>)
    return parameter<tag::vertex_point_map>(np);
  else
    return Mesh_traits<Mesh>::point_map(mesh);
}

template <class Mesh, class NamedParameters>
using Point_map_of =
    decltype(point_map_of(std::declval<const Mesh&>(), std::declval<const NamedParameters&>()));

template <class Mesh, class NamedParameters>
using Point_of = typename boost::property_traits<Point_map_of<Mesh, NamedParameters>>::value_type;

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_MESH_TRAITS_H
