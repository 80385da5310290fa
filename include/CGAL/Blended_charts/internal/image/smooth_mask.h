// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_SMOOTH_MASK_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_SMOOTH_MASK_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/image/Volume.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Turns a mask into the smoothest function with the same sign at each voxel, after V. Lempitsky's "Surface
/// extraction from binary volumes with higher-order smoothness". Unlike a blur, that removes the staircase
/// without eating thin parts. Squared second differences are minimised in a band round the boundary.
class Mask_smoother {
public:
  /// Only the signs of `volume` count. `spacing` is the size of a voxel: smoothness is measured in space, or
  /// thick slices would stay as terraces.
  Mask_smoother(Volume& volume, const Vec3& spacing) : m_volume(volume) {
    for (int axis = 0; axis < 3; ++axis)
      m_spacing[axis] =
          float((std::min)(spacing[axis] / (std::min)({spacing.x, spacing.y, spacing.z}), thickest_slice));
    find_band();
    find_neighbors_and_margins();
  }

  /// Projected gradient descent with Nesterov's momentum.
  void run() {
    std::array<float, 3> weights{};
    for (int axis = 0; axis < 3; ++axis)
      weights[axis] = std::pow(m_spacing[axis], -4.0F);
    // The inverse of the largest eigenvalue.
    const float step = 1 / (16 * (weights[0] + weights[1] + weights[2]));

    std::vector<float> present = signed_distances();
    std::vector<float> ahead = present;
    std::vector<std::array<float, 3>> bends(m_band.size() + 1); // the last stands for missing neighbours
    const auto missing = Index(m_band.size());

    const auto iterations =
        int(std::clamp(most_updates / double(m_band.size() + 1), fewest_iterations, most_iterations));
    for (int iteration = 0; iteration < iterations; ++iteration) {
      parallel_for(m_band.size(), grain, [&](std::size_t b) {
        for (int axis = 0; axis < 3; ++axis)
          if (const auto [before, after] = m_band[b].neighbors[axis]; before != missing && after != missing)
            bends[b][axis] = weights[axis] * (ahead[before] - 2 * ahead[b] + ahead[after]);
      });
      const float momentum = float(iteration) / float(iteration + 3);
      parallel_for(m_band.size(), grain, [&](std::size_t b) {
        float slope = 0;
        for (int axis = 0; axis < 3; ++axis)
          slope += bends[m_band[b].neighbors[axis][0]][axis] - 2 * bends[b][axis] +
                   bends[m_band[b].neighbors[axis][1]][axis];
        const float free = ahead[b] - step * slope, margin = m_band[b].margin;
        const float next = margin < 0 ? (std::min)(free, margin) : (std::max)(free, margin);
        ahead[b] = next + momentum * (next - present[b]);
        present[b] = next;
      });
    }
    for (std::size_t b = 0; b < m_band.size(); ++b)
      m_volume.values[m_band[b].voxel] = present[b];
  }

private:
  struct Member {
    Index voxel;
    /// The value must stay at least this far from zero, on this side.
    float margin = 0;
    std::array<std::array<Index, 2>, 3> neighbors{};
  };

  /// The layers of voxels on each side of the boundary. With fewer, the free rim of the band shows through.
  static constexpr int layers = 6;
  static constexpr float beyond_band = layers + 0.5F;
  /// The terraces that vanish grow with the square root of the iterations. A large band gets fewer, to stay
  /// within some seconds: the faces of a fit then span many terraces.
  static constexpr double most_iterations = 160, fewest_iterations = 30, most_updates = 2e8;
  /// Voxels count as no longer than this many times their width, which keeps the values in range.
  static constexpr double thickest_slice = 16;
  /// The margins next to the boundary. More stops convex parts from shrinking, and brings back the steps.
  /// Parts one voxel thick need the larger on both sides to keep their thickness.
  static constexpr float small_margin = 0.06F, thin_margin = 0.25F;
  /// The margin of each further layer, which keeps the function from flattening.
  static constexpr float margin_per_layer = 0.8F;
  static constexpr std::size_t grain = 8192;

