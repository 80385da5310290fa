// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SCANNED_PART_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SCANNED_PART_H

#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/vertex_normals.h>
#include <CGAL/Blended_charts/internal/regions/Marks.h>
#include <CGAL/Blended_charts/internal/regions/guess_primitives.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A dense mesh of unit size, with the measurements that lie nearest to each vertex. The mesh tells what
/// hangs together, and the measurements where the surface is.
class Scanned_part {
public:
  /// `sites` has the vertex of each of `points`, whose errors have the standard deviation `noise`. `mesh`
  /// must outlive this.
  Scanned_part(const Triangles& mesh, const Adjacency& adjacency, const std::vector<Vec3>& points,
               const std::vector<Index>& sites, double noise)
      : m_mesh(mesh), m_normals(vertex_normals(mesh)), m_noise(noise),
        m_first_point(size() + 1, 0), m_first_neighbor{0}, m_points(points.size()) {
    for (const Index site : sites)
      ++m_first_point[site + 1];
    std::partial_sum(m_first_point.begin(), m_first_point.end(), m_first_point.begin());
    std::vector<Index> next = m_first_point;
    for (std::size_t i = 0; i < points.size(); ++i)
      m_points[next[sites[i]]++] = points[i];
    for (Index v = 0; v < size(); ++v) {
      for (const Index corner : adjacency.corners(v)) {
        m_neighbors.push_back(side_target(mesh.faces, corner));
        if (adjacency.is_border(previous_side(corner)))
          m_neighbors.push_back(side_source(mesh.faces, previous_side(corner)));
      }
      m_first_neighbor.push_back(Index(m_neighbors.size()));
      m_means.push_back(this->points(v).empty() ? mesh.points[v] : centroid_of(this->points(v)));
    }
  }

  Index size() const { return Index(m_mesh.points.size()); }
  double noise() const { return m_noise; }
  const Vec3& point(Index v) const { return m_mesh.points[v]; }
  const Vec3& normal(Index v) const { return m_normals[v]; }

  Span<const Index> neighbors(Index v) const {
    return {m_neighbors.data() + m_first_neighbor[v], m_first_neighbor[v + 1] - m_first_neighbor[v]};
  }
  Span<const Vec3> points(Index v) const {
    return {m_points.data() + m_first_point[v], m_first_point[v + 1] - m_first_point[v]};
  }

  /// The points of `vertices`, or an even choice of about `most` of them.
  std::vector<Vec3> points(Span<const Index> vertices, std::size_t most) const {
    std::size_t all = 0, seen = 0;
    for (const Index v : vertices)
      all += points(v).size();
    std::vector<Vec3> chosen;
    for (const Index v : vertices)
      for (const Vec3& point : points(v))
        if (++seen * most > chosen.size() * all)
          chosen.push_back(point);
    return chosen;
  }

  /// How far the measurements of `v` lie from `primitive`, in standard deviations of their mean; and the
  /// cosine between the normals.
  std::pair<double, double> misfit(Index v, const Primitive& primitive) const {
    // The mean of many points is no better than the shape of a real part.
    constexpr std::size_t most_points = 4;
    const auto [distance, normal] = primitive.foot(m_means[v]);
    const auto count = double(std::clamp<std::size_t>(points(v).size(), 1, most_points));
    return {std::abs(distance) * std::sqrt(count) / m_noise, dot(normal, m_normals[v])};
  }

  /// `start` and the vertices that steps to those which `admit` lead to, the nearest first, up to `most`.
  template <class Admit>
  std::vector<Index> flood(std::vector<Index> start, Marks& marks, const Admit& admit,
                           std::size_t most = no_index) const {
    marks.clear();
    for (const Index v : start)
      marks.insert(v);
    for (std::size_t i = 0; i < start.size() && start.size() < most; ++i)
      for (const Index next : neighbors(start[i]))
        if (marks.insert(next) && admit(next))
          start.push_back(next);
    return start;
  }

private:
  const Triangles& m_mesh;
  std::vector<Vec3> m_normals, m_means;
  double m_noise;
  std::vector<Index> m_first_point, m_first_neighbor, m_neighbors;
  std::vector<Vec3> m_points;
};

/// The primitives of a scanned part, and that of each vertex, or `no_index`.
struct Vertex_labels {
  std::vector<std::vector<Index>> members() const {
    std::vector<std::vector<Index>> vertices(primitives.size());
    for (Index v = 0; v < of_vertex.size(); ++v)
      if (of_vertex[v] != no_index)
        vertices[of_vertex[v]].push_back(v);
    return vertices;
  }

  std::vector<Primitive> primitives;
  std::vector<Index> of_vertex;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SCANNED_PART_H
