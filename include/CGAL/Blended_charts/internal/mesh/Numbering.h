// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_NUMBERING_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_NUMBERING_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/mesh/Mesh_traits.h>

#include <CGAL/assertions.h>

#include <type_traits>
#include <unordered_map>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Numbers descriptors in the order in which they are added.
template <class Descriptor>
class Descriptor_numbers {
public:
  void add(const Descriptor& descriptor) {
    if constexpr (is_integer) {
      if (std::size_t(descriptor) >= m_numbers.size())
        m_numbers.resize(std::size_t(descriptor) + 1, no_index);
    }
    m_numbers[descriptor] = static_cast<Index>(m_descriptors.size());
    m_descriptors.push_back(descriptor);
  }

  /// The number of `descriptor`, or `no_index`.
  Index find(const Descriptor& descriptor) const {
    if constexpr (is_integer) {
      return std::size_t(descriptor) < m_numbers.size() ? m_numbers[descriptor] : no_index;
    } else {
      const auto found = m_numbers.find(descriptor);
      return found == m_numbers.end() ? no_index : found->second;
    }
  }

  const Descriptor& operator[](std::size_t number) const {
    CGAL_precondition(number < size());
    return m_descriptors[number];
  }
  std::size_t size() const { return m_descriptors.size(); }
  const std::vector<Descriptor>& descriptors() const { return m_descriptors; }

private:
  static constexpr bool is_integer = std::is_convertible_v<Descriptor, std::size_t>;

  std::vector<Descriptor> m_descriptors;
  std::conditional_t<is_integer, std::vector<Index>, std::unordered_map<Descriptor, Index>> m_numbers;
};

/// The numbers that the numerical code gives to the vertices and faces of a mesh: their places in the mesh's
/// own ranges.
template <class Mesh>
struct Numbering {
  explicit Numbering(const Mesh& mesh) {
    if constexpr (Mesh_traits<Mesh>::is_indexed) {
      for (std::size_t v = 0; v < mesh.points.size(); ++v)
        vertex.add(v);
      for (std::size_t f = 0; f < mesh.triangles.size(); ++f)
        face.add(f);
    } else {
      for (const auto& v : make_range(vertices(mesh)))
        vertex.add(v);
      for (const auto& f : make_range(faces(mesh)))
        face.add(f);
    }
  }

  Descriptor_numbers<typename Mesh_traits<Mesh>::vertex_descriptor> vertex;
  Descriptor_numbers<typename Mesh_traits<Mesh>::face_descriptor> face;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_NUMBERING_H
