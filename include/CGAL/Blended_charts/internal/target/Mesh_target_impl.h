// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/target/Mesh_search.h>
#include <CGAL/Blended_charts/internal/target/Mesh_shape.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <utility>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Mesh_target::Mesh_target(Triangles mesh, Data_source source)
    : m_mesh(std::move(mesh)), m_source(std::move(source)) {
  parallel_invoke([&] { m_tree.emplace(m_mesh); },
                  [&] {
                    m_adjacency.emplace(m_mesh, Adjacency::Non_manifold::cut);
                    m_normals.emplace(m_mesh, *m_adjacency);
                    m_is_oriented = m_adjacency->is_oriented(m_mesh.faces);
                  });
}

CGAL_BLENDED_CHARTS_INLINE double Mesh_target::value(const Vec3& point) const {
  const Closest_point nearest = m_tree->closest(point);
  return nearest.face == no_index ? std::nan("") : sign(nearest) * std::sqrt(nearest.squared_distance);
}

CGAL_BLENDED_CHARTS_INLINE Vec3 Mesh_target::gradient(const Vec3& point) const {
  const Closest_point nearest = m_tree->closest(point);
  if (nearest.face == no_index)
    return {std::nan(""), std::nan(""), std::nan("")};
  // Very near the mesh, the offset is all rounding.
  const bool is_on_mesh = nearest.squared_distance <= 1e-20 * squared_size(m_mesh, nearest.face);
  return is_on_mesh ? normalized(pseudo_normal(nearest)) : sign(nearest) * normalized(nearest.offset);
}

CGAL_BLENDED_CHARTS_INLINE void Mesh_target::answer(Span<Probe> probes, const Probe_options& options,
                                                    Span<Answer> answers) const {
  const bool has_regions =
      std::any_of(probes.begin(), probes.end(), [](const Probe& probe) { return probe.region != no_index; });
  const Mesh_search search{
      m_mesh,        *m_adjacency, *m_normals, *m_tree, has_regions ? regions().of_face.data() : nullptr,
      m_is_oriented, options};
  const Mesh_shape* shape =
      options.with_shape ? &m_shape.get([this] { return Mesh_shape(m_mesh, *m_adjacency, *m_normals); })
                         : nullptr;
  std::array<Closest_point, Mesh_search::batch> found;
  for (std::size_t first = 0; first < probes.size(); first += found.size()) {
    const Span<Probe> some = probes.part(first, (std::min)(found.size(), probes.size() - first));
    search.find_all(some, first > 0 ? probes[first - 1].hint : no_index, found);
    for (std::size_t i = 0; i < some.size(); ++i) {
      if (found[i].face == no_index)
        throw Invalid_target(message("the mesh has no point near ", some[i].point));
      m_normals->prefetch_corners(some[i].hint = found[i].face);
    }
    for (std::size_t i = 0; i < some.size(); ++i) {
      Answer& answer = answers[first + i];
      answer.offset = found[i].offset;
      answer.normal = m_normals->normal(found[i]);
      answer.shape = options.with_shape ? shape->shape(found[i]) : Sym3();
      answer.facet = options.with_shape ? shape->facet(found[i].face) : Facet();
    }
  }
}

CGAL_BLENDED_CHARTS_INLINE const Smooth_regions& Mesh_target::regions() const {
  return m_regions.get([this] { return Smooth_regions(m_mesh, *m_adjacency); });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_MESH_TARGET_IMPL_H
