// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_FLATTEN_PLANES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_FLATTEN_PLANES_H

#include <CGAL/Blended_charts/internal/atlas/shared_coefficients.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <boost/container/small_vector.hpp>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The vectors that have given heights along some directions.
class Flat {
public:
  /// A direction that hardly differs from those before it is left out.
  void add(Vec3 direction, double height) {
    constexpr double least_sine = 1e-3;
    for (const auto& [known, known_height] : m_conditions) {
      height -= dot(direction, known) * known_height;
      direction -= dot(direction, known) * known;
    }
    if (const double sine = norm(direction); sine > least_sine)
      m_conditions.emplace_back(direction / sine, height / sine);
  }

  std::size_t size() const { return m_conditions.size(); }

  Vec3 project(Vec3 vector) const {
    for (const auto& [direction, height] : m_conditions)
      vector += (height - dot(vector, direction)) * direction;
    return vector;
  }

private:
  /// Their directions are orthonormal.
  boost::container::small_vector<std::pair<Vec3, double>, 3> m_conditions;
};

/// Puts the patches at `vertex` exactly in those `primitives` of their faces that are planes. A blend of such
/// patches lies in the plane too.
inline void flatten_planes(Surface_core& surface, Index vertex,
                           const std::vector<const Primitive*>& primitives) {
  const Atlas& atlas = surface.atlas();
  const std::vector<Coefficient_source> sources = coefficient_sources(atlas, vertex, surface.degree());
  const Index first = atlas.first_chart(vertex);
  std::vector<Flat> flats(sources.size());
  bool has_plane = false;
  // A smooth curve that stands for two edges with a slight kink cannot lie in all three planes about them.
  // That of the half plane comes first, and a curve takes no more than two.
  for (const bool is_half : {true, false})
    for (std::size_t i = 0; i < sources.size(); ++i) {
      const std::size_t chart = first + i / surface.monomials();
      const Primitive* plane = primitives[atlas.ring(chart)[0].corner / 3];
      const bool is_constant = sources[i].free == 0;
      if (Flat& flat = flats[sources[i].free]; plane != nullptr && plane->kind == Region_kind::plane &&
                                               (atlas.chart(chart).quarters == 2) == is_half &&
                                               (is_constant || flat.size() < 2)) {
        flat.add(plane->axis, is_constant ? -plane->distance(surface.proxy().points[vertex]) : 0);
        has_plane = true;
      }
    }
  if (!has_plane)
    return;
  std::vector<Vec3> local;
  for (std::size_t i = 0; i < sources.size(); ++i)
    local.push_back(surface.frame(vertex).to_local(flats[sources[i].free].project(surface.world(first)[i])));
  surface.set_vertex(vertex, local);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_FLATTEN_PLANES_H
