// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SURFACE_MINIMAL_MESH_H
#define BLENDED_CHARTS_TEST_SURFACE_MINIMAL_MESH_H

#include "support/meshes.h"

#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/counting_iterator.hpp>

#include <utility>

namespace minimal {

/// No more of a `FaceListGraph` than a surface reads, with no points of its own. Halfedge `3 f + c` leaves
/// corner `c` of face `f`.
struct Mesh {
  using vertex_descriptor = int;
  using face_descriptor = short;
  struct halfedge_descriptor {
    int number;
    bool operator==(const halfedge_descriptor& other) const { return number == other.number; }
  };

  const support::Soup* soup;
};

template <class Descriptor>
auto first_numbers(std::size_t count) {
  return std::make_pair(boost::counting_iterator<Descriptor>(0), boost::counting_iterator<Descriptor>(count));
}

inline auto vertices(const Mesh& mesh) {
  return first_numbers<int>(mesh.soup->points.size());
}
inline auto faces(const Mesh& mesh) {
  return first_numbers<short>(mesh.soup->triangles.size());
}
inline Mesh::halfedge_descriptor halfedge(short face, const Mesh&) {
  return {3 * face};
}
inline Mesh::halfedge_descriptor next(Mesh::halfedge_descriptor h, const Mesh&) {
  return {h.number % 3 == 2 ? h.number - 2 : h.number + 1};
}
inline int target(Mesh::halfedge_descriptor h, const Mesh& mesh) {
  return int(mesh.soup->triangles[h.number / 3][(h.number + 1) % 3]);
}

} // namespace minimal

template <>
struct boost::graph_traits<minimal::Mesh> : minimal::Mesh {};

#endif // BLENDED_CHARTS_TEST_SURFACE_MINIMAL_MESH_H
