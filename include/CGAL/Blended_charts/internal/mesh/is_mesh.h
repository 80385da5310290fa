// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_IS_MESH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_IS_MESH_H

#include <CGAL/Blended_charts/Indexed_triangles.h>
#include <CGAL/Blended_charts/internal/base/compiles.h>

#include <CGAL/boost/graph/properties.h>

#include <iterator>
#include <string_view>
#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts::internal {

template <class T>
using Faces_of_graph = decltype(faces(std::declval<const T&>()));

/// Whether `T` is a `FaceGraph` or `Indexed_triangles`. `boost::graph_traits` fails to compile on other
/// types.
template <class T>
inline constexpr bool is_mesh = compiles<Faces_of_graph, T>;
template <class Point>
inline constexpr bool is_mesh<Indexed_triangles<Point>> = true;

// What is often passed in the place of a mesh.

template <class T>
inline constexpr bool is_text = std::is_convertible_v<const T&, std::string_view>;

template <class T>
using Begin_of_range = decltype(std::begin(std::declval<const T&>()));
template <class T>
inline constexpr bool is_range = compiles<Begin_of_range, T>;

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_IS_MESH_H
