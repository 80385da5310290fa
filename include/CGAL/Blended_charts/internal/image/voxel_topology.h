// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_VOXEL_TOPOLOGY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_VOXEL_TOPOLOGY_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/image/Volume.h>

#include <array>
#include <bitset>
#include <cmath>
#include <cstdint>
#include <optional>
#include <vector>

// The object is where a volume is negative. Its voxels are joined across faces and edges, and those of the
// background across faces alone: the pair (18, 6) of digital topology, which marching cubes can follow.

namespace CGAL::Blended_charts::internal {

/// A set among the 3 x 3 x 3 voxels about one. The voxel at (i, j, k), each from 0 to 2, is bit i + 3j + 9k.
using Voxel_block = std::uint32_t;
inline constexpr Voxel_block block_centre = 1U << 13U, whole_block = (1U << 27U) - 1;

/// `set` with the voxels next to it along `axis`.
constexpr Voxel_block spread_along(Voxel_block set, int axis) {
  constexpr std::array<Voxel_block, 3> first_layer{0111111111, 0007007007, 0000000777};
  const unsigned step = axis == 0 ? 1 : axis == 1 ? 3 : 9;
  return set | ((set & ~(first_layer[axis] << 2 * step)) << step) | ((set & ~first_layer[axis]) >> step);
}

/// `set` with the voxels that are joined to it, as the object or the background joins them.
constexpr Voxel_block spread(Voxel_block set, bool is_object) {
  const Voxel_block x = spread_along(set, 0), y = spread_along(set, 1), z = spread_along(set, 2);
  return is_object ? spread_along(x, 1) | spread_along(y, 2) | spread_along(z, 0) : x | y | z;
}

/// The separate pieces of `side` that the centre of a block would join: G. Bertrand's topological number.
struct Local_pieces {
  /// The lowest bit of each piece.
  std::array<Voxel_block, 8> voxels{};
  std::size_t size = 0;

  Local_pieces(Voxel_block side, bool is_object) {
    side &= whole_block & ~block_centre;
    Voxel_block reached = block_centre;
    for (int step = 0; step < (is_object ? 2 : 3); ++step)
      reached = spread(reached, is_object) & side;
    while (reached != 0) {
      Voxel_block piece = voxels[size++] = reached & (~reached + 1);
      for (Voxel_block before = 0; piece != before;) {
        before = piece;
        piece = spread(piece, is_object) & reached;
      }
      reached &= ~piece;
    }
  }
};

/// The blocks of a volume's voxels, other than its outermost.
class Block_reader {
public:
  explicit Block_reader(const Volume& volume) : m_volume(volume) {
    for (std::size_t bit = 0; bit < m_offsets.size(); ++bit)
      m_offsets[bit] = bit % 3 + bit / 3 % 3 * volume.stride(1) + bit / 9 * volume.stride(2);
  }

  /// The voxels about `centre` that are of the object, or of the background.
  Voxel_block side(std::size_t centre, bool is_object) const {
    const float* first = &m_volume.values[centre - m_offsets[13]];
    Voxel_block block = 0;
    for (unsigned bit = 0; bit < m_offsets.size(); ++bit)
      block |= Voxel_block((first[m_offsets[bit]] < 0) == is_object) << bit;
    return block;
  }

  /// The voxel that the one bit of `single` stands for.
  Index voxel(std::size_t centre, Voxel_block single) const {
    return Index(centre - m_offsets[13] + m_offsets[std::bitset<27>(single - 1).count()]);
  }

