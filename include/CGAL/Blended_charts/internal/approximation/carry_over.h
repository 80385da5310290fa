// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_CARRY_OVER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_CARRY_OVER_H

#include <CGAL/Blended_charts/internal/approximation/Proxy_locator.h>
#include <CGAL/Blended_charts/internal/approximation/Start.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>
#include <CGAL/Blended_charts/internal/mesh/same_vertices.h>
#include <CGAL/Blended_charts/internal/surface/Patch_projection.h>
#include <CGAL/Blended_charts/internal/surface/project_patches.h>

#include <algorithm>
#include <functional>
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

/// Nearly the surface of `locator`, on `proxy`, which is an edit of its own. The vertices whose faces are as
/// they were keep their patches. The others are new, and so are the old ones that are marked as `stale`.
inline Start carry_over(const Proxy_locator& locator, Triangles proxy, const std::vector<bool>& stale) {
  const Surface_core& old = locator.surface();
  Surface_core made(std::move(proxy), old.degree(), old.shared_model(), old.patch_scale());
  const std::vector<Index> same = same_vertices(made.proxy(), old.proxy());
  std::vector<bool> is_new(same.size());
  for (Index v = 0; v < same.size(); ++v)
    is_new[v] = same[v] == no_index || chart_layout(made, v) != chart_layout(old, same[v]);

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

  std::vector<Vec3> world(made.world().size());
  const auto patches_of = [&](Index v) {
    return &world[std::size_t(made.atlas().first_chart(v)) * made.monomials()];
  };
  const auto size_of = [&](Index v) {
    return std::size_t(made.atlas().number_of_charts(v)) * made.monomials();
  };
  const auto add_projection = [&](const Position& wanted) {
    const Patch_projection projection(made, made.degree(), wanted);
    parallel_for(is_new.size(), 32, [&](std::size_t v) {
      if (!is_new[v] || size_of(Index(v)) == 0)
        return;
      std::vector<Vec3> more(size_of(Index(v)));
      projection.project(Index(v), more.data());
      std::transform(more.begin(), more.end(), patches_of(Index(v)), patches_of(Index(v)), std::plus<>());
    });
  };
  for (Index v = 0; v < same.size(); ++v)
    if (!is_new[v] && size_of(v) > 0)
      std::copy_n(old.world(old.atlas().first_chart(same[v])), size_of(v), patches_of(v));
  add_projection(position);
  made.set_world(world);

  // The patches that stay have relied on the old ones to make up for their errors, so what is missing is
  // projected again. A projection measures from its vertex, and the origin stands in for that.
  const Vec3 origin = made.proxy().points[0];
  add_projection([&](const Location& at) { return origin + (position(at) - evaluate_point(made, at)); });
  for (Index v = 0; v < same.size(); ++v)
    for (std::size_t k = 0; is_new[v] && k < size_of(v); k += made.monomials())
      patches_of(v)[k] += made.proxy().points[v] - origin;
  made.set_world(std::move(world));
  for (Index v = 0; v < same.size() && !stale.empty(); ++v)
    is_new[v] = is_new[v] || stale[same[v]];
  return {std::move(made), std::move(is_new)};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_CARRY_OVER_H
