// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIT_FACES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIT_FACES_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/step/Chart_cover.h>
#include <CGAL/Blended_charts/internal/step/Face_fit.h>
#include <CGAL/Blended_charts/internal/step/elementary_faces.h>
#include <CGAL/Blended_charts/internal/step/planar_faces.h>

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// A face with more control points is split. This trades the number of faces against the time for each.
inline constexpr std::size_t most_control_points = 1600;
/// Up to here, a face is no burden on the file: 250 of them take 8 MB.
inline constexpr std::size_t many_control_points = 400;

/// Covers fans of kites about a vertex by splines.
class Fan_cover {
public:
  /// What to choose where both flattenings can serve.
  enum class Prefer { few_points, even_parameters };

  Fan_cover(const Kites& mesh, const Allowance& allowance, Prefer preference)
      : m_mesh(mesh), m_allowance(allowance), m_preference(preference) {}

  /// Adds one face, or else several. A kite that no spline can follow is left bare.
  void add(const std::vector<Index>& fan) {
    if (std::optional<Cad_face> face = one_face(Kite_region(m_mesh, fan)))
      m_faces.push_back(std::move(*face));
    else if (fan.size() > 1)
      add_halves(fan);
    else
      m_is_whole = false;
  }

  void add_halves(const std::vector<Index>& fan) {
    const auto middle = fan.begin() + std::ptrdiff_t(fan.size() / 2);
    add({fan.begin(), middle});
    add({middle, fan.end()});
  }

  bool is_whole() const { return m_is_whole; }
  std::vector<Cad_face> faces() && { return std::move(m_faces); }

private:
  /// Where the shape is plain, flattening by it takes the fewest points. Where it has fine detail, the fit
  /// has crowded the chart there, and then the chart takes fewer.
  std::optional<Cad_face> one_face(const Kite_region& region) const {
    constexpr std::size_t few_points = 121;
    const double width = width_of(m_mesh, region);
    std::optional<Cad_face> best;
    const auto attempt = [&](const Flattening& flattening, bool slides, std::size_t most_points) {
      const Cad_face start{region, Free_form{flattening, {}, slides}, 0, width};
      if (std::optional<Cad_face> face = Face_fit(m_mesh, start, m_allowance).run({}, {}, most_points))
        best = std::move(face);
    };
    const bool is_thrifty = m_preference == Prefer::few_points;
    const std::optional<Flattening> by_shape = Flattening::by_shape(m_mesh, region);
    if (by_shape)
      attempt(*by_shape, false, is_thrifty ? few_points : most_control_points);
    if (best)
      return best;
    const Flattening by_chart = Flattening::by_chart(m_mesh, region);
    attempt(by_chart, true, most_control_points);
    const std::size_t points = best ? best->free_form()->spline.size() : most_control_points;
    if (by_shape && is_thrifty && points > many_control_points)
      attempt(*by_shape, false, points);
    // Without sliding, the spline tends to the surface in its chart, with its derivatives. So where that is
    // regular, enough knots make the spline so. One kite gets more, since it cannot be split.
    if (!best)
      attempt(by_chart, false, (region.kites.size() == 1 ? 4 : 1) * most_control_points);
    return best;
  }

  const Kites& m_mesh;
  const Allowance& m_allowance;
  Prefer m_preference;
  std::vector<Cad_face> m_faces;
  bool m_is_whole = true;
};

/// Covers the kites of a chart: the dual cell of its vertex, or the part of it between two creases.
inline std::vector<Cad_face> faces_of_chart(const Kites& mesh, Index chart, const Allowance& allowance) {
  const Atlas& atlas = mesh.surface().atlas();
  const Span<const Ring_walker::Step> ring = atlas.ring(chart);
  std::vector<Index> fan;
  for (const Ring_walker::Step& step : ring)
    fan.push_back(step.corner);
  const auto* crease = std::find_if(ring.begin(), ring.end(), [&](const Ring_walker::Step& step) {
    return atlas.is_crease(step.entry_side());
  });
  Fan_cover cover(mesh, allowance, Fan_cover::Prefer::few_points);
  if (atlas.chart(chart).is_sector() || crease == ring.end()) {
    cover.add(fan);
  } else {
    // A crease fades out at this vertex. To be an edge, it needs a face on each side.
    std::rotate(fan.begin(), fan.begin() + (crease - ring.begin()), fan.end());
    cover.add_halves(fan);
  }
  return std::move(cover).faces();
}

/// A face for each of `regions`, and for each other flat piece between creases. Splines cover the rest: chart
/// by chart, or many at once on a surface that has regions. Some kites may be left bare.
inline Face_layout fit_faces(const Kites& mesh, const Region_map& regions, const Allowance& allowance) {
  std::vector<std::vector<Index>> of_region(regions.entries.size()), pieces;
  for (std::vector<Index>& kites : smooth_regions(mesh))
    if (const Index region = regions[kites[0] / 3]; region != no_index)
      of_region[region].insert(of_region[region].end(), kites.begin(), kites.end());
    else
      pieces.push_back(std::move(kites));
  std::vector<std::optional<Cad_face>> whole(of_region.size() + pieces.size());
  parallel_for(whole.size(), 1, [&](std::size_t r) {
    whole[r] = r < of_region.size() ? elementary_face(mesh, of_region[r], regions.entries[r].primitive)
                                    : planar_face(mesh, pieces[r - of_region.size()], allowance);
  });

  const Atlas& atlas = mesh.surface().atlas();
  Face_layout layout(mesh);
  for (std::optional<Cad_face>& face : whole)
    if (face)
      layout.put(layout.faces.size(), std::move(*face));
  const auto bare_charts = [&] {
    std::vector<Index> charts;
    for (Index chart = 0; chart < atlas.number_of_charts(); ++chart)
      if (layout.face_of[atlas.ring(chart)[0].corner] == no_index)
        charts.push_back(chart);
    return charts;
  };
  const auto cover = [&](const auto& items, const auto& faces_of) {
    std::vector<std::vector<Cad_face>> found(items.size());
    parallel_for(items.size(), 1, [&](std::size_t i) { found[i] = faces_of(items[i]); });
    for (std::vector<Cad_face>& some : found)
      for (Cad_face& face : some)
        layout.put(layout.faces.size(), std::move(face));
  };
  if (const Chart_cover many(mesh, allowance); !mesh.surface().regions().empty())
    cover(many.groups(bare_charts()), [&](const std::vector<Index>& group) { return many.faces(group); });
  cover(bare_charts(), [&](Index chart) { return faces_of_chart(mesh, chart, allowance); });
  return layout;
}

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_FIT_FACES_H