  /// Whether `centre` can change sides with no change of topology.
  bool is_simple(std::size_t centre) const {
    const Voxel_block object = side(centre, true);
    return Local_pieces(object, true).size == 1 && Local_pieces(~object, false).size == 1;
  }

private:
  const Volume& m_volume;
  std::array<std::size_t, 27> m_offsets{};
};

/// The connected regions of the object, of the background, or of both. Other voxels stay alone.
inline Union_find connected_voxels(const Volume& volume, std::optional<bool> only_object = {}) {
  Union_find regions(volume.values.size());
  const auto is_object = [&](std::size_t voxel) { return volume.values[voxel] < 0; };
  const std::size_t length = volume.size[0];
  for (std::size_t row = 0; row < volume.values.size(); row += length)
    for (int axis = 0; axis < 3; ++axis) {
      if (axis > 0 && volume.coordinate(row, axis) == 0)
        continue;
      const std::size_t step = volume.stride(axis), first = axis == 0 ? row + 1 : row;
      for (std::size_t voxel = first; voxel < row + length; ++voxel) {
        const bool side = is_object(voxel);
        // Where two rows run side by side, their first pair joins them.
        if (is_object(voxel - step) == side && only_object.value_or(side) == side &&
            (axis == 0 || voxel == row || is_object(voxel - 1) != side ||
             is_object(voxel - step - 1) != side))
          regions.unite(Index(voxel), Index(voxel - step));
      }
    }
  if (only_object.value_or(true))
    volume.for_each_saddle(
        [&](std::size_t a, std::size_t b, std::size_t, std::size_t) { regions.unite(Index(a), Index(b)); });
  return regions;
}

/// The Euler characteristic of the background.
inline long background_euler_characteristic(const Volume& volume) {
  // What a voxel adds, with the edges, squares and cube that begin at it, by the background among their
  // corners.
  std::array<int, 256> share{};
  for (unsigned corners = 0; corners < share.size(); ++corners) {
    const auto has = [&](unsigned all) { return int((corners & all) == all); };
    // Six corners that ring two opposite voxels of the object hold a disc, which parts the two.
    const bool is_ring = corners == 0x7e || corners == 0xbd || corners == 0xdb || corners == 0xe7;
    share[corners] = has(0x01) - has(0x03) - has(0x05) - has(0x11) + has(0x0f) + has(0x33) + has(0x55) -
                     has(0xff) + int(is_ring);
  }
  const auto [nx, ny, nz] = volume.size;
  long euler = 0;
  for (std::size_t k = 0; k < nz; ++k)
    for (std::size_t j = 0; j < ny; ++j) {
      const float* row = &volume.values[nx * (j + ny * k)];
      const bool has_y = j + 1 < ny, has_z = k + 1 < nz;
      unsigned corners = 0;
      for (std::size_t i = nx; i-- > 0;) {
        corners = (corners & 0x55U) << 1U | unsigned(row[i] >= 0) |
                  unsigned(has_y && row[i + nx] >= 0) << 2U | unsigned(has_z && row[i + nx * ny] >= 0) << 4U |
                  unsigned(has_y && has_z && row[i + nx + nx * ny] >= 0) << 6U;
        euler += share[corners];
      }
    }
  return euler;
}

/// The independent loops of the background, which for a closed surface is its genus.
inline std::size_t count_handles(const Volume& volume) {
  Union_find regions = connected_voxels(volume);
  std::vector<bool> is_outermost(volume.values.size());
  volume.for_each_outermost([&](std::size_t voxel) { is_outermost[regions.root(Index(voxel))] = true; });
  long pieces_and_hollows = 0;
  for (Index voxel = 0; voxel < volume.values.size(); ++voxel)
    pieces_and_hollows += regions.root(voxel) == voxel && (volume.values[voxel] >= 0 || !is_outermost[voxel]);
  return std::size_t(pieces_and_hollows - background_euler_characteristic(volume));
}

/// Tilts each saddle between four voxels toward the object, so that a contour joins what the voxels do.
inline void join_across_saddles(Volume& volume) {
  // The least ratio of the object's product to the background's. Nearer to one, the neck is thinner.
  constexpr double dominance = 3;
  std::vector<float>& v = volume.values;
  volume.for_each_saddle([&](std::size_t a, std::size_t b, std::size_t c, std::size_t d) {
    const auto factor = float(std::pow(dominance * (double(v[c]) * v[d]) / (double(v[a]) * v[b]), 0.25));
    if (factor > 1) {
      v[a] *= factor;
      v[b] *= factor;
      v[c] /= factor;
      v[d] /= factor;
    }
  });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_VOXEL_TOPOLOGY_H