  /// Gives each voxel its distance to the boundary in steps between voxels.
  void find_band() {
    std::vector<float>& values = m_volume.values;
    for (float& value : values)
      value = value < 0 ? -beyond_band : beyond_band;
    const auto reach = [&](std::size_t voxel, float distance) {
      if (std::abs(values[voxel]) == beyond_band && distance < beyond_band) {
        values[voxel] = std::copysign(distance, values[voxel]);
        m_band.push_back({Index(voxel)});
      }
    };
    m_volume.for_each_pair([&](std::size_t a, std::size_t b, int) {
      if ((values[a] < 0) != (values[b] < 0)) {
        reach(a, 0.5F);
        reach(b, 0.5F);
      }
    });
    for (std::size_t b = 0; b < m_band.size(); ++b) {
      const Index voxel = m_band[b].voxel;
      m_volume.for_each_neighbor(voxel, [&](std::size_t next) { reach(next, std::abs(values[voxel]) + 1); });
    }
    std::sort(m_band.begin(), m_band.end(),
              [](const Member& a, const Member& b) { return a.voxel < b.voxel; });
  }

  /// Whether `voxel` has the other side before and behind it along some axis.
  bool is_thin(std::size_t voxel) const {
    const auto is_across = [&](std::size_t other) {
      return (m_volume.values[other] < 0) != (m_volume.values[voxel] < 0);
    };
    int thin_axes = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const std::size_t i = m_volume.coordinate(voxel, axis), stride = m_volume.stride(axis);
      thin_axes +=
          i > 0 && i + 1 < m_volume.size[axis] && is_across(voxel - stride) && is_across(voxel + stride);
    }
    // A lone voxel on top of a thick part is not.
    bool is_backed = false;
    m_volume.for_each_neighbor(voxel, [&](std::size_t next) {
      is_backed = is_backed || m_volume.values[next] / m_volume.values[voxel] > 1;
    });
    return thin_axes > 0 && !is_backed;
  }

  void find_neighbors_and_margins() {
    const auto count = Index(m_band.size());
    for (Member& member : m_band) {
      const float value = m_volume.values[member.voxel], depth = std::abs(value) - 0.5F;
      bool is_at_thin_part = false;
      if (depth == 0) {
        is_at_thin_part = is_thin(member.voxel);
        m_volume.for_each_neighbor(
            member.voxel, [&](std::size_t next) { is_at_thin_part = is_at_thin_part || is_thin(next); });
      }
      member.margin = std::copysign(
          (std::max)(margin_per_layer * depth, is_at_thin_part ? thin_margin : small_margin), value);
      member.neighbors.fill({count, count});
    }
    for (int axis = 0; axis < 3; ++axis)
      for (Index b = 0, after = 0; b < count; ++b) {
        const std::size_t wanted = m_band[b].voxel + m_volume.stride(axis);
        while (after < count && m_band[after].voxel < wanted)
          ++after;
        if (after < count && m_band[after].voxel == wanted && m_volume.coordinate(wanted, axis) != 0) {
          m_band[b].neighbors[axis][1] = after;
          m_band[after].neighbors[axis][0] = b;
        }
      }
  }

  /// The length of the shortest path along the axes from each member to the boundary. The descent is too
  /// short to mend long waves, so they must be about right in this start.
  std::vector<float> signed_distances() const {
    const std::size_t count = m_band.size();
    std::vector<float> distances(count, (std::numeric_limits<float>::max)());
    for (int sweep = 0; sweep < layers; ++sweep)
      for (std::size_t i = 0; i < count; ++i) {
        const std::size_t b = sweep % 2 == 0 ? i : count - 1 - i;
        for (int axis = 0; axis < 3; ++axis)
          for (const Index next : m_band[b].neighbors[axis])
            if (next < count)
              distances[b] = (std::min)(distances[b], m_band[next].margin * m_band[b].margin < 0
                                                          ? m_spacing[axis] / 2
                                                          : distances[next] + m_spacing[axis]);
      }
    for (std::size_t b = 0; b < count; ++b)
      distances[b] = std::copysign(distances[b], m_band[b].margin);
    return distances;
  }

  Volume& m_volume;
  std::array<float, 3> m_spacing{};
  std::vector<Member> m_band;
};

inline void smooth_mask(Volume& volume, const Vec3& spacing) {
  Mask_smoother(volume, spacing).run();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_SMOOTH_MASK_H
