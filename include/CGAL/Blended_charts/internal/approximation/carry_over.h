// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_CARRY_OVER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_CARRY_OVER_H

#include <CGAL/Blended_charts/internal/approximation/Proxy_locator.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>
#include <CGAL/Blended_charts/internal/surface/Patch_projection.h>
#include <CGAL/Blended_charts/internal/surface/project_patches.h>

#include <algorithm>
#include <vector>

namespace CGAL::Blended_charts::internal {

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

/// Nearly the surface of `locator`, on `proxy`, which is an edit of its own. The vertices whose faces and
/// numbers are as they were keep their patches, and the others are marked in `is_new`.
inline Surface_core carry_over(const Proxy_locator& locator, Triangles proxy, std::vector<bool>& is_new) {
  const Surface_core& old = locator.surface();
  Surface_core made(std::move(proxy), old.degree(), old.shared_model(), old.patch_scale());
  is_new.assign(made.proxy().points.size(), true);
  for (Index v = 0; v < (std::min)(is_new.size(), old.proxy().points.size()); ++v)
    is_new[v] = chart_layout(made, v) != chart_layout(old, v);

  std::vector<Index> below(made.number_of_faces(), no_index);
  for (const Index f : faces_about(made.proxy(), is_new))
    below[f] = locator.face_below(made.proxy().point(f, {1.0 / 3, 1.0 / 3, 1.0 / 3}),
                                  normalized(made.proxy().area_vector(f)));
  const Position position = [&](const Location& at) {
    bool on_line = false;
    for (int c = 0; c < 3; ++c)
      on_line |= at.barycentric[previous_corner(c)] == 0 && made.atlas().is_feature(side_of(at.face, c));
    return evaluate_point(old, locator.locate(made.proxy().point(at.face, at.barycentric), below[at.face],
                                              on_line, normalized(made.proxy().area_vector(at.face))));
  };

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
  return made;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_CARRY_OVER_H
