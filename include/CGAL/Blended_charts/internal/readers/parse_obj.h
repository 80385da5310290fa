// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_OBJ_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_OBJ_H

#include <CGAL/Blended_charts/internal/files/text/Text_reader.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/readers/Obj_attributes.h>
#include <CGAL/Blended_charts/internal/readers/Soup_source.h>
#include <CGAL/Blended_charts/internal/readers/checked_index.h>
#include <CGAL/Blended_charts/internal/readers/frame_mark.h>

#include <algorithm>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// Wavefront's OBJ. Only `v`, `vn` and `f` matter; groups, materials, lines and points are passed over.
class Obj_parser {
public:
  Obj_parser(const Soup_source& source, bool is_cloud) : m_text(source) {
    if (source.keeps_attributes())
      m_attributes.emplace();
    if (is_cloud)
      m_text.allow_missing_coordinates();
  }

  Soup parse() && {
    while (m_text.next_line()) {
      const std::string_view keyword = m_text.word();
      if (m_attributes)
        m_attributes->add_statement(keyword, m_text.line());
      if (is_word(keyword, "v"))
        read_vertex();
      else if (is_word(keyword, "f") || is_word(keyword, "fo"))
        read_face();
      else if (is_word(keyword, "vn"))
        m_soup.normals.push_back(m_text.normal());
      else
        check_can_be_ignored(keyword);
      skip_statement();
    }
    // A face may come before its vertices, so only now can its indices be checked.
    if (m_highest > m_soup.points.size())
      m_text.source().fail("line ", m_highest_line, ": the vertex index ", m_highest,
                           " is out of range: there are ", m_soup.points.size(), " vertices, counted from 1");
    m_soup.report.frame = frame_in_first_lines(m_text.source());
    if (m_attributes)
      std::move(*m_attributes).move_to(m_soup);
    return std::move(m_soup);
  }

private:
  /// The next word of the statement, which a backslash continues on the next line.
  std::string_view word() {
    std::string_view found = m_text.word();
    while (!found.empty() && found.back() == '\\' && m_text.line().empty()) {
      found.remove_suffix(1);
      m_text.next_line();
      if (found.empty())
        found = m_text.word();
    }
    return found;
  }

  /// Skips the rest of the statement. A name may end in a backslash, as folders do on Windows, so a line that
  /// begins with a keyword is never taken for a continuation.
  void skip_statement() {
    while (!m_text.line().empty() && m_text.line().back() == '\\') {
      std::string_view rest = m_text.rest();
      const std::string_view next = take_word(rest);
      if (next.empty() || is_letter(next[0]) || next[0] == '#')
        return;
      m_text.next_line();
    }
  }

  double coordinate() { return m_text.coordinate(word()); }

  void read_vertex() {
    m_soup.points.push_back({coordinate(), coordinate(), coordinate()});
    if (m_attributes)
      m_attributes->add_vertex(m_text.line());
  }

  void read_face() {
    const auto known = static_cast<std::int64_t>(m_soup.points.size());
    std::int64_t size = 0;
    for (std::string_view corner = word(); !corner.empty(); corner = word(), ++size) {
      const std::int64_t given = m_text.integer(corner.substr(0, corner.find('/')), "a vertex index");
      const std::int64_t index = given < 0 ? known + given + 1 : given;
      if (index < 1)
        m_text.fail("the vertex index ", given, " is out of range: vertices are counted from 1, and ", known,
                    " come before this face");
      if (static_cast<std::uint64_t>(index) > m_highest) {
        m_highest = static_cast<std::uint64_t>(index);
        m_highest_line = m_text.line_number();
      }
      m_soup.corners.push_back(static_cast<Index>(index - 1));
      if (m_attributes)
        m_attributes->add_corner(m_soup.corners.back(), corner);
    }
    if (checked_polygon_size(m_text, size) < 3 && m_text.rest().empty())
      m_text.fail_expecting("a vertex index", {});
    m_soup.end_polygon();
  }

  void check_can_be_ignored(std::string_view keyword) const {
    if (is_one_of(keyword, {"surf", "bsp", "bzp", "cdp"}))
      m_text.fail("free-form surfaces are not read; export the model as polygons");
    if (is_word(keyword, "call"))
      m_text.fail("\"call\" includes another file, which is not read; export the model as one file");
    // Programs add statements of their own, so any word passes. A damaged `v` or `f` does not.
    const bool is_name =
        std::all_of(keyword.begin(), keyword.end(), [](char c) { return is_letter(c) || c == '_'; });
    if (!is_name && !is_word(keyword, "curv2"))
      m_text.fail_expecting("a statement of OBJ such as \"v\" or \"f\"", keyword);
  }

  Text_reader m_text;
  Soup m_soup;
  std::optional<Obj_attributes> m_attributes;
  std::uint64_t m_highest = 0;
  std::size_t m_highest_line = 0;
};

inline Soup parse_obj(const Soup_source& source) {
  if (source.is_head())
    return {};
  // Only the end tells a cloud from a mesh, whose missing vertex the second reading refuses by its line.
  Soup soup = Obj_parser(source, true).parse();
  if (!soup.ends.empty() &&
      !std::all_of(soup.points.begin(), soup.points.end(), [](const Vec3& v) { return is_finite(v); }))
    return Obj_parser(source, false).parse();
  return soup;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_OBJ_H
