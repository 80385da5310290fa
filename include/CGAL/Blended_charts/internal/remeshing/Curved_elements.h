// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_CURVED_ELEMENTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_CURVED_ELEMENTS_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/remeshing/Anchored_mesh.h>
#include <CGAL/Blended_charts/internal/tessellation/Face_lattice.h>

#include <array>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Gives each triangle of an `Anchored_mesh` the nodes of a curved element. They lie on the surface, and
/// along lines on its creases and borders.
class Curved_elements {
public:
  /// `flat` is `to_tessellation(mesh)`.
  Curved_elements(const Anchored_mesh& mesh, const Tessellation& flat, int order)
      : m_mesh(mesh), m_flat(flat.mesh), m_vertices(remaining_vertices(mesh.rings())), m_adjacency(flat.mesh),
        m_lattice(order),
        m_first_node(m_adjacency.number_of_sides()), m_out{{flat.mesh.points, {}, {}, flat.mesh.corners},
                                                           flat.locations,
                                                           {}} {
    auto nodes = Index(m_flat.points.size());
    for (Index side = 0; side < m_first_node.size(); ++side)
      if (m_adjacency.is_first_of_edge(side))
        m_first_node[side] = std::exchange(nodes, nodes + order - 1);
    const std::size_t inner = m_lattice.points.size() - 3 * std::size_t(order);
    m_out.locations.resize(nodes + inner * m_flat.faces.size());
    m_out.mesh.points.resize(m_out.locations.size());
    m_out.mesh.faces.resize(m_lattice.triangles.size() * m_flat.faces.size());
    parallel_for(m_first_node.size(), 256, [&](std::size_t side) {
      if (m_adjacency.is_first_of_edge(Index(side)))
        fill_edge(Index(side));
    });
    parallel_for(m_flat.faces.size(), 64,
                 [&](std::size_t t) { fill_triangle(Index(t), Index(nodes + inner * t)); });
    for (const Index face : flat.proxy_faces)
      m_out.proxy_faces.insert(m_out.proxy_faces.end(), m_lattice.triangles.size(), face);
    for (const Edge& edge : m_flat.sharp_edges)
      for (int k = 0; k < order; ++k) {
        const Index side = m_adjacency.find(m_flat.faces, edge);
        m_out.mesh.sharp_edges.push_back(make_edge(node(side, k), node(side, k + 1)));
      }
  }

  /// The triangles between the nodes, element by element in the order of `Face_lattice`. They have no
  /// `corner_locations`.
  Tessellation take() { return std::move(m_out); }

private:
  Index vertex(Index corner) const { return m_vertices[side_source(m_flat.faces, corner)]; }

  Foot foot(Index corner) const {
    return m_mesh.foot(vertex(corner), vertex(next_side(corner)), vertex(previous_side(corner)));
  }

  /// The node that is `k` steps along `side`.
  Index node(Index side, int k) const {
    if (k == 0 || k == m_lattice.n)
      return side_source(m_flat.faces, k == 0 ? side : next_side(side));
    const Index first = (std::min)(side, m_adjacency.opposite(side));
    return m_first_node[first] + (vertex(first) == vertex(side) ? k : m_lattice.n - k) - 1;
  }

  Vec3 on_chord(Index side, int k) const {
    return m_flat.point(side / 3, point_on_side(int(side % 3), double(k) / m_lattice.n));
  }

  void set(Index node, const Foot& foot) {
    m_out.locations[node] = foot.at;
    m_out.mesh.points[node] = foot.point;
  }

  Foot walk(Index corner, const Vec3& query) const {
    return Surface_walk(m_mesh.surface(), foot(corner), query, Surface_walk::precise).foot();
  }

  void fill_edge(Index side) {
    const Index a = vertex(side), b = vertex(next_side(side));
    for (int k = 1; k < m_lattice.n; ++k) {
      if (!m_mesh.rings().is_line(a, b)) {
        set(node(side, k), walk(2 * k <= m_lattice.n ? side : next_side(side), on_chord(side, k)));
        continue;
      }
      const Curve_place& from = m_mesh.place(a, b);
      const double parameter =
          m_mesh.curves().divide(from, m_mesh.place(b, a).parameter, double(k) / m_lattice.n);
      set(node(side, k), m_mesh.curves().foot({from.curve, parameter}));
    }
  }

  /// Where the inner node with these steps toward the corners lies on the patch that spans the curved sides.
  /// The flat triangle would leave it outside an element whose side bows inward.
  Vec3 between_sides(Index triangle, const std::array<int, 3>& steps) const {
    const int n = m_lattice.n;
    Vec3 point = m_flat.point(triangle, {double(steps[0]) / n, double(steps[1]) / n, double(steps[2]) / n});
    for (int c = 0; c < 3; ++c) {
      const Index side = side_of(triangle, c);
      const int i = steps[c], j = steps[next_corner(c)];
      const auto bow = [&](int k) { return m_out.mesh.points[node(side, k)] - on_chord(side, k); };
      point += (0.5 * i / (n - j)) * bow(j) + (0.5 * j / (n - i)) * bow(n - i);
    }
    return point;
  }

  void fill_triangle(Index triangle, Index next_node) {
    const int n = m_lattice.n;
    std::vector<Index> nodes(m_lattice.points.size());
    for (int c = 0; c < 3; ++c)
      for (int k = 0; k < n; ++k)
        nodes[m_lattice.on_side(c, k)] = node(side_of(triangle, c), k);
    for (int j = 1; j < n; ++j)
      for (int i = 1; i + j < n; ++i) {
        const std::array<int, 3> steps{n - i - j, i, j};
        const auto nearest = int(std::max_element(steps.begin(), steps.end()) - steps.begin());
        set(next_node, walk(side_of(triangle, nearest), between_sides(triangle, steps)));
        nodes[m_lattice.index(i, j)] = next_node++;
      }
    std::size_t t = triangle * m_lattice.triangles.size();
    for (const auto& [a, b, c] : m_lattice.triangles)
      m_out.mesh.faces[t++] = {nodes[a], nodes[b], nodes[c]};
  }

  const Anchored_mesh& m_mesh;
  const Triangles& m_flat;
  std::vector<Index> m_vertices;
  Adjacency m_adjacency;
  Face_lattice m_lattice;
  /// For the first side of each edge.
  std::vector<Index> m_first_node;
  Tessellation m_out;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_CURVED_ELEMENTS_H
