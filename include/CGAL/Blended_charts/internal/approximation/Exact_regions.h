// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_EXACT_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_EXACT_REGIONS_H

#include <CGAL/Blended_charts/internal/approximation/labels_of.h>
#include <CGAL/Blended_charts/internal/approximation/remesh.h>
#include <CGAL/Blended_charts/internal/regions/cap_regions.h>
#include <CGAL/Blended_charts/internal/surface/drop_regions.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The regions that a surface for a target must follow exactly: all those of a machined part, or else its
/// caps.
class Exact_regions {
public:
  /// `part` is null, or `target` itself. Both must outlive this.
  Exact_regions(const Target& target, const Region_target* part)
      : m_facets(target.facets()), m_part(part), m_regions(part != nullptr ? part->regions() : Region_map()) {
    const Triangles& mesh = *target.mesh();
    if (part != nullptr || !mesh.has(Origin::cap))
      return;
    add_cap_regions(mesh, m_regions);
    Triangles open = mesh;
    take_caps(open);
    m_has_only_rims = open.sharp_edges.empty();
  }

  const Region_target* part() const { return m_part; }
  std::size_t size() const { return m_regions.entries.size(); }

  /// Whether `proxy` is that of a smooth shape. A few caps do not change that.
  bool is_smooth(const Triangles& proxy) const {
    return proxy.sharp_edges.empty() || (m_has_only_rims && !is_mostly_creases(proxy));
  }

  /// As `labels_of()`.
  Region_map labels(const Triangles& proxy) const {
    return m_regions.empty() ? Region_map() : labels_of(proxy, *m_facets, m_regions);
  }

  /// Those on `surface`, which was fitted to the target. One is left out unless it is one piece between the
  /// creases of the proxy.
  Region_map kept_by(const Surface_core& surface) const {
    const Smooth_regions pieces(surface.proxy(), surface.atlas().adjacency());
    Region_map map = labels(surface.proxy());
    std::vector<Index> piece_of(map.entries.size(), no_index);
    std::vector<bool> is_dropped(map.entries.size(), true);
    for (Index f = 0; f < pieces.of_face.size(); ++f)
      if (const Index region = map[f]; region != no_index && piece_of[region] == no_index) {
        piece_of[region] = pieces.of_face[f];
        is_dropped[region] = false;
      } else if (region != no_index && piece_of[region] != pieces.of_face[f]) {
        is_dropped[region] = true;
      }
    drop_regions(map, is_dropped);
    return map;
  }

private:
  const Mesh_target* m_facets;
  const Region_target* m_part;
  Region_map m_regions;
  /// Whether the target has no creases but the rims of its caps.
  bool m_has_only_rims = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_EXACT_REGIONS_H
