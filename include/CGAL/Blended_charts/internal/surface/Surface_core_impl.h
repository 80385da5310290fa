// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_SURFACE_CORE_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_SURFACE_CORE_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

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

CGAL_BLENDED_CHARTS_INLINE void Surface_core::set_degree(int degree) {
  const std::size_t size = number_of_monomials(checked_degree(degree));
  std::vector<Vec3> coefficients(m_atlas->number_of_charts() * size);
  for (std::size_t c = 0; c < m_atlas->number_of_charts(); ++c)
    std::copy_n(local(c), std::min<std::size_t>(size, monomials()), &coefficients[c * size]);
  m_degree = degree;
  set_local(std::move(coefficients));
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
  std::sort(touched.begin(), touched.end());
  touched.erase(std::unique(touched.begin(), touched.end()), touched.end());
  for (const Index v : touched) {
    m_frames[v] = vertex_frame(m_proxy, *m_atlas, v, m_patch_scale);
    refresh(v, 0);
  }
}

CGAL_BLENDED_CHARTS_INLINE void Surface_core::refresh(Index vertex, Index leader) {
  m_cell_tree.reset();
  const std::size_t first = std::size_t(m_atlas->first_chart(vertex)) * monomials();
  const std::size_t last = std::size_t(m_atlas->first_chart(vertex + 1)) * monomials();
  share_coefficients(*m_atlas, vertex, m_degree, m_local.data() + first, leader);
  for (std::size_t i = first; i < last; ++i)
    m_world[i] = m_frames[vertex].to_world(m_local[i]);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_SURFACE_CORE_IMPL_H
