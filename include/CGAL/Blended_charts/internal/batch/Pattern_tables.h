// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BATCH_PATTERN_TABLES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BATCH_PATTERN_TABLES_H

#include <CGAL/Blended_charts/internal/batch/blend_lanes.h>

#include <map>
#include <memory>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_BEGIN_INLINED

/// The weights and one-ring coordinates at the same points of every face. They depend only on a corner's
/// place in its ring, so a few tables serve the whole proxy, at every degree.
class Pattern_tables {
public:
  /// `pattern` is not empty.
  Pattern_tables(const Surface_core& surface, std::vector<Barycentric> pattern)
      : m_atlas(surface.shared_atlas()), m_size(pattern.size()),
        m_groups((m_size + Lanes::size - 1) / Lanes::size), m_pattern(pattern) {
    pattern.resize(m_groups * Lanes::size, Barycentric(pattern.back()));
    std::map<std::tuple<int, int, int, bool, int>, std::size_t> known;
    for (std::size_t face = 0; face < surface.number_of_faces(); ++face)
      for (int c = 0; c < 3; ++c) {
        const Chart_corner& corner = m_atlas->corner(face, c);
        const auto [entry, is_new] = known.try_emplace(
            {corner.place.valence, corner.place.index, corner.place.quarters, corner.flipped, c},
            m_tables.size());
        for (std::size_t group = 0; is_new && group < m_groups; ++group)
          m_tables.push_back(corner_lanes<2>(surface.model(), corner, c, &pattern[group * Lanes::size]));
        m_table_of_corner.push_back(entry->second);
      }
  }

  /// The points of a face.
  std::size_t size() const { return m_size; }
  const Barycentric& point(std::size_t i) const { return m_pattern[i]; }
  /// Their number, rounded up to whole `Lanes`.
  std::size_t padded_size() const { return m_groups * Lanes::size; }
  /// Whether `surface` is that of the tables, or a copy.
  bool serve(const Surface_core& surface) const { return surface.shared_atlas() == m_atlas; }

  /// Writes `padded_size()` results.
  template <int Order>
  void evaluate(const Surface_core& surface, Index face, Point_jet<Order>* out) const {
    with_degree(surface.degree(), [&](auto degree) {
      const Face_patches patches(surface, face);
      const std::size_t* first = &m_table_of_corner[std::size_t(3) * face];
      for (std::size_t g = 0; g < m_groups; ++g)
        blend_lanes<Order, 2>(
            degree, [&](int) -> const Face_patches& { return patches; },
            {&m_tables[first[0] + g], &m_tables[first[1] + g], &m_tables[first[2] + g]},
            out + g * Lanes::size);
    });
  }

private:
  std::shared_ptr<const Atlas> m_atlas;
  std::size_t m_size, m_groups;
  std::vector<Barycentric> m_pattern;
  std::vector<Corner_lanes<2>> m_tables;
  std::vector<std::size_t> m_table_of_corner;
};

CGAL_BLENDED_CHARTS_END_INLINED

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BATCH_PATTERN_TABLES_H
