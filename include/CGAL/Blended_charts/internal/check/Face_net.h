// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_FACE_NET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_FACE_NET_H

#include <CGAL/Blended_charts/internal/lanes/dense_kernels.h>
#include <CGAL/Blended_charts/internal/mesh/Adjacency.h>
#include <CGAL/Blended_charts/internal/mesh/piercing.h>
#include <CGAL/Blended_charts/internal/numerics/morton_order.h>
#include <CGAL/Blended_charts/internal/tessellation/Lattice_basis.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A triangle within a face, by the barycentric coordinates of its corners.
struct Window {
  std::array<Barycentric, 3> corners{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

  Barycentric operator()(const Barycentric& b) const {
    Barycentric sum{};
    for (int c = 0; c < 3; ++c)
      for (int k = 0; k < 3; ++k)
        sum[k] += b[c] * corners[c][k];
    return sum;
  }

  /// A window that is a quarter as wide, and lies within this one, about its point `b`.
  Window zoomed(const Barycentric& b) const {
    constexpr double width = 0.25;
    Barycentric low{};
    for (int k = 0; k < 3; ++k)
      low[k] = (std::max)(b[k] - width / 3, 0.0);
    const double scale = (1 - width) / (low[0] + low[1] + low[2]);
    Window inner;
    for (int c = 0; c < 3; ++c) {
      Barycentric corner{scale * low[0], scale * low[1], scale * low[2]};
      corner[c] += width;
      inner.corners[c] = (*this)(corner);
    }
    return inner;
  }
};

/// The triangles of a lattice on one face of a surface, or on a window in it, and what their normals tell.
struct Face_net {
  const Face_lattice* lattice = nullptr;
  std::vector<Vec3> points;
  /// For each triangle its unit normal, and about how far the surface is from it.
  std::vector<std::array<float, 3>> normals;
  std::vector<float> sags;
  double greatest_sag = 0;
  Box box;
  /// The unit mean of the normals.
  Vec3 axis;
  /// The least cosine between the normals of neighbouring triangles, and where that is. A triangle with no
  /// area counts as turned back.
  double flatness = 1;
  Vec3 sharpest;
  /// The least share of its area vector that a triangle finds again in a neighbour. Near one, the derivatives
  /// change so slowly that no fold can hide within a triangle.
  double regularity = 1;
  Index least_regular = 0;

  Triangle triangle(std::size_t t) const {
    const Face& corners = lattice->triangles[t];
    return {points[corners[0]], points[corners[1]], points[corners[2]]};
  }

  Vec3 normal(std::size_t t) const { return {normals[t][0], normals[t][1], normals[t][2]}; }
};

/// Makes the nets of one size.
class Net_maker {
public:
  Net_maker(const Chart_model& model, int segments) : m_basis(model, segments), m_lattice(segments) {
    // Any run of the triangles should be a compact piece of the face.
    m_lattice.triangles = in_morton_order(m_lattice.triangles, [&](const Face& triangle) {
      Box box;
      for (const Index point : triangle)
        box.add({m_lattice.points[point][1], m_lattice.points[point][2], 0});
      return box.centre();
    });
    const Face_lattice& lattice = m_lattice;
    const Adjacency adjacency(lattice.triangles, lattice.points.size());
    for (Index side = 0; side < adjacency.number_of_sides(); ++side)
      if (const Index other = adjacency.opposite(side); other < side)
        m_joints.push_back({side / 3, other / 3, side_source(lattice.triangles, side),
                            side_source(lattice.triangles, previous_side(other))});
    for (int c = 0; c < 3; ++c)
      for (int k = 0; k < segments; ++k)
        m_rim[c].push_back(
            adjacency.find(lattice.triangles, {lattice.on_side(c, k), lattice.on_side(c, k + 1)}) / 3);
  }

  /// The triangles along the side from corner `c` to the next.
  const std::vector<Index>& rim(int c) const { return m_rim[c]; }

  /// The net on `face`, with its points taken from `origin` and multiplied by `scale`.
  void make(const Surface_core& surface, Index face, const Vec3& origin, double scale, Face_net& net) const {
    m_basis.evaluate(surface, face, origin, net.points);
    describe(scale, net);
  }

  Face_net make(const Surface_core& surface, Index face, const Window& window, const Vec3& origin,
                double scale) const {
    Face_net net;
    for (const Barycentric& b : m_basis.lattice().points)
      net.points.push_back(evaluate_point(surface, {face, window(b)}) - origin);
    describe(scale, net);
    return net;
  }

private:
  /// Two neighbouring triangles, a point that they share, and the one that only the second has.
  struct Joint {
    Index first, second, shared, apex;
  };

  /// The area vector of a triangle, and the inverse of its length.
  using Area = std::pair<Vec3, double>;

  void describe(double scale, Face_net& net) const {
    net.lattice = &m_lattice;
    const std::size_t size = m_lattice.triangles.size();
    net.normals.resize(size);
    net.sags.assign(size, 0);
    thread_local std::vector<Area> areas;
    areas.resize(size);
    vectorized([&, scratch = areas.data()] {
      describe_triangles(scale, net, scratch);
      describe_joints(scratch, net);
    });
  }

  static void describe_triangles(double scale, Face_net& net, Area* areas) {
    Box box;
    for (Vec3& point : net.points)
      box.add(point = scale * point);
    net.box = box;
    const std::size_t size = net.normals.size();

    Vec3 sum;
    for (std::size_t t = 0; t < size; ++t) {
      // A copy of the triangle would go through the stack, and make this loop several times as slow.
      const Face& corners = net.lattice->triangles[t];
      const Vec3& origin = net.points[corners[0]];
      const Vec3 area = cross(net.points[corners[1]] - origin, net.points[corners[2]] - origin);
      const double length = norm(area), inverse = length > 0 ? 1 / length : 0;
      areas[t] = {area, inverse};
      net.normals[t] = {float(inverse * area.x), float(inverse * area.y), float(inverse * area.z)};
      sum += inverse * area;
    }
    net.axis = normalized(sum);
  }

  void describe_joints(const Area* areas, Face_net& net) const {
    double flatness = 1, regularity = 1;
    float greatest_sag = 0;
    for (const Joint& joint : m_joints) {
      const auto& [first, of_first] = areas[joint.first];
      const auto& [second, of_second] = areas[joint.second];
      const double product = dot(first, second), of_larger = (std::min)(of_first, of_second);
      if (const double cosine = of_larger > 0 ? product * of_first * of_second : -1; cosine < flatness) {
        flatness = cosine;
        net.sharpest = net.points[joint.shared];
      }
      if (const double share = product * of_larger * of_larger; share < regularity) {
        regularity = share;
        net.least_regular = joint.shared;
      }
      // A sixth of the height of one's corner over the plane of the other.
      const auto sag = float(std::abs(dot(first, net.points[joint.apex] - net.points[joint.shared])) *
                             of_larger * (1.0 / 6));
      net.sags[joint.first] = (std::max)(net.sags[joint.first], sag);
      net.sags[joint.second] = (std::max)(net.sags[joint.second], sag);
      greatest_sag = (std::max)(greatest_sag, sag);
    }
    net.flatness = flatness;
    net.regularity = regularity;
    net.greatest_sag = greatest_sag;
  }

  Lattice_basis m_basis;
  Face_lattice m_lattice;
  std::vector<Joint> m_joints;
  std::array<std::vector<Index>, 3> m_rim;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_FACE_NET_H
