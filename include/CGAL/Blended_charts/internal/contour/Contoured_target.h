// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOURED_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOURED_TARGET_H

#include <CGAL/Blended_charts/internal/base/Lazy.h>
#include <CGAL/Blended_charts/internal/target/Field_target.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The zeros of a field, with a dense mesh of them that answers wherever a probe is too far for Newton.
class Contoured_target final : public Target {
public:
  Contoured_target(std::shared_ptr<const Field> field, Triangles mesh, std::vector<Vec3> missed_points)
      : m_mesh(std::move(mesh)), m_field(std::move(field), bounding_box(m_mesh.points).diagonal()) {
    m_source.missed_points = std::move(missed_points);
  }

  double value(const Vec3& point) const override { return m_field.value(point); }
  Vec3 gradient(const Vec3& point) const override { return m_field.gradient(point); }

  void answer(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const override {
    m_field.answer(probes, options, answers);
    for (std::size_t i = 0; i < probes.size(); ++i)
      if (answers[i].normal == Vec3{} || norm(answers[i].offset) > newton_reach * options.length) {
        // This mesh has no creases, and so not the probe's regions.
        const Index region = std::exchange(probes[i].region, no_index);
        mesh_target().answer(probes.part(i, 1), options, answers.part(i, 1));
        probes[i].region = region;
      }
  }

  bool is_thread_safe() const override { return m_field.is_thread_safe(); }
  bool is_oriented() const override { return true; }
  bool is_contoured() const override { return true; }
  const Triangles* mesh() const override { return &m_mesh; }
  const Data_source& source() const override { return m_source; }

private:
  /// How far, in edge lengths of the proxy, a Newton step is trusted over the mesh.
  static constexpr double newton_reach = 0.1;

  const Mesh_target& mesh_target() const {
    return *m_mesh_target.get([this] { return std::make_unique<Mesh_target>(m_mesh); });
  }

  Triangles m_mesh;
  Field_target m_field;
  Data_source m_source;
  Lazy<std::unique_ptr<Mesh_target>> m_mesh_target;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_CONTOURED_TARGET_H
