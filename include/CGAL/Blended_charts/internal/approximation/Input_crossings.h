// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_INPUT_CROSSINGS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_INPUT_CROSSINGS_H

#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The places where the mesh of a target passes through itself. A function has none.
class Input_crossings {
public:
  /// `target` must outlive this.
  explicit Input_crossings(const Target& target) : m_target(target) {
    if (target.is_mesh())
      m_crosses = crossing_faces(*target.mesh(), target.facets()->tree().boxes());
  }

  bool exist() const { return any_of(m_crosses); }

  /// Marks the faces of `proxy` that come within about `reach` of one. To stay within a tolerance, a surface
  /// must be free to cross there.
  /// \pre `exist()`
  void mark_faces_near(const Triangles& proxy, double reach, std::vector<bool>& marks) const {
    const Vec3 pad{reach, reach, reach};
    for (Index f = 0; f < marks.size(); ++f) {
      const Box box = face_box(proxy, f);
      m_target.facets()->tree().boxes().visit_overlapping(
          {box.low - pad, box.high + pad}, [&](Index g) { marks[f] = marks[f] || m_crosses[g]; });
    }
  }

private:
  const Target& m_target;
  std::vector<bool> m_crosses;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_INPUT_CROSSINGS_H
