// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CARRY_OVER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CARRY_OVER_H

#include <CGAL/Blended_charts/internal/proxy/Remesher.h>
#include <CGAL/Blended_charts/internal/surface/project_patches.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A surface on a new proxy, and for each vertex whether its patches are new.
struct Carried_surface {
  Surface_core surface;
  std::vector<bool> is_new;
};

/// The point of `v`, and the ends of the edges of its charts in their order.
inline std::vector<Vec3> chart_layout(const Surface_core& surface, Index v) {
  std::vector<Vec3> points{surface.proxy().points[v]};
  for (Index c = surface.atlas().first_chart(v); c < surface.atlas().first_chart(v + 1); ++c)
    for (const Ring_walker::Step& step : surface.atlas().ring(c))
      for (const Index side : {step.entry_side(), step.exit_side()})
        for (const Index end : side_edge(surface.proxy().faces, side))
          points.push_back(surface.proxy().points[end]);
  return points;
}

/// Nearly the surface `old`, on the proxy that `remesher` has made of its own. Away from the edits it is the
/// same. \pre No vertex was exchanged, and faces use each vertex of `old`.
inline Carried_surface carry_over(const Surface_core& old, const Remesher& remesher) {
  Surface_core made(remesher.proxy(), old.degree(), old.shared_model(), old.patch_scale());
  const Patch_projection::Position position = [&](const Location& at) {
    const Face& face = made.proxy().faces[at.face];
    Vec3 point;
    bool on_line = false;
    for (int c = 0; c < 3; ++c) {
      point += at.barycentric[c] * remesher.locator().flat_point(remesher.anchor(face[c]));
      on_line |= at.barycentric[previous_corner(c)] == 0 && made.atlas().is_feature(side_of(at.face, c));
    }
    const auto nearest =
        std::max_element(at.barycentric.begin(), at.barycentric.end()) - at.barycentric.begin();
    return evaluate_point(old, remesher.locator().locate(point, remesher.anchor(face[nearest]).face, on_line,
                                                         normalized(made.proxy().area_vector(at.face))));
  };
  std::vector<bool> is_new(made.proxy().points.size());
  for (Index v = 0; v < is_new.size(); ++v)
    is_new[v] = remesher.is_touched(v) || chart_layout(made, v) != chart_layout(old, v);

  const Patch_projection projection(made, made.degree(), position);
  std::vector<Vec3> world(made.world().size());
  parallel_for(is_new.size(), 32, [&](std::size_t i) {
    const auto v = static_cast<Index>(i);
    Vec3* out = world.data() + std::size_t(made.atlas().first_chart(v)) * made.monomials();
    if (is_new[v])
      projection.project(v, out);
    else
      std::copy_n(old.world(old.atlas().first_chart(v)), made.atlas().number_of_charts(v) * made.monomials(),
                  out);
  });
  made.set_world(std::move(world));
  return {std::move(made), std::move(is_new)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_CARRY_OVER_H
