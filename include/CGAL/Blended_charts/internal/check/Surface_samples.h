// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SURFACE_SAMPLES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SURFACE_SAMPLES_H

#include <CGAL/Blended_charts/internal/check/climb.h>
#include <CGAL/Blended_charts/internal/check/on_input.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// What a target answers at the vertices of a uniform tessellation, on some faces of the surface.
class Surface_samples {
public:
  /// The first three arguments must outlive this.
  Surface_samples(const Tessellated_surface& tessellated, const Target& target, const Alignment& alignment,
                  const std::vector<Index>& faces)
      : m_surface(tessellated.core()), m_tessellation(tessellated.tessellation()), m_target(target),
        m_alignment(alignment),
        m_per_face(Index(m_tessellation.mesh.faces.size() / m_surface.number_of_faces())),
        m_places(m_tessellation.mesh.points.size(), no_index) {
    for (const Index f : faces)
      for (Index t = f * m_per_face; t < (f + 1) * m_per_face; ++t)
        for (const Index v : m_tessellation.mesh.faces[t])
          if (m_places[v] == no_index) {
            m_places[v] = Index(m_vertices.size());
            m_vertices.push_back(v);
          }
    m_probes.resize(m_vertices.size());
    parallel_for(m_probes.size(), 1024, [&](std::size_t i) {
      const Index v = m_vertices[i];
      m_probes[i] =
          global_probe(m_surface, alignment, m_tessellation.locations[v], m_tessellation.mesh.points[v]);
    });
    m_answers = answer_all(target, m_probes, alignment.global_options());
    m_offsets.resize(m_probes.size());
    parallel_for(m_probes.size(), 1024, [&](std::size_t i) {
      m_offsets[i] = offset_from_input(target, m_probes[i].point, m_answers[i].offset);
    });
  }

  std::size_t size() const { return m_vertices.size(); }

  Gap gap(std::size_t i) const {
    const Vec3 offset = m_offsets[i].value_or(Vec3{});
    return {m_tessellation.locations[m_vertices[i]], m_probes[i].point - offset, norm(offset)};
  }

  /// All but the largest distance on one of those faces. Its areas are in squares of `unit`.
  Face_error error_of(Index f, double unit) const {
    const Triangles& mesh = m_tessellation.mesh;
    Face_error face;
    for (Index t = f * m_per_face; t < (f + 1) * m_per_face; ++t) {
      const Vec3 normal = 0.5 * cross((mesh.point(t, 1) - mesh.point(t, 0)) / unit,
                                      (mesh.point(t, 2) - mesh.point(t, 0)) / unit);
      const double area = norm(normal);
      for (const Index v : mesh.faces[t])
        if (const std::optional<Vec3>& offset = m_offsets[m_places[v]])
          face.mean += area / 3 * norm(*offset);
        else
          face.made_up_area += area / 3;
      face.area += area;
      if (is_flipped(t, normal)) {
        face.flipped_area += area;
        face.flipped_in_front += side_of_own_sheet(t, normal) * area;
        face.flipped_at =
            location_in(m_surface.proxy(), m_tessellation, t, {1.0 / 3, 1.0 / 3, 1.0 / 3}).barycentric;
      }
    }
    face.mean = face.area > 0 ? face.mean / face.area : 0;
    return face;
  }

private:
  const Answer& answer(Index vertex) const { return m_answers[m_places[vertex]]; }

  /// Whether triangle `t` of the tessellation, whose area vector is `normal`, faces against the target:
  /// against the face of a mesh that is nearest to its centre, or against a function at its corners.
  bool is_flipped(Index t, const Vec3& normal) const {
    const Triangles& mesh = m_tessellation.mesh;
    const Index face = m_tessellation.proxy_faces[t];
    const auto agreement = [&](const Vec3& of_target) {
      const double side = m_alignment.side(face);
      return (side != 0 ? side : dot(of_target, flat_normal(m_surface, face))) * dot(of_target, normal);
    };
    if (m_target.is_mesh()) {
      const Mesh_target& facets = *m_target.facets();
      const Closest_point nearest = facets.tree().closest(mesh.point(t, {1.0 / 3, 1.0 / 3, 1.0 / 3}),
                                                          m_probes[m_places[mesh.faces[t][0]]].hint);
      return agreement(facets.face_normal(nearest.face)) < 0;
    }
    // A corner on a crease may be answered from its other side, so there it takes a clearer verdict.
    const bool has_creases = m_surface.atlas().has_creases();
    int against = 0;
    for (const Index v : mesh.faces[t])
      against += agreement(answer(v).normal) < (has_creases ? -0.1 * norm(normal) : 0) ? 1 : 0;
    return against >= (has_creases ? 3 : 2);
  }

  /// 1 if triangle `t` lies in front of the nearest piece of a mesh that faces its way, and -1 if behind.
  double side_of_own_sheet(Index t, const Vec3& normal) const {
    const Vec3 facing = m_alignment.side(m_tessellation.proxy_faces[t]) * normalized(normal);
    if (!m_target.is_mesh() || facing == Vec3{})
      return 0;
    constexpr double reach = 0.2, least_cosine = 0.5;
    const Mesh_target& facets = *m_target.facets();
    Closest_point own;
    own.squared_distance = squared(reach * m_alignment.length());
    facets.tree().improve(own, m_tessellation.mesh.point(t, {1.0 / 3, 1.0 / 3, 1.0 / 3}), no_index,
                          [&](Index f) { return dot(facets.face_normal(f), facing) > least_cosine; });
    return own.face == no_index ? 0 : dot(own.offset, normal) > 0 ? 1 : -1;
  }

  const Surface_core& m_surface;
  const Tessellation& m_tessellation;
  const Target& m_target;
  const Alignment& m_alignment;
  Index m_per_face;
  /// The vertices that were asked about, and the place of each vertex among them.
  std::vector<Index> m_vertices, m_places;
  std::vector<Probe> m_probes;
  std::vector<Answer> m_answers;
  std::vector<std::optional<Vec3>> m_offsets;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_SURFACE_SAMPLES_H
