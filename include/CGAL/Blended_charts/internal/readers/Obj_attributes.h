// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_OBJ_ATTRIBUTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_OBJ_ATTRIBUTES_H

#include <CGAL/Blended_charts/internal/readers/colour_attributes.h>

#include <array>
#include <cstdint>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Collects what an OBJ file has for its vertices beside their positions. Normals and texture coordinates
/// belong to corners, and become attributes only if all corners of each vertex agree on them.
class Obj_attributes {
public:
  /// `rest` is what follows the three coordinates of the vertex.
  void add_vertex(std::string_view rest) { m_trailing.set_words(m_vertices++, rest); }

  /// `rest` is what follows the keyword.
  void add_statement(std::string_view keyword, std::string_view rest) {
    if (is_one_of(keyword, {"vt", "vn"})) {
      std::vector<Vec3>& values = m_shared[is_word(keyword, "vn") ? 1 : 0].values;
      const auto number = [&] { return Text_reader::number_or_nan(take_word(rest)); };
      values.push_back({number(), number(), number()});
    } else if (is_word(keyword, "usemtl")) {
      m_lost.insert("the materials");
    } else if (is_one_of(keyword, {"g", "o"})) {
      m_lost.insert("the names of groups and objects");
    } else if (is_word(keyword, "l")) {
      m_lost.insert("the lines");
    }
  }

  /// `corner` is such as "7/3/2", and `vertex` is what its first number means, from 0.
  void add_corner(Index vertex, std::string_view corner) {
    for (Shared& shared : m_shared) {
      const std::size_t slash = corner.find('/');
      corner = slash == std::string_view::npos ? std::string_view() : corner.substr(slash + 1);
      if (const auto given = parse_integer(corner.substr(0, corner.find('/'))))
        shared.uses.emplace_back(vertex,
                                 *given < 0 ? std::int64_t(shared.values.size()) + *given : *given - 1);
    }
  }

  void move_to(Soup& soup) && {
    const std::vector<std::string> names =
        m_trailing.size() == 1 ? std::vector<std::string>{"w"} : colour_names(m_trailing.size());
    if (!add_trailing_values(m_trailing, soup.points.size(), names, soup.vertex_attributes))
      m_lost.insert("the text after vertices");
    if (!add_shared(m_shared[0], {"s", "t"}, soup))
      m_lost.insert("the texture coordinates of the corners");
    if (!add_shared(m_shared[1], {"nx", "ny", "nz"}, soup))
      m_lost.insert("the normals of the corners");
    note_not_kept(soup, {m_lost.begin(), m_lost.end()});
  }

private:
  /// Values that corners refer to, and each such corner's vertex and reference.
  struct Shared {
    std::vector<Vec3> values;
    std::vector<std::pair<Index, std::int64_t>> uses;
  };

  /// Returns whether the values could be kept.
  static bool add_shared(const Shared& shared, const std::vector<std::string>& names, Soup& soup) {
    if (shared.values.empty())
      return true;
    const bool is_in_step = shared.uses.empty();
    if (is_in_step && shared.values.size() != soup.points.size())
      return false;
    const double nan = std::nan("");
    std::vector<Vec3> at_vertex =
        is_in_step ? shared.values : std::vector(soup.points.size(), Vec3{nan, nan, nan});
    for (const auto& [vertex, index] : shared.uses) {
      if (index < 0 || std::uint64_t(index) >= shared.values.size() || vertex >= at_vertex.size())
        return false;
      const Vec3& value = shared.values[std::size_t(index)];
      for (int axis = 0; axis < int(names.size()); ++axis)
        if (const double before = at_vertex[vertex][axis]; !is_nan(before) && before != value[axis])
          return false;
      at_vertex[vertex] = value;
    }
    for (int axis = 0; axis < int(names.size()); ++axis) {
      std::vector<double> values(at_vertex.size());
      std::transform(at_vertex.begin(), at_vertex.end(), values.begin(),
                     [&](const Vec3& v) { return v[axis]; });
      soup.vertex_attributes.push_back({names[axis], std::move(values)});
    }
    return true;
  }

  Text_columns m_trailing;
  std::size_t m_vertices = 0;
  /// The texture coordinates and the normals.
  std::array<Shared, 2> m_shared;
  std::set<std::string> m_lost;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_OBJ_ATTRIBUTES_H
