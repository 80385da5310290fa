// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_REMESHED_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_REMESHED_TARGET_H

#include <CGAL/Blended_charts/internal/target/Mesh_target.h>
#include <CGAL/Blended_charts/internal/target/answer_all.h>

#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The target of a function with another mesh: its own, with more creases or with caps.
class Remeshed_target final : public Target {
public:
  Remeshed_target(std::shared_ptr<const Target> target, Triangles mesh)
      : m_target(std::move(target)), m_facets(std::move(mesh)),
        m_has_caps(m_facets.mesh()->has(Origin::cap)) {}

  const std::shared_ptr<const Target>& original() const { return m_target; }

  double value(const Vec3& point) const override { return solid().value(point); }
  Vec3 gradient(const Vec3& point) const override { return solid().gradient(point); }

  void answer(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const override {
    if (m_has_caps)
      answer_with_caps(probes, options, answers);
    else
      answer_by_function(probes, options, answers);
  }

  /// The rim of a cap lies on the function's surface, of which the mesh has only chords.
  void onto_creases(Span<const Index> sides, Span<Vec3> points) const override {
    if (!m_has_caps)
      return;
    // A longer step than this share of an edge is no sag, but comes of a crease or of a wall that touches the
    // cap.
    constexpr double most_sag = 0.1;
    // The edges of a proxy along the diagonal, which set the step of a difference.
    constexpr double usual_edges = 10;
    std::vector<Probe> probes;
    for (const Vec3& point : points)
      probes.push_back({point, {}});
    const std::vector<Answer> answers =
        answer_all(*m_target, probes, {bounding_box(mesh()->points).diagonal() / usual_edges});
    const auto is_on_cap = [&](Index side) { return mesh()->origin(side / 3) == Origin::cap; };
    for (std::size_t i = 0; i < points.size(); ++i) {
      const Index side = sides[i], other = m_facets.adjacency().opposite(side);
      if (other == no_index || is_on_cap(side) == is_on_cap(other))
        continue;
      const Vec3 &up = m_facets.face_normal((is_on_cap(side) ? side : other) / 3),
                 &normal = answers[i].normal, across = normal - dot(normal, up) * up,
                 step = dot(answers[i].offset, normal) / squared_norm(across) * across;
      const auto [a, b] = side_edge(mesh()->faces, side);
      if (is_finite(step) && norm(step) < most_sag * norm(mesh()->points[a] - mesh()->points[b]))
        points[i] -= step;
    }
  }

  bool is_thread_safe() const override { return m_target->is_thread_safe(); }
  bool is_oriented() const override { return m_target->is_oriented(); }
  const Triangles* mesh() const override { return m_facets.mesh(); }
  const Mesh_target* facets() const override { return &m_facets; }

  bool is_contoured() const override { return m_target->is_contoured(); }
  const Data_source& source() const override { return m_target->source(); }

private:
  /// The function knows nothing of caps.
  const Target& solid() const { return m_has_caps ? m_facets : *m_target; }

  void answer_by_function(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const {
    m_target->answer(probes, options, answers);
    // Near a crease a function answers with the sheet that is nearer, which need not be the probe's own.
    constexpr double own_sheet = 0.9;
    for (std::size_t i = 0; i < probes.size(); ++i)
      if (probes[i].region != no_index && !(dot(answers[i].normal, normalized(probes[i].normal)) > own_sheet))
        if (Answer own; m_facets.answer(probes.part(i, 1), options, {&own, 1}),
                        dot(own.normal, answers[i].normal) < own_sheet)
          answers[i] = own;
  }

  /// The mesh tells which probes belong to a cap.
  void answer_with_caps(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const {
    m_facets.answer(probes, options, answers);
    std::vector<std::size_t> places;
    std::vector<Probe> others;
    for (std::size_t i = 0; i < probes.size(); ++i)
      if (mesh()->origin(probes[i].hint) != Origin::cap) {
        places.push_back(i);
        others.push_back(probes[i]);
      }
    std::vector<Answer> found(others.size());
    answer_by_function(others, options, found);
    for (std::size_t i = 0; i < places.size(); ++i)
      answers[places[i]] = found[i];
  }

  std::shared_ptr<const Target> m_target;
  Mesh_target m_facets;
  bool m_has_caps;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_REMESHED_TARGET_H
