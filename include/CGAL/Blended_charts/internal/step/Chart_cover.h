// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_CHART_COVER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_CHART_COVER_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/numerics/eigenvectors.h>
#include <CGAL/Blended_charts/internal/step/Face_fit.h>

#include <algorithm>
#include <set>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Covers many charts by one spline, as CAD would a free-form face. Where they turn too far for that, or have
/// too much detail, it halves them.
class Chart_cover {
public:
  Chart_cover(const Kites& mesh, const Allowance& allowance)
      : m_mesh(mesh), m_atlas(mesh.surface().atlas()), m_allowance(allowance) {}

  /// `charts` in groups that hang together and are small enough to try.
  std::vector<std::vector<Index>> groups(const std::vector<Index>& charts) const {
    std::vector<std::vector<Index>> small, large = components(charts);
    while (!large.empty()) {
      std::vector<Index> group = std::move(large.back());
      large.pop_back();
      if (group.size() <= most_charts)
        small.push_back(std::move(group));
      else
        for (std::vector<Index>& part : halves(group))
          large.push_back(std::move(part));
    }
    return small;
  }

  /// Faces for as much of `group` as they can cover in twos or more.
  std::vector<Cad_face> faces(const std::vector<Index>& group) const {
    std::vector<Cad_face> all;
    if (group.size() < 2)
      return all;
    if (std::optional<Cad_face> face = one_face(group))
      all.push_back(std::move(*face));
    else
      for (const std::vector<Index>& part : halves(group))
        for (Cad_face& some : faces(part))
          all.push_back(std::move(some));
    return all;
  }

private:
  /// More give fewer faces, after more attempts that fail. A spline may have so many points for each chart.
  static constexpr std::size_t most_charts = 24, points_per_chart = 80, most_points = 900;

  Index chart_of(Index kite) const { return m_atlas.corner(kite / 3, int(kite % 3)).chart; }

  std::vector<Index> kites_of(const std::vector<Index>& charts) const {
    std::vector<Index> kites;
    for (const Index chart : charts)
      for (const Ring_walker::Step& step : m_atlas.ring(chart))
        kites.push_back(step.corner);
    return kites;
  }

  std::vector<std::vector<Index>> components(std::vector<Index> charts) const {
    std::sort(charts.begin(), charts.end());
    const auto place_of = [&](Index chart) {
      return Index(std::lower_bound(charts.begin(), charts.end(), chart) - charts.begin());
    };
    Union_find sets(charts.size());
    for (const Index kite : kites_of(charts))
      if (const Index next = chart_of(next_side(kite));
          std::binary_search(charts.begin(), charts.end(), next))
        sets.unite(place_of(chart_of(kite)), place_of(next));
    std::vector<Index> set_of;
    std::vector<std::vector<Index>> parts(sets.number_sets(set_of));
    for (std::size_t i = 0; i < charts.size(); ++i)
      parts[set_of[i]].push_back(charts[i]);
    return parts;
  }

  /// The parts on the two sides of a plane across the longest extent.
  std::vector<std::vector<Index>> halves(std::vector<Index> charts) const {
    const auto point = [&](Index chart) {
      return m_mesh.surface().proxy().points[m_atlas.chart(chart).vertex];
    };
    Box box;
    for (const Index chart : charts)
      box.add(point(chart));
    Sym3 spread;
    for (const Index chart : charts)
      spread += outer(point(chart) - box.centre(), point(chart) - box.centre());
    const Vec3 along = eigenvectors(spread)[2];
    std::stable_sort(charts.begin(), charts.end(),
                     [&](Index a, Index b) { return dot(point(a) - point(b), along) < 0; });
    const auto middle = charts.begin() + std::ptrdiff_t(charts.size() / 2);
    std::vector<std::vector<Index>> parts = components({charts.begin(), middle});
    for (std::vector<Index>& part : components({middle, charts.end()}))
      parts.push_back(std::move(part));
    return parts;
  }

  /// Whether `region` is a disc with no crease inside.
  bool is_disc(const Kite_region& region) const {
    const std::set<Index> inside(region.kites.begin(), region.kites.end());
    for (const Index kite : region.kites)
      for (Index arc = 4 * kite; arc < 4 * kite + 4; ++arc)
        if (m_mesh.is_feature(arc) && m_mesh.opposite(arc) != no_index &&
            inside.count(Kites::kite_of(m_mesh.opposite(arc))) > 0)
          return false;
    std::set<Index> nodes;
    return region.loops.size() == 1 &&
           std::all_of(region.loops[0].begin(), region.loops[0].end(),
                       [&](Index arc) { return nodes.insert(m_mesh.source(arc)).second; });
  }

  std::optional<Cad_face> one_face(const std::vector<Index>& charts) const {
    const Kite_region region(m_mesh, kites_of(charts));
    const std::optional<Flattening> flattening =
        is_disc(region) ? Flattening::by_shape(m_mesh, region) : std::nullopt;
    if (!flattening)
      return std::nullopt;
    const Cad_face start{region, Free_form{*flattening, {}, false}, 0, width_of(m_mesh, region)};
    return Face_fit(m_mesh, start, m_allowance)
        .run({}, {}, (std::min)(points_per_chart * charts.size(), most_points));
  }

  const Kites& m_mesh;
  const Atlas& m_atlas;
  const Allowance& m_allowance;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_CHART_COVER_H
