// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_INPUT_CROSSINGS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_INPUT_CROSSINGS_H

#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The places where the mesh of a target passes through itself. The level set of a function, an image or a
/// cloud has none.
class Input_crossings {
public:
  /// `target` must outlive this. Surfaces come within about `tolerance` of it.
  Input_crossings(const Target& target, double tolerance) : m_target(target), m_tolerance(tolerance) {
    if (target.is_mesh() && target.source().wanted_mean_distance == 0 && target.source().points.empty())
      m_marks = crossing_faces(*target.mesh(), target.facets()->tree().boxes());
    m_exist = any_of(m_marks);
  }

  bool exist() const { return m_exist; }

  /// For each face of `proxy`, whether it is near one. A surface must be free to cross there.
  std::vector<bool> faces_near(const Triangles& proxy) const {
    // How far a surface bulges from a face, over its size. More frees faces that have no need of it.
    constexpr double bulge = 0.1;
    std::vector<bool> is_near(proxy.faces.size(), false);
    for (Index f = 0; m_exist && f < is_near.size(); ++f) {
      const Box box = face_box(proxy, f);
      m_target.facets()->tree().boxes().visit_overlapping(
          box.padded(2 * m_tolerance + bulge * box.diagonal()),
          [&](Index g) { is_near[f] = is_near[f] || m_marks[g]; });
    }
    return is_near;
  }

private:
  const Target& m_target;
  double m_tolerance;
  std::vector<bool> m_marks;
  bool m_exist = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_INPUT_CROSSINGS_H
