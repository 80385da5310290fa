// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CLOSE_HANDLES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CLOSE_HANDLES_H

#include <CGAL/Blended_charts/internal/image/reduce_noise.h>
#include <CGAL/Blended_charts/internal/image/voxel_topology.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Plugs the narrow tunnels of an object and cuts its narrow bridges. The narrow voxels of one side are taken
/// away and put back, the widest first, except those that would close a loop. Unlike a blur or a
/// morphological opening, that leaves thin walls and branches as they are, and never splits a part.
class Handle_closer {
public:
  explicit Handle_closer(Volume& volume) : m_volume(volume), m_blocks(volume), m_step(volume.typical_step()) {
    Volume share = volume;
    for (float& value : share.values)
      value = value < 0 ? 1 : 0;
    blur(share);
    blur(share);
    volume.for_each_outermost(
        [&](std::size_t voxel) { share.values[voxel] = volume.values[voxel] < 0 ? 1 : 0; });
    for (Index voxel = 0; voxel < share.values.size(); ++voxel) {
      const bool is_object = volume.values[voxel] < 0;
      if (const float width = is_object ? share.values[voxel] : 1 - share.values[voxel]; width < widest)
        m_narrow.push_back({voxel, width, is_object});
    }
    std::stable_sort(m_narrow.begin(), m_narrow.end(),
                     [](const Narrow& a, const Narrow& b) { return a.width > b.width; });
  }

  /// A loop can be broken on either side. Going by rising width breaks it where that changes least.
  void run() && {
    for (const float width : {0.3F, 0.45F, widest})
      for (const bool is_object : {false, true})
        break_loops(is_object, width);
    widen_changes();
    blend_changes_in();
  }

private:
  struct Narrow {
    Index voxel;
    /// The share of its own side about it, with Gaussian weights: 0.14 in a rod of one voxel, 0.39 in one of
    /// two by two, and 0.69 beside a flat wall.
    float width;
    /// Its side in the image.
    bool is_object;
  };

  /// More closes wider handles, with plugs that are easier to see.
  static constexpr float widest = 0.6F;

  bool has_changed(const Narrow& narrow) const {
    return (m_volume.values[narrow.voxel] < 0) != narrow.is_object;
  }
  void flip(Index voxel) { m_volume.values[voxel] = -m_volume.values[voxel]; }

  void break_loops(bool is_object, float width) {
    std::vector<Index> taken;
    for (const Narrow& narrow : m_narrow)
      if (narrow.is_object == is_object && narrow.width < width && !has_changed(narrow))
        flip(taken.emplace_back(narrow.voxel));
    if (taken.empty())
      return;
    Union_find regions = connected_voxels(m_volume, is_object);
    for (std::size_t before = 0; taken.size() != before;) {
      before = taken.size();
      std::vector<Index> refused;
      for (const Index voxel : taken)
        if (!put_back(voxel, is_object, regions))
          refused.push_back(voxel);
      taken.swap(refused);
    }
  }

  /// Fails if `voxel` would join pieces that are joined elsewhere.
  bool put_back(Index voxel, bool is_object, Union_find& regions) {
    const Local_pieces pieces(m_blocks.side(voxel, is_object), is_object);
    std::array<Index, 8> roots{};
    for (std::size_t i = 0; i < pieces.size; ++i) {
      roots[i] = regions.root(m_blocks.voxel(voxel, pieces.voxels[i]));
      if (std::count(roots.begin(), roots.begin() + i, roots[i]) > 0)
        return false;
    }
    for (std::size_t i = 0; i < pieces.size; ++i)
      regions.unite(voxel, roots[i]);
    flip(voxel);
    return true;
  }

  /// A plug or a cut one voxel thick would leave two sheets that nearly touch.
  void widen_changes() {
    std::vector<bool> is_beside(m_volume.values.size());
    for (const Narrow& narrow : m_narrow)
      if (has_changed(narrow))
        m_volume.for_each_neighbor(narrow.voxel, [&](std::size_t next) {
          is_beside[next] = is_beside[next] || (m_volume.values[next] < 0) == narrow.is_object;
        });
    for (auto narrow = m_narrow.rbegin(); narrow != m_narrow.rend(); ++narrow)
      if (is_beside[narrow->voxel] && !has_changed(*narrow) && m_blocks.is_simple(narrow->voxel))
        flip(narrow->voxel);
  }

  /// Moves each changed value to the mean of its neighbours, as far as its side allows.
  void blend_changes_in() {
    constexpr int sweeps = 3;
    for (int sweep = 0; sweep < sweeps; ++sweep)
      for (const Narrow& narrow : m_narrow)
        if (has_changed(narrow)) {
          float mean = 0;
          m_volume.for_each_neighbor(narrow.voxel,
                                     [&](std::size_t next) { mean += m_volume.values[next] / 6; });
          m_volume.values[narrow.voxel] =
              narrow.is_object ? (std::max)(mean, m_step / 2) : (std::min)(mean, -m_step / 2);
        }
  }

  Volume& m_volume;
  Block_reader m_blocks;
  float m_step;
  std::vector<Narrow> m_narrow;
};

/// Returns by how much the genus fell.
/// \pre No value is zero.
inline std::size_t close_handles(Volume& volume) {
  const std::size_t before = count_handles(volume);
  if (before == 0)
    return 0;
  Handle_closer(volume).run();
  return before - (std::min)(before, count_handles(volume));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_CLOSE_HANDLES_H
