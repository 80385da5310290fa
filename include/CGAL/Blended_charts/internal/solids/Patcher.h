// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_PATCHER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_PATCHER_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>
#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/mesh/mesh_parts.h>
#include <CGAL/Blended_charts/internal/solids/Hole.h>
#include <CGAL/Blended_charts/internal/solids/surface_mesh.h>

#include <CGAL/Polygon_mesh_processing/fair.h>
#include <CGAL/Polygon_mesh_processing/triangulate_hole.h>
#include <CGAL/version.h>
#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Fills holes by the method of Liepa, as CGAL has it: each by a patch that goes on smoothly from its rim.
template <class Kernel>
class Patcher {
public:
  /// \pre `mesh` is an oriented manifold. It must outlive this.
  explicit Patcher(const Triangles& mesh) : m_mesh(mesh), m_filled(to_surface_mesh<Point>(mesh)) {}

  /// The mesh with the `holes` filled, but for any that has no triangulation. A smooth patch can swing out
  /// through the mesh, and one that does is left taut.
  Triangles fill(const std::vector<Hole>& holes) && {
    Union_find parts = connected_vertices(m_mesh);
    std::vector<double> areas(m_mesh.points.size(), 0);
    for (std::size_t f = 0; f < m_mesh.faces.size(); ++f)
      areas[parts.root(m_mesh.faces[f][0])] += m_mesh.area(f);
    for (const Hole& hole : holes)
      add_patch(hole, areas[parts.root(hole.rim[0][0])]);
    Triangles smooth = assembled();
    const std::vector<bool> crosses = crossing_faces(smooth);
    bool has_changed = false;
    for (Patch& patch : m_patches)
      for (std::size_t f = patch.first_face; f < patch.last_face; ++f)
        if (crosses[f])
          has_changed = patch.is_taut = true;
    return has_changed ? assembled() : std::move(smooth);
  }

private:
  using Point = typename Kernel::Point_3;

  struct Patch {
    /// Its inner vertices, on a membrane and on a thin plate. Their numbers follow those of the patch before.
    std::vector<Vec3> taut_points = {}, smooth_points = {};
    std::vector<Face> faces = {};
    bool is_taut = false;
    /// Its faces in the mesh that was last assembled.
    std::size_t first_face = 0, last_face = 0;
  };

  /// `area` is that of the part which has the hole.
  void add_patch(const Hole& hole, double area) {
    namespace PMP = Polygon_mesh_processing;
    // A patch is as dense as its rim, unless that would give it more than about the square of this in faces.
    constexpr double long_rim = 200;
    const auto density = CGAL::parameters::density_control_factor(
        std::sqrt(2.0) * (std::min)(long_rim / double(hole.rim.size()), 1.0));
    cancellation_point();
    Patch patch;
    const auto first_vertex = Index(m_filled.num_vertices());
    const auto first_face = Index(m_filled.num_faces());
    const SM_Halfedge_index border =
        m_filled.halfedge(SM_Vertex_index(hole.rim[0][0]), SM_Vertex_index(hole.rim[0][1]));
#if CGAL_VERSION_NR < CGAL_VERSION_NUMBER(5, 6, 0)
    PMP::triangulate_and_refine_hole(m_filled, border, Emptyset_iterator(), Emptyset_iterator(), density);
#else
    PMP::triangulate_and_refine_hole(m_filled, border, density);
#endif
    for (Index f = first_face; f < m_filled.num_faces(); ++f)
      patch.faces.push_back(corners_of(m_filled, f));

    std::vector<SM_Vertex_index> inner;
    for (Index v = first_vertex; v < m_filled.num_vertices(); ++v)
      inner.emplace_back(v);
    const auto points = [&] {
      std::vector<Vec3> now;
      now.reserve(inner.size());
      for (const SM_Vertex_index v : inner)
        now.push_back(to_vec3(m_filled.point(v)));
      return now;
    };
    // A fairing that fails leaves the points as they were `before`.
    const auto faired = [&](unsigned continuity, const std::vector<Vec3>& before) {
      if (inner.empty() || !PMP::fair(m_filled, inner, CGAL::parameters::fairing_continuity(continuity)))
        return before;
      const std::vector<Vec3> after = points();
      return std::all_of(after.begin(), after.end(), [](const Vec3& p) { return is_finite(p); }) ? after
                                                                                                 : before;
    };
    // A smooth patch on a hole of this share of its part would make up a shape of its own.
    constexpr double gaping = 0.5;
    patch.taut_points = faired(0, points());
    patch.smooth_points = hole.area > gaping * area ? patch.taut_points : faired(1, patch.taut_points);
    m_patches.push_back(std::move(patch));
  }

  Triangles assembled() {
    Triangles mesh = m_mesh;
    for (Patch& patch : m_patches) {
      const std::vector<Vec3>& points = patch.is_taut ? patch.taut_points : patch.smooth_points;
      mesh.points.insert(mesh.points.end(), points.begin(), points.end());
      patch.first_face = mesh.faces.size();
      for (const Face& face : patch.faces)
        mesh.add(face, Origin::patch);
      patch.last_face = mesh.faces.size();
    }
    return mesh;
  }

  const Triangles& m_mesh;
  Surface_mesh<Point> m_filled;
  std::vector<Patch> m_patches;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SOLIDS_PATCHER_H
