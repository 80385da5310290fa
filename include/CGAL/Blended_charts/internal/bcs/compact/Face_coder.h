// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_FACE_CODER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_FACE_CODER_H

#include <CGAL/Blended_charts/internal/bcs/compact/Number_model.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Codes faces in their order, so that locations keep their meaning. A corner mostly closes an edge that an
/// earlier face left open, and is then a short choice from a list.
class Face_coder {
public:
  Face_coder(Bit_coder& coder, std::size_t vertices)
      : m_coder(coder), m_ahead(vertices), m_behind(vertices) {}

  Face code(Face face) {
    face[0] = code_index(0, m_previous, face[0]);
    face[1] = code_corner(1, m_ahead[face[0]], 0, face[0], face[1]);

    // A vertex that closes both other edges is the likeliest.
    const std::vector<Index>&after = m_ahead[face[1]], &before = m_behind[face[0]];
    std::vector<Index> choices;
    std::copy_if(after.begin(), after.end(), std::back_inserter(choices),
                 [&](Index v) { return holds(before, v); });
    const int context = choices.empty() ? 1 : 2;
    for (const std::vector<Index>* list : {&after, &before})
      for (const Index v : *list)
        if (!holds(choices, v) && v != face[0] && v != face[1])
          choices.push_back(v);
    face[2] = code_corner(2, choices, context, face[1], face[2]);

    for (int c = 0; c < 3; ++c)
      note_edge(face[c], face[next_corner(c)]);
    m_previous = face[0];
    return face;
  }

private:
  /// Bounds the work at a vertex of huge valence.
  static constexpr std::size_t longest_list = 16;

  static bool holds(const std::vector<Index>& list, Index v) {
    return std::find(list.begin(), list.end(), v) != list.end();
  }

  Index code_index(int corner, Index guess, Index v) {
    // Where the numbering has no order, a difference is longer than the index itself.
    const auto size = static_cast<std::int64_t>(m_ahead.size());
    const std::int64_t step = (std::int64_t(v) - guess + size + size / 2) % size - size / 2;
    const std::int64_t coded = m_step[corner].code_signed(m_coder, step);
    Bit_coder::require(std::abs(coded) <= size / 2, "a vertex index is out of range");
    return static_cast<Index>((guess + coded + size) % size);
  }

  Index code_corner(int corner, const std::vector<Index>& choices, int context, Index guess, Index v) {
    auto& models = m_is_chosen[context];
    for (std::size_t i = 0; i < choices.size(); ++i)
      if (m_coder.code(models[(std::min)(choices.size() - i, models.size()) - 1], v == choices[i]))
        return choices[i];
    return code_index(corner, guess, v);
  }

  void note_edge(Index from, Index to) {
    const auto remove = [](std::vector<Index>& list, Index v) {
      list.erase(std::remove(list.begin(), list.end(), v), list.end());
    };
    const auto add = [](std::vector<Index>& list, Index v) {
      list.insert(list.begin(), v);
      list.resize((std::min)(list.size(), longest_list));
    };
    if (holds(m_ahead[from], to)) {
      remove(m_ahead[from], to);
      remove(m_behind[to], from);
    } else {
      add(m_ahead[to], from);
      add(m_behind[from], to);
    }
  }

  Bit_coder& m_coder;
  /// The far ends of the edges that a later face should run from each vertex, and to it; the latest first.
  std::vector<std::vector<Index>> m_ahead, m_behind;
  Index m_previous = 0;
  std::array<Number_model, 3> m_step;
  std::array<std::array<Bit_model, 4>, 3> m_is_chosen;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_FACE_CODER_H
