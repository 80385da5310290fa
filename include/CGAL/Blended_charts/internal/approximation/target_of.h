// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_TARGET_OF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_TARGET_OF_H

#include <CGAL/Blended_charts/internal/proxy/Proxy_options.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <memory>
#include <optional>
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

/// `input`, which is a mesh or one of the package's targets, as a target whose mesh has the features that
/// `np` asks for.
template <class Input, class NamedParameters>
std::shared_ptr<const Target> target_of(const Input& input, const NamedParameters& np) {
  if constexpr (!std::is_base_of_v<Target_handle, Input>) {
    return std::make_shared<const Mesh_target>(dense_mesh_of(input, np));
  } else {
    const std::shared_ptr<const Target>& target = Access::target(static_cast<const Target_handle&>(input));
    std::optional<double> crease_angle;
    read_parameter<tag::crease_angle>(np, crease_angle);
    if (!crease_angle)
      return target;
    Triangles mesh = dense_mesh_of(input, np);
    if (mesh.sharp_edges == target->mesh()->sharp_edges && mesh.corners == target->mesh()->corners)
      return target;
    // A mesh's normals depend on its creases; a function's do not.
    if (dynamic_cast<const Mesh_target*>(target.get()) != nullptr)
      return std::make_shared<const Mesh_target>(std::move(mesh), target->source());
    return std::make_shared<const Remeshed_target>(target, std::move(mesh));
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_TARGET_OF_H
