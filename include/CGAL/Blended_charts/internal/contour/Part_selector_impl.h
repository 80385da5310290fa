// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_PART_SELECTOR_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_PART_SELECTOR_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/contour/Part_selector.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Part_selector::Part_selector(Triangles& mesh)
    : m_mesh(mesh), m_part_at(mesh.points.size(), no_index) {
  Union_find joined = connected_vertices(mesh);
  for (std::size_t f = 0; f < mesh.faces.size(); ++f) {
    const Index root = joined.root(mesh.faces[f][0]);
    if (m_part_at[root] == no_index) {
      m_part_at[root] = Index(m_parts.size());
      m_parts.emplace_back();
    }
    m_parts[m_part_at[root]].area += mesh.area(f);
  }
  for (Index v = 0; v < m_part_at.size(); ++v)
    if (m_part_at[v] = m_part_at[joined.root(v)]; m_part_at[v] != no_index)
      m_parts[m_part_at[v]].vertices.push_back(v);
  measure_holes();
}

CGAL_BLENDED_CHARTS_INLINE void Part_selector::select(const Part_choice& choice, Selection_report& report,
                                                      double least_area) && {
  std::vector<Index> kept;
  if (choice.fills && m_parts.size() > 1)
    mark_inner_parts();
  for (Index p = 0; p < m_parts.size(); ++p)
    if (!m_parts[p].is_inner)
      kept.push_back(p);
  report.inner_parts += m_parts.size() - kept.size();

  std::stable_sort(kept.begin(), kept.end(),
                   [&](Index a, Index b) { return m_parts[a].area > m_parts[b].area; });
  for (; kept.size() > 1 &&
         (double(kept.size()) > choice.count.value_or(infinity) || m_parts[kept.back()].area < least_area);
       kept.pop_back())
    ++report.small_parts;

  report.kept_parts = kept.size();
  report.is_open = std::any_of(kept.begin(), kept.end(), [&](Index p) { return m_parts[p].hole_area > 0; });
  std::vector<bool> is_kept(m_parts.size());
  for (const Index p : kept)
    is_kept[p] = true;
  if (kept.size() < m_parts.size())
    remove_faces_if(m_mesh, [&](const Face& face) { return !is_kept[m_part_at[face[0]]]; });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_PART_SELECTOR_IMPL_H
