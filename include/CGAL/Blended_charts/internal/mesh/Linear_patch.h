// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_LINEAR_PATCH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_LINEAR_PATCH_H

#include <CGAL/Blended_charts/internal/mesh/Sector.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <algorithm>
#include <array>
#include <complex>

namespace CGAL::Blended_charts::internal {

/// A linear patch that follows the flat faces of a sector. A chart gives all its faces one angle and all its
/// edges one length, so the more they differ from that, the sooner a surface over them folds.
struct Linear_patch {
  /// The images of the chart's axes.
  std::array<Vec3, 2> axes{};
  /// The length in the chart of the shortest edge.
  double reach = 1;
  /// About one for each edge that is 35 degrees from where the chart has it, for each face that is tilted by
  /// 60 degrees, and for edges whose lengths in the chart differ fivefold. It rises steeply beyond.
  double distortion = infinity;
};

/// Fits linear patches to one sector.
class Linear_patch_fitter {
public:
  explicit Linear_patch_fitter(const Sector& sector) : m_spokes(sector.spokes), m_faces(m_spokes.size() - 1) {
    const std::complex<double> turn =
        std::polar(1.0, sector.quarters * pi / 2 / static_cast<double>(m_faces));
    Vec3 direction{1, 0, 0};
    for (std::size_t k = 0; k <= m_faces; ++k) {
      m_directions.push_back(direction);
      direction = {direction.x * turn.real() - direction.y * turn.imag(),
                   direction.x * turn.imag() + direction.y * turn.real(), 0};
      if (k < m_faces)
        m_normals.push_back(normalized(cross(m_spokes[k], m_spokes[k + 1])));
    }
  }

  /// The patch with these axes.
  Linear_patch patch(const Vec3& first, const Vec3& second) {
    const Vec3 product = cross(first, second);
    const double area = norm(product);
    constexpr double singular = 1e4;
    if (!(area > 0))
      return {{first, second}, 1, singular};
    const Vec3 normal = (1 / area) * product;
    m_duals = {(1 / area) * cross(second, normal), (1 / area) * cross(normal, first)};
    double distortion = 0, shortest = infinity, longest = 0;
    for (std::size_t k = 0; k <= m_faces; ++k) {
      const Vec3 edge = in_chart(m_spokes[k]);
      const double length = (std::max)(norm(edge), 1e-12);
      shortest = (std::min)(shortest, length);
      longest = (std::max)(longest, length);
      distortion += squared((1 - dot(edge, m_directions[k]) / length) / 0.18);
    }
    for (const Vec3& face : m_normals)
      distortion += squared(squared((1 - dot(face, normal)) / 0.5));
    return {{first, second}, shortest, distortion + squared(squared(std::log(longest / shortest) / 1.6))};
  }

  /// The best patch of a half plane whose first axis is given.
  Linear_patch half_plane(const Vec3& first) {
    const Vec3 across = norm(first) * normalized(cross(central_normal(), first));
    return improved(patch(first, across), normalized(cross(first, across)), 1);
  }

  Linear_patch full_ring() {
    const Vec3 normal = central_normal();
    Vec3 first;
    for (std::size_t k = 0; k < m_faces; ++k) {
      const Vec3 flat = normalized(m_spokes[k] - dot(m_spokes[k], normal) * normal);
      first += m_directions[k].x * flat - m_directions[k].y * cross(normal, flat);
    }
    return improved(patch(first, cross(normal, first)), normal, 0);
  }

private:
  Vec3 in_chart(const Vec3& v) const { return {dot(m_duals[0], v), dot(m_duals[1], v), 0}; }

