// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_SOUND_START_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_SOUND_START_H

#include <CGAL/Blended_charts/internal/check/Fault_finder.h>
#include <CGAL/Blended_charts/internal/fit/flat_patches.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>
#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The faces of `proxy` that pass through others, and those about them, over which a fit may move the
/// crossing.
inline std::vector<bool> faces_near_crossings(const Triangles& proxy) {
  std::vector<bool> faces = crossing_faces(proxy);
  for (const Index f : faces_about(proxy, vertices_about(proxy, faces)))
    faces[f] = true;
  return faces;
}

/// Takes a surface toward its flat proxy where it folds or crosses itself, until it no longer does.
class Start_mender {
public:
  /// `surface` and `finder` must outlive this. The patches of a surface that `is_fitted` may have slid far
  /// from their vertices, so they first shrink where they are.
  Start_mender(Surface_core& surface, Fault_finder& finder, bool is_fitted = false)
      : m_surface(surface), m_finder(finder), m_scales(surface.proxy().points.size(), 0),
        m_own_shrinks(m_scales.size(), is_fitted ? 0 : most_own_shrinks),
        m_has_changed(m_scales.size(), false) {}

  bool has_changed(Index vertex) const { return m_has_changed[vertex]; }

  /// Looks about the vertices that are `suspect`, or all if that is empty, and returns the faults that are
  /// left. Crossings are looked for only once few folds are left, since those bring most of them about.
  std::vector<Fault> run(Fault_finder::Care care, std::vector<bool> suspect = {}) {
    suspect.resize(m_scales.size(), true);
    std::vector<Fault> faults = mend(Fault_finder::Care::folds, suspect);
    for (Index v = 0; v < suspect.size(); ++v)
      suspect[v] = suspect[v] || has_changed(v);
    constexpr std::size_t few = 6;
    return faults.size() <= few ? mend(care, suspect) : faults;
  }

private:
  static constexpr int most_own_shrinks = 4;
  static constexpr double first_scale = 0.8, shrinkage = 0.55;
  /// A patch that is smaller would take a fit too many steps to grow back. It is for the proxy to mend.
  static constexpr double least_scale = 0.05;

  std::vector<Fault> mend(Fault_finder::Care care, const std::vector<bool>& suspect) {
    std::vector<Fault> faults = m_finder.find(m_surface, faces_about(m_surface.proxy(), suspect), care);
    for (;;) {
      std::vector<bool> is_chosen(m_scales.size(), false);
      for (const Fault& fault : faults)
        for (const Index f : {fault.face, fault.other})
          choose(f, is_chosen);
      const std::vector<Index> faces = faces_about(m_surface.proxy(), is_chosen);
      if (faces.empty())
        return faults;
      for (Index v = 0; v < m_scales.size(); ++v)
        if (is_chosen[v])
          shrink(v);
      m_finder.update(m_surface, faces, care, faults);
    }
  }

  /// The larger patches of a face go first: a small one beside a large one is a cause of folds itself.
  void choose(Index face, std::vector<bool>& is_chosen) const {
    std::array<double, 3> sizes{};
    for (int c = 0; c < 3 && m_surface.degree() > 0; ++c) {
      const Index v = m_surface.proxy().faces[face][c];
      const Vec3* patch = m_surface.world(m_surface.atlas().corner(face, c).chart);
      if (m_scales[v] == 0 || m_scales[v] > least_scale)
        sizes[c] = m_scales[v] == 0 ? infinity : std::sqrt(norm(patch[1])) * std::sqrt(norm(patch[2]));
    }
    for (int c = 0; c < 3; ++c)
      if (sizes[c] > 0 && sizes[c] >= 0.5 * (std::max)({sizes[0], sizes[1], sizes[2]}))
        is_chosen[m_surface.proxy().faces[face][c]] = true;
  }

  void shrink(Index v) {
    m_has_changed[v] = true;
    if (m_own_shrinks[v]++ < most_own_shrinks) {
      const std::size_t size = m_surface.monomials();
      const Vec3* own = m_surface.local(m_surface.atlas().first_chart(v));
      std::vector<Vec3> local(own, own + size * m_surface.atlas().number_of_charts(v));
      for (std::size_t i = 0; i < local.size(); ++i)
        for (int degree = 0; i % size >= std::size_t(number_of_monomials(degree)); ++degree)
          local[i] = first_scale * local[i];
      m_surface.set_vertex(v, local);
      return;
    }
    m_scales[v] = m_scales[v] == 0 ? first_scale : shrinkage * m_scales[v];
    std::vector<Vec3> local = flat_patches(m_surface, v);
    for (Vec3& coefficient : local)
      coefficient = m_scales[v] * coefficient;
    m_surface.set_vertex(v, local);
  }

  Surface_core& m_surface;
  Fault_finder& m_finder;

  /// The size of each vertex's flat patches, or zero while it has those that were given.
  std::vector<double> m_scales;
  std::vector<int> m_own_shrinks;
  std::vector<bool> m_has_changed;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_SOUND_START_H
