// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_SURFACE_CORE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_SURFACE_CORE_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>
#include <CGAL/Blended_charts/internal/surface/check_regions.h>
#include <CGAL/Blended_charts/internal/surface/drop_regions.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Surface_core::Surface_core(Triangles proxy, int degree,
                                                      std::shared_ptr<const Chart_model> model,
                                                      double patch_scale, std::vector<Chart_seed> seeds)
    : m_proxy(std::move(proxy)), m_model(std::move(model)), m_degree(checked_degree(degree)),
      m_patch_scale(patch_scale) {
  if (!(patch_scale > 0 && is_finite(patch_scale)))
    throw Invalid_parameter(message("the patch scale is ", patch_scale, ", but must be positive"));
  if (m_proxy.faces.empty())
    throw Invalid_mesh("the proxy has no faces");
  for (Index side = 0; side < 3 * m_proxy.faces.size(); ++side)
    check_length(side);
  m_atlas = std::make_shared<const Atlas>(m_proxy, std::move(seeds));
  const auto known = m_model->known_parameterization();
  if (m_atlas->has_creases() && known &&
      std::holds_alternative<Conformal_one_ring_parameterization>(known->get()))
    throw Invalid_parameter(
        "the conformal parameterization would tear the surface along its creases: use the equilateral one");
  m_local.resize(m_atlas->number_of_charts() * monomials());
  m_world = m_local;
  for (Index v = 0; v < m_proxy.points.size(); ++v)
    m_frames.push_back(vertex_frame(m_proxy, *m_atlas, v, m_patch_scale));
}

CGAL_BLENDED_CHARTS_INLINE void Surface_core::set_regions(Region_map regions) {
  check_regions(regions, *m_atlas);
  m_regions = std::move(regions);
}

CGAL_BLENDED_CHARTS_INLINE void Surface_core::set_degree(int degree) {
  const std::size_t size = number_of_monomials(checked_degree(degree));
  const std::size_t kept = std::min<std::size_t>(size, monomials());
  std::vector<Vec3> new_local(m_atlas->number_of_charts() * size), new_world(new_local.size());
  for (Index c = 0; c < m_atlas->number_of_charts(); ++c) {
    std::copy_n(local(c), kept, &new_local[c * size]);
    std::copy_n(world(c), kept, &new_world[c * size]);
    for (std::size_t m = kept; m < std::size_t(monomials()); ++m)
      note_change(c, world(c)[m], Vec3());
  }
  m_degree = degree;
  m_world = std::move(new_world);
  set_local(std::move(new_local));
}

CGAL_BLENDED_CHARTS_INLINE void Surface_core::move(const std::vector<std::pair<Index, Vec3>>& moves) {
  std::vector<std::pair<Index, Vec3>> undo;
  std::vector<Index> touched;
  for (const auto& [vertex, point] : moves) {
    undo.emplace_back(vertex, std::exchange(m_proxy.points[vertex], point));
    for (const Index corner : m_atlas->adjacency().corners(vertex))
      touched.insert(touched.end(), m_proxy.faces[corner / 3].begin(), m_proxy.faces[corner / 3].end());
  }
  try {
    for (const auto& moved : moves)
      for (const Index corner : m_atlas->adjacency().corners(moved.first))
        for (const Index side : {corner, previous_side(corner)})
          check_length(side);
  } catch (const Invalid_mesh&) {
    for (auto step = undo.rbegin(); step != undo.rend(); ++step)
      m_proxy.points[step->first] = step->second;
    throw;
  }
  for (const auto& [vertex, before] : undo)
    for (Index c = m_atlas->first_chart(vertex); c < m_atlas->first_chart(vertex + 1); ++c)
      note_change(c, before, m_proxy.points[vertex]);
  std::sort(touched.begin(), touched.end());
  touched.erase(std::unique(touched.begin(), touched.end()), touched.end());
  for (const Index v : touched) {
    m_frames[v] = vertex_frame(m_proxy, *m_atlas, v, m_patch_scale);
    refresh(v, 0);
  }
  drop_edited_regions();
}

CGAL_BLENDED_CHARTS_INLINE void Surface_core::refresh(Index vertex, Index leader) {
  m_cell_tree.reset();
  const std::size_t first = std::size_t(m_atlas->first_chart(vertex)) * monomials();
  const std::size_t last = std::size_t(m_atlas->first_chart(vertex + 1)) * monomials();
  share_coefficients(*m_atlas, vertex, m_degree, m_local.data() + first, leader);
  for (std::size_t i = first; i < last; ++i) {
    const Vec3 before = std::exchange(m_world[i], m_frames[vertex].to_world(m_local[i]));
    if (!m_regions.empty())
      note_change(static_cast<Index>(i / monomials()), before, m_world[i]);
  }
}

CGAL_BLENDED_CHARTS_INLINE void Surface_core::note_change(Index chart, const Vec3& before,
                                                          const Vec3& after) {
  // Creases lie about a region, so all the faces of a chart are in one.
  const Index region = m_regions[m_atlas->ring(chart)[0].corner / 3];
  if (region == no_index)
    return;
  // A patch that is read and set again has been through its frame, and had its vertex added and taken off.
  constexpr double rounding = 1e-13;
  const Index vertex = m_atlas->chart(chart).vertex;
  const double magnitude = max_norm(before) + max_norm(m_proxy.points[vertex]) + m_frames[vertex].scale;
  if (norm(after - before) <= rounding * magnitude)
    return;
  m_is_edited.resize(m_regions.entries.size(), false);
  m_is_edited[region] = true;
}

CGAL_BLENDED_CHARTS_INLINE void Surface_core::drop_edited_regions() {
  if (!m_is_edited.empty())
    drop_regions(m_regions, std::exchange(m_is_edited, {}));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_SURFACE_CORE_IMPL_H
