// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_PART_MAP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_PART_MAP_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <cstddef>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The connected components of a surface, in the order of their first faces.
class Part_map {
public:
  struct Part {
    std::vector<Index> faces;
    bool is_closed = true, is_orientable = true;
  };

  explicit Part_map(const Surface_core& surface)
      : m_of_face(surface.number_of_faces(), no_index), m_is_reversed(m_of_face.size(), false) {
    for (Index face = 0; face < m_of_face.size(); ++face)
      if (m_of_face[face] == no_index)
        add_part(surface, face);
  }

  const std::vector<Part>& parts() const { return m_parts; }
  Index part_of(Index face) const { return m_of_face[face]; }
  /// Whether `face` runs against the first face of its part, if that is orientable.
  bool is_reversed(Index face) const { return m_is_reversed[face]; }

private:
  /// A breadth-first search, which carries the orientation of `first` along.
  void add_part(const Surface_core& surface, Index first) {
    const Adjacency& adjacency = surface.atlas().adjacency();
    const std::vector<Face>& faces = surface.proxy().faces;
    m_of_face[first] = Index(m_parts.size());
    Part& part = m_parts.emplace_back(Part{{first}});
    for (std::size_t next = 0; next < part.faces.size(); ++next)
      for (int c = 0; c < 3; ++c) {
        const Index side = side_of(part.faces[next], c), other = adjacency.opposite(side);
        if (adjacency.is_border(side)) {
          part.is_closed = false;
          continue;
        }
        const Index neighbour = other / 3;
        const bool reverses =
            m_is_reversed[side / 3] != (side_source(faces, side) == side_source(faces, other));
        if (m_of_face[neighbour] == no_index) {
          m_of_face[neighbour] = m_of_face[first];
          m_is_reversed[neighbour] = reverses;
          part.faces.push_back(neighbour);
        } else if (m_is_reversed[neighbour] != reverses) {
          part.is_orientable = false;
        }
      }
  }

  std::vector<Part> m_parts;
  std::vector<Index> m_of_face;
  std::vector<bool> m_is_reversed;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_PART_MAP_H
