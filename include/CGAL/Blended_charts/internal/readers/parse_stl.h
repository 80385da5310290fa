// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_STL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_STL_H

#include <CGAL/Blended_charts/internal/files/Binary_reader.h>
#include <CGAL/Blended_charts/internal/files/text/Text_reader.h>
#include <CGAL/Blended_charts/internal/mesh/Point_numbering.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/readers/Soup_source.h>
#include <CGAL/Blended_charts/internal/readers/attribute_values.h>
#include <CGAL/Blended_charts/internal/readers/checked_index.h>
#include <CGAL/Blended_charts/internal/readers/frame_mark.h>

#include <utility>

namespace CGAL::Blended_charts::internal {

// STL has no indices, so joining equal points is part of reading it, and no repair. Its normals are often
// zero or wrong; the order of the corners gives the orientation.

inline constexpr std::size_t stl_comment_bytes = 80, stl_header_bytes = 84, stl_triangle_bytes = 50;

/// Whether the file is as large as a binary STL with its count would be. Its first word tells nothing: many
/// binary files begin with "solid" too.
inline bool has_size_of_binary_stl(const Source& source) {
  return source.bytes.size() >= stl_header_bytes &&
         source.bytes.size() + source.unread ==
             stl_header_bytes +
                 stl_triangle_bytes * std::uint64_t(load<std::uint32_t>(&source.bytes[stl_comment_bytes]));
}

inline void set_corners(Soup& soup, Numbered_points corners) {
  soup.points = std::move(corners.points);
  soup.corners = std::move(corners.numbers);
}

inline Soup parse_binary_stl(const Soup_source& source) {
  Binary_reader in(source, 0);
  const std::string_view comment = in.take(stl_comment_bytes);
  std::uint64_t count = in.read<std::uint32_t>();
  if (count == 0 && (in.left() + source.unread) % stl_triangle_bytes == 0)
    count = (in.left() + source.unread) / stl_triangle_bytes; // Writers to a pipe cannot go back to count.
  source.check_room(static_cast<double>(count * stl_triangle_bytes), in.left());
  if (source.is_head())
    return {};

  Soup soup;
  soup.report.frame = marked_frame(comment);
  bool has_colours = false;
  soup.ends.reserve(count);
  Point_numbering numbering(3 * count, count / 2);
  const auto coordinate = [&] { return in.checked_coordinate(in.read<float>()); };
  for (std::size_t f = 1; f <= count; ++f) {
    in.take(3 * sizeof(float));
    for (int corner = 0; corner < 3; ++corner)
      numbering.add({coordinate(), coordinate(), coordinate()});
    has_colours = in.read<std::uint16_t>() != 0 || has_colours;
    soup.ends.push_back(static_cast<Index>(3 * f));
  }
  if (in.left() >= stl_triangle_bytes)
    in.expect_end();
  // Programs disagree on the order of the channels, and on the bit that says whether there is a colour.
  if (has_colours && source.keeps_attributes())
    note_not_kept(soup, {"the colours of the facets"});
  set_corners(soup, numbering.finish());
  return soup;
}

/// Removes and returns the name of a solid, which is the rest of the line unless facets follow on it.
inline std::string_view take_stl_name(std::string_view& line) {
  const std::string_view whole = line;
  for (std::string_view rest = line; !line.empty(); line = rest) {
    const bool is_facet = is_word(take_word(rest), "facet");
    if (std::string_view next = rest; is_facet && is_word(take_word(next), "normal"))
      break;
  }
  return whole.substr(0, whole.size() - line.size());
}

/// One or more solids, as text.
inline Soup parse_stl(const Soup_source& source) {
  if (source.is_head())
    return {};
  Soup soup;
  soup.report.frame = frame_in_first_lines(source);
  Point_numbering numbering;
  Text_reader text(source);
  std::int64_t corners = 0;
  bool in_solid = false, has_colours = false;
  const auto end_facet = [&] {
    const auto size = static_cast<Index>(checked_polygon_size(text, std::exchange(corners, 0)));
    if (size < 3)
      text.fail("a facet has fewer than three vertices");
    soup.ends.push_back((soup.ends.empty() ? 0 : soup.ends.back()) + size);
  };
  const auto coordinate = [&] { return text.coordinate(text.word_on_any_line()); };

  for (auto word = text.word_on_any_line(); !word.empty(); word = text.word_on_any_line()) {
    if (is_word(word, "vertex")) {
      numbering.add({coordinate(), coordinate(), coordinate()});
      ++corners;
    } else if (is_word(word, "normal")) {
      text.normal();
    } else if (is_word(word, "endfacet")) {
      end_facet();
    } else if (is_word(word, "facet") || begins_with(word, "solid") || begins_with(word, "endsolid")) {
      if (corners > 0)
        text.fail_expecting("\"endfacet\"", word);
      in_solid = !begins_with(word, "endsolid");
      if (!in_solid && soup.report.frame.empty())
        soup.report.frame = marked_frame(take_stl_name(text.line()));
      else if (!is_word(word, "facet"))
        take_stl_name(text.line());
    } else if (is_word(word, "end")) { // As in "end solid" and "end facet".
      word = text.word();
      if (is_word(word, "facet"))
        end_facet();
      in_solid = !is_word(word, "solid");
      if (!in_solid)
        text.line() = {};
    } else if (is_word(word, "color")) {
      has_colours = true;
      text.line() = {};
    } else if (!is_one_of(word, {"outer", "loop", "endloop"})) {
      text.fail_expecting("a keyword of STL such as \"facet\" or \"vertex\"", word);
    }
  }
  if (in_solid || corners > 0)
    text.fail("the file is cut short: it ends before \"endsolid\"");
  if (has_colours && source.keeps_attributes())
    note_not_kept(soup, {"the colours of the solids"});
  set_corners(soup, numbering.finish());
  return soup;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_STL_H
