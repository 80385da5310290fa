// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_TARGETS_CHECKS_H
#define BLENDED_CHARTS_TEST_TARGETS_CHECKS_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/target/Field.h>

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <functional>
#include <set>
#include <string>
#include <utility>

/// What the tests of the targets share.
namespace target_checks {

namespace BC = CGAL::Blended_charts;
using BC::internal::Adjacency, BC::internal::Box, BC::internal::Edge, BC::internal::Index,
    BC::internal::Triangles, BC::internal::Union_find, BC::internal::Vec3, BC::internal::connected_vertices,
    BC::internal::dot, BC::internal::infinity, BC::internal::max_norm, BC::internal::next_side,
    BC::internal::norm, BC::internal::side_edge, BC::internal::side_source;

using Function = std::function<double(const Vec3&)>;

inline double torus_distance(const Vec3& p) {
  return std::hypot(std::hypot(p.x, p.z) - 0.35, p.y) - 0.13;
}

inline Box cube(double half_side) {
  return {{-half_side, -half_side, -half_side}, {half_side, half_side, half_side}};
}

struct Topology {
  long parts = 0, euler = 0, borders = 0;
  bool operator==(const Topology& other) const {
    return parts == other.parts && euler == other.euler && borders == other.borders;
  }
  friend std::ostream& operator<<(std::ostream& out, const Topology& t) {
    return out << t.parts << " parts, Euler characteristic " << t.euler << ", " << t.borders << " borders";
  }
};

/// Also expects that `mesh` is a manifold with no edge of zero length.
inline Topology topology_of(const Triangles& mesh) {
  const Adjacency adjacency(mesh);
  Union_find parts = connected_vertices(mesh), loops(mesh.points.size()), fans(adjacency.number_of_sides());
  Topology topology{0, long(mesh.points.size() + mesh.faces.size()), 0};
  std::vector<Index> on_border;
  double shortest = infinity;
  for (Index side = 0; side < adjacency.number_of_sides(); ++side) {
    const Edge edge = side_edge(mesh.faces, side);
    shortest = std::min(shortest, max_norm(mesh.points[edge[0]] - mesh.points[edge[1]]));
    topology.euler -= adjacency.is_first_of_edge(side);
    if (adjacency.is_border(side)) {
      loops.unite(edge[0], edge[1]);
      on_border.push_back(edge[0]);
      continue;
    }
    for (const Index here : {side, next_side(side)})
      for (const Index there : {adjacency.opposite(side), next_side(adjacency.opposite(side))})
        if (side_source(mesh.faces, here) == side_source(mesh.faces, there))
          fans.unite(here, there);
  }
  std::size_t number_of_fans = 0;
  for (Index corner = 0; corner < adjacency.number_of_sides(); ++corner)
    number_of_fans += fans.root(corner) == corner;
  EXPECT_EQ(number_of_fans, mesh.points.size());
  EXPECT_GT(shortest, 0);

  for (Index v = 0; v < mesh.points.size(); ++v)
    topology.parts += parts.root(v) == v;
  std::set<Index> roots;
  for (const Index v : on_border)
    roots.insert(loops.root(v));
  topology.borders = long(roots.size());
  return topology;
}

/// The enclosed volume, positive if the normals point outward. Also expects that the faces agree.
inline double volume_of(const Triangles& mesh) {
  EXPECT_TRUE(Adjacency(mesh).is_oriented(mesh.faces));
  double volume = 0;
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    volume += dot(mesh.point(f, 0) - mesh.points[0], mesh.area_vector(f)) / 3;
  return volume;
}

inline double area_of(const Triangles& mesh) {
  double area = 0;
  for (std::size_t f = 0; f < mesh.faces.size(); ++f)
    area += norm(mesh.area_vector(f));
  return area;
}

struct Deviation {
  double mean = 0, largest = 0;
};

/// The size of `distance` over the vertices of `mesh`.
inline Deviation deviation_of(const Triangles& mesh, const Function& distance) {
  Deviation deviation;
  for (const Vec3& point : mesh.points) {
    deviation.mean += std::abs(distance(point)) / double(mesh.points.size());
    deviation.largest = std::max(deviation.largest, std::abs(distance(point)));
  }
  return deviation;
}

/// Matches a callable that throws an `Exception` with `text` in its message.
template <class Exception>
auto refuses_with(const std::string& text) {
  return testing::ThrowsMessage<Exception>(testing::HasSubstr(text));
}

} // namespace target_checks

#endif // BLENDED_CHARTS_TEST_TARGETS_CHECKS_H
