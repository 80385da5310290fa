// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_REGION_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_REGION_TARGET_H

#include <CGAL/Blended_charts/internal/regions/Outlines.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// A mesh whose regions stand for their primitives, and its creases for the curves in which those meet.
class Region_target final : public Target {
public:
  /// `mesh` is oriented, has the outlines of `regions` as creases, and has its vertices on their primitives,
  /// as far as those meet within `gap`.
  Region_target(Triangles mesh, Region_map regions, double gap, bool is_of_scan)
      : m_facets(std::move(mesh)), m_regions(std::move(regions)),
        m_outlines(*m_facets.mesh(), m_facets.adjacency(), m_regions), m_gap(gap), m_is_of_scan(is_of_scan) {
    const Triangles& own = *m_facets.mesh();

    m_outlines.find_tangents([&](Index side) { return own.point(side / 3, int(side % 3)); }, gap);
  }

  double value(const Vec3& point) const override { return m_facets.value(point); }
  Vec3 gradient(const Vec3& point) const override { return m_facets.gradient(point); }

  void answer(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const override {
    m_facets.answer(probes, options, answers);
    for (std::size_t i = 0; i < probes.size(); ++i)
      if (const Primitive* primitive = m_regions.primitive(m_regions[probes[i].hint])) {
        const auto [distance, normal] = primitive->foot(probes[i].point);
        const Vec3 foot = probes[i].point - distance * normal;
        answers[i] = {distance * normal, normal, options.with_shape ? primitive->shape(foot) : Sym3()};
        // A fit is better served by a primitive that goes on beyond its outline.
        if (options.global || probes[i].normal == Vec3{})
          answers[i].offset = probes[i].point - within_outline(probes[i].hint, foot, normal);
      }
  }

  void onto_creases(Span<const Index> sides, Span<Vec3> points) const override {
    for (std::size_t i = 0; i < points.size(); ++i)
      points[i] = onto_crease(sides[i], points[i]);
  }

  bool is_thread_safe() const override { return true; }
  bool is_oriented() const override { return true; }
  const Triangles* mesh() const override { return m_facets.mesh(); }
  const Mesh_target* facets() const override { return &m_facets; }

  const Region_map& regions() const { return m_regions; }

  double gap() const { return m_gap; }
  /// Whether the mesh is a faired one, and not the input itself.
  bool is_of_scan() const { return m_is_of_scan; }

private:
  Vec3 onto_crease(Index side, const Vec3& point) const {
    return m_outlines.along(m_outlines.chains()[m_outlines.chain_of(side)]).nearest(point);
  }

  /// `point`, which lies on the primitive of `face`; or the outline, if it lies beyond a side of that face.
  Vec3 within_outline(Index face, const Vec3& point, const Vec3& normal) const {
    // An arc lies no farther from its chord than this share of it.
    constexpr double most_sag = 0.15;
    const Triangles& own = *mesh();
    for (int c = 0; c < 3; ++c) {
      const Vec3 &from = own.point(face, c), along = own.point(face, next_corner(c)) - from,
                 inward = cross(normal, along);
      if (m_outlines.chain_of(side_of(face, c)) == no_index ||
          dot(point - from, inward) > most_sag * squared_norm(along))
        continue;
      const double share = std::clamp(dot(point - from, along) / squared_norm(along), 0.0, 1.0);
      if (const Vec3 edge = onto_crease(side_of(face, c), from + share * along);
          dot(point - edge, inward) < 0)
        return edge;
    }
    return point;
  }

  Mesh_target m_facets;
  Region_map m_regions;
  Outlines m_outlines;
  double m_gap;
  bool m_is_of_scan;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_REGION_TARGET_H
