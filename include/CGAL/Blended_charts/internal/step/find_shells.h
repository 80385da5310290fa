// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIND_SHELLS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIND_SHELLS_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/query/cast_ray.h>
#include <CGAL/Blended_charts/internal/step/Brep.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Finds the parts of a surface, which way each faces, and which are cavities of which.
class Shell_finder {
public:
  Shell_finder(const Kites& mesh, const Face_layout& layout) : m_mesh(mesh), m_shell_of(mesh.size() / 3) {
    const Adjacency& adjacency = mesh.surface().atlas().adjacency();
    Union_find parts(m_shell_of.size());
    for (Index side = 0; side < mesh.size(); ++side)
      if (!adjacency.is_border(side))
        parts.unite(side / 3, adjacency.opposite(side) / 3);
    m_shells.resize(parts.number_sets(m_shell_of));
    m_kites.resize(m_shells.size());
    for (Index f = 0; f < m_shell_of.size(); ++f) {
      const Index shell = m_shell_of[f];
      for (Index side = 3 * f; side < 3 * f + 3; ++side) {
        m_kites[shell].push_back(side);
        if (adjacency.is_border(side))
          m_shells[shell].is_closed = false;
      }
    }
    for (Index f = 0; f < layout.faces.size(); ++f)
      m_shells[m_shell_of[layout.faces[f].region.kites[0] / 3]].faces.push_back(f);
  }

  /// A closed part that lies within an odd number of others is a cavity of the innermost, whichever way it
  /// faces.
  std::vector<Shell> run() && {
    std::vector<std::vector<Index>> around(m_shells.size());
    for (Index s = 0; s < m_shells.size(); ++s)
      if (m_shells[s].is_closed) {
        m_shells[s].faces_inward = volume(s) < 0;
        if (m_shells.size() > 1)
          around[s] = shells_around(s);
      }
    for (Index s = 0; s < m_shells.size(); ++s)
      for (const Index outer : around[s])
        if (around[s].size() % 2 == 1 && around[outer].size() + 1 == around[s].size())
          m_shells[s].cavity_of = outer;
    return std::move(m_shells);
  }

private:
  double volume(Index shell) const {
    const Vec3 origin = m_mesh.point({m_kites[shell][0], 0, 0});
    double sum = 0;
    for (const Index kite : m_kites[shell])
      for (const Tile& t : tile(m_mesh, {kite}, 3))
        sum += dot(t.centre() - origin, t.area_vector()) / 3;
    return sum;
  }

  /// The closed shells that hold all of `shell`. Points from all over it tell that from mere overlap.
  std::vector<Index> shells_around(Index shell) const {
    constexpr std::size_t most_points = 64;
    const std::vector<Index>& kites = m_kites[shell];
    std::vector<Index> around = shells_around(m_mesh.point({kites[0], 0.5, 0.5}), shell);
    for (std::size_t k = 0; k < kites.size() && !around.empty(); k += kites.size() / most_points + 1) {
      const std::vector<Index> here = shells_around(m_mesh.point({kites[k], 0.4, 0.6}), shell);
      const auto is_missing = [&](Index s) { return std::find(here.begin(), here.end(), s) == here.end(); };
      around.erase(std::remove_if(around.begin(), around.end(), is_missing), around.end());
    }
    return around;
  }

  /// The closed shells, but for `own`, that a ray from `point` crosses an odd number of times.
  std::vector<Index> shells_around(const Vec3& point, Index own) const {
    constexpr int most_rays = 8;
    Random random(1);
    std::vector<Index> odd;
    bool is_doubtful = true;
    for (int k = 0; k < most_rays && is_doubtful; ++k) {
      const Vec3 direction{random.uniform(-1, 1), random.uniform(-1, 1), random.uniform(-1, 1)};
      odd.clear();
      is_doubtful = false;
      for (const Hit& hit : all_hits(m_mesh.surface(), point, direction)) {
        const Index shell = m_shell_of[hit.at.face];
        if (shell == own || !m_shells[shell].is_closed)
          continue;
        // A ray that grazes the surface or meets an edge of the proxy may count wrongly.
        const Barycentric& b = hit.at.barycentric;
        is_doubtful = is_doubtful || std::abs(hit.cosine) < 0.02 || (std::min)({b[0], b[1], b[2]}) < 1e-7;
        if (const auto known = std::find(odd.begin(), odd.end(), shell); known != odd.end())
          odd.erase(known);
        else
          odd.push_back(shell);
      }
    }
    return odd;
  }

  const Kites& m_mesh;
  std::vector<Index> m_shell_of;
  std::vector<Shell> m_shells;
  std::vector<std::vector<Index>> m_kites;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIND_SHELLS_H