  /// The unit vector that is least far from all the faces' normals, by Gilbert's algorithm.
  Vec3 central_normal() const {
    constexpr int steps = 12;
    Vec3 nearest;
    for (const Vec3& normal : m_normals)
      nearest += (1 / static_cast<double>(m_faces)) * normal;
    const auto is_farther = [&](const Vec3& a, const Vec3& b) { return dot(a, nearest) < dot(b, nearest); };
    for (int step = 0; step < steps; ++step) {
      const Vec3 way = *std::min_element(m_normals.begin(), m_normals.end(), is_farther) - nearest;
      if (!(dot(way, nearest) < -0.05 * squared_norm(nearest)))
        break;
      nearest += (std::min)(1.0, -dot(way, nearest) / squared_norm(way)) * way;
    }
    return nearest != Vec3{} ? normalized(nearest) : any_orthogonal(m_spokes[0]);
  }

  /// Least squares for the axes from `first_free` on. Each edge is scaled to the length one in the chart, so
  /// that a ring that is merely stretched comes to fit exactly.
  Linear_patch improved(Linear_patch best, const Vec3& normal, int first_free) {
    constexpr int rounds = 4;
    constexpr double negligible = 0.1;
    std::array<Vec3, 2> axes = best.axes;
    for (int round = 0; round < rounds && m_faces > 1 && best.distortion > negligible; ++round) {
      std::array<Vec3, 2> sums{};
      std::array<double, 2> squares{};
      for (std::size_t k = 0; k < m_faces; ++k) {
        const Vec3 flat = m_spokes[k] - dot(m_spokes[k], normal) * normal;
        const double inverse = 1 / (std::max)(norm(in_chart(flat)), 1e-12);
        for (int axis = first_free; axis < 2; ++axis) {
          sums[axis] += m_directions[k][axis] * inverse * flat;
          squares[axis] += squared(m_directions[k][axis]);
        }
      }
      for (int axis = first_free; axis < 2; ++axis)
        axes[axis] = sums[axis] / squares[axis];
      if (const Linear_patch next = patch(axes[0], axes[1]); next.distortion < best.distortion)
        best = next;
    }
    return best;
  }

  const boost::container::small_vector<Vec3, 10>& m_spokes;
  std::size_t m_faces;
  boost::container::small_vector<Vec3, 10> m_directions, m_normals;
  std::array<Vec3, 2> m_duals{};
};

using Linear_patches = boost::container::small_vector<Linear_patch, 4>;

inline double total_distortion(const Linear_patches& patches) {
  double sum = 0;
  for (const Linear_patch& patch : patches)
    sum += patch.distortion;
  return sum;
}

/// Patches for the sectors of one vertex, which agree on the tangents of its creases. The length of a tangent
/// is that of its edge to the power `power`.
inline Linear_patches linear_patches(const Sectors& sectors, double power) {
  const auto tangent = [&](const Vec3& edge) {
    for (const Sector& sector : sectors)
      if (sector.quarters == 2 && sector.has_edge(edge)) {
        const Vec3& other = edge == sector.spokes.front() ? sector.spokes.back() : sector.spokes.front();
        return std::pow(norm(edge) * norm(other), power / 2) *
               normalized(normalized(edge) - normalized(other));
      }
    return std::pow(norm(edge), power - 1) * edge;
  };
  Linear_patches patches;
  for (const Sector& sector : sectors) {
    Linear_patch_fitter fitter(sector);
    patches.push_back(sector.quarters == 4 ? fitter.full_ring()
                      : sector.quarters == 2
                          ? fitter.half_plane(tangent(sector.spokes.front()))
                          : fitter.patch(tangent(sector.spokes.front()),
                                         (2 - sector.quarters) * tangent(sector.spokes.back())));
  }
  return patches;
}

/// The same with the least distortion. The spokes should be about one long.
inline Linear_patches linear_patches(const Sectors& sectors) {
  Linear_patches best = linear_patches(sectors, 1);
  if (total_distortion(best) > 1 && std::any_of(sectors.begin(), sectors.end(), [](const Sector& sector) {
        return sector.quarters % 2 == 1;
      }))
    for (const double power : {0.5, 0.0})
      if (Linear_patches other = linear_patches(sectors, power);
          total_distortion(other) < total_distortion(best))
        best = std::move(other);
  return best;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_LINEAR_PATCH_H
