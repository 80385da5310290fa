// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_PRUNE_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_PRUNE_REGIONS_H

#include <CGAL/Blended_charts/Selection_report.h>
#include <CGAL/Blended_charts/internal/contour/Part_choice.h>
#include <CGAL/Blended_charts/internal/image/voxel_topology.h>

#include <algorithm>
#include <functional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Unless a number of parts is asked for, an image keeps no more than this.
inline constexpr double most_image_parts = 100;

/// A part below this area is a crumb: small beside the largest part, and only some voxels across.
inline double crumb_area(double largest_area, double area_of_voxel_face) {
  constexpr double share_of_largest = 0.01, voxel_faces = 600;
  return (std::min)(share_of_largest * largest_area, voxel_faces * area_of_voxel_face);
}

/// Dissolves the regions of a volume whose surfaces are sure to be left out, which spares contouring them.
/// The regions form a tree, with one part of the surface between each and its parent.
class Region_pruner {
public:
  /// `spacing` is the size of a voxel.
  Region_pruner(Volume& volume, const Vec3& spacing)
      : m_volume(volume),
        m_voxels(connected_voxels(volume)), m_face_areas{spacing.y * spacing.z, spacing.z * spacing.x,
                                                         spacing.x * spacing.y} {
    for (Index voxel = 0; voxel < volume.values.size(); ++voxel)
      if (m_voxels.root(voxel) == voxel)
        m_regions.push_back({voxel, volume.values[voxel] < 0});
    volume.for_each_outermost([&](std::size_t voxel) { m_regions[region_of(voxel)].is_enclosed = false; });
    volume.for_each_pair([&](std::size_t a, std::size_t b, int axis) {
      if ((volume.values[a] < 0) != (volume.values[b] < 0)) {
        // A parent's first voxel comes before its child's.
        const std::size_t first = region_of(a), second = region_of(b);
        m_regions[(std::max)(first, second)].parent = Index((std::min)(first, second));
        m_regions[(std::max)(first, second)].area += m_face_areas[axis];
      }
    });
  }

  void prune(const Part_choice& choice, Selection_report& report) && {
    for (Region& region : m_regions)
      region.is_inner =
          choice.fills && region.is_enclosed && (!region.is_object || m_regions[region.parent].is_inner);
    const double least = least_area(choice);
    for (std::size_t r = m_regions.size(); r-- > 1;) {
      Region& region = m_regions[r];
      region.stays = region.stays || (!region.is_inner && region.area >= least);
      m_regions[region.parent].stays = m_regions[region.parent].stays || region.stays;
    }
    for (std::size_t r = 1; r < m_regions.size(); ++r)
      if (Region& region = m_regions[r]; !region.stays) {
        ++(region.is_inner ? report.inner_parts : report.small_parts);
        region.is_object = m_regions[region.parent].is_object;
      }

    std::size_t r = 0;
    for (std::size_t voxel = 0; voxel < m_volume.values.size(); ++voxel) {
      if (m_voxels.root(Index(voxel)) != m_regions[r].first_voxel)
        r = region_of(voxel);
      if ((m_volume.values[voxel] < 0) != m_regions[r].is_object)
        m_volume.values[voxel] = -m_volume.values[voxel];
    }
  }

private:
  struct Region {
    Index first_voxel;
    bool is_object;
    bool is_enclosed = true, is_inner = false, stays = false;
    Index parent = 0;
    /// Of the faces of voxels between it and its parent.
    double area = 0;
  };

  std::size_t region_of(std::size_t voxel) {
    const auto is_before = [](const Region& region, Index root) { return region.first_voxel < root; };
    return std::size_t(
        std::lower_bound(m_regions.begin(), m_regions.end(), m_voxels.root(Index(voxel)), is_before) -
        m_regions.begin());
  }

  double least_area(const Part_choice& choice) const {
    // Faces of voxels overstate a slanted area by up to the root of 3, so close calls are left to the mesh.
    constexpr double doubt = 0.5;
    std::vector<double> areas;
    for (const Region& region : m_regions)
      if (!region.is_inner)
        areas.push_back(region.area);
    std::sort(areas.begin(), areas.end(), std::greater<>());
    const double count = (std::min)(choice.count.value_or(most_image_parts), double(areas.size()));
    const double crumb = crumb_area(areas[0], (std::min)({m_face_areas.x, m_face_areas.y, m_face_areas.z}));
    return doubt * (std::max)(areas[std::size_t(count) - 1], choice.count ? 0 : crumb);
  }

  Volume& m_volume;
  Union_find m_voxels;
  Vec3 m_face_areas;
  std::vector<Region> m_regions;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_PRUNE_REGIONS_H
