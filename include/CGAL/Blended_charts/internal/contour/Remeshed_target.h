// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_REMESHED_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_REMESHED_TARGET_H

#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <cstddef>
#include <memory>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// A target with another mesh: its own, with more creases.
class Remeshed_target final : public Target {
public:
  Remeshed_target(std::shared_ptr<const Target> target, Triangles mesh)
      : m_target(std::move(target)), m_facets(std::move(mesh)) {}

  double value(const Vec3& point) const override { return m_target->value(point); }
  Vec3 gradient(const Vec3& point) const override { return m_target->gradient(point); }
  void answer(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const override {
    m_target->answer(probes, options, answers);
    // Near a crease a function answers with the sheet that is nearer, which need not be the probe's own.
    constexpr double own_sheet = 0.9;
    for (std::size_t i = 0; i < probes.size(); ++i)
      if (probes[i].region != no_index && !(dot(answers[i].normal, normalized(probes[i].normal)) > own_sheet))
        if (Answer own; m_facets.answer(probes.part(i, 1), options, {&own, 1}),
                        dot(own.normal, answers[i].normal) < own_sheet)
          answers[i] = own;
  }
  bool is_thread_safe() const override { return m_target->is_thread_safe(); }
  bool is_oriented() const override { return m_target->is_oriented(); }
  const Triangles* mesh() const override { return m_facets.mesh(); }
  const Mesh_target* facets() const override { return &m_facets; }

private:
  std::shared_ptr<const Target> m_target;
  Mesh_target m_facets;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_REMESHED_TARGET_H
