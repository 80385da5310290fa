// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_OFF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_OFF_H

#include <CGAL/Blended_charts/internal/files/Binary_reader.h>
#include <CGAL/Blended_charts/internal/files/text/Text_reader.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/readers/Off_attributes.h>
#include <CGAL/Blended_charts/internal/readers/Off_keyword.h>
#include <CGAL/Blended_charts/internal/readers/Soup_source.h>
#include <CGAL/Blended_charts/internal/readers/checked_index.h>

#include <optional>

namespace CGAL::Blended_charts::internal {

inline void check_off_dimension(const Source& source, std::int64_t dimension) {
  if (dimension != 3)
    source.fail("header: the vertices have ", dimension, " dimensions, not 3");
}

inline void check_off_counts(const Source& source, std::uint64_t vertices, std::uint64_t faces) {
  source.check_limit(vertices, IO::limits::vertices, "vertices");
  source.check_limit(faces, IO::limits::faces, "faces");
}

template <class Reader>
Vec3 dehomogenized(const Reader& reader, const Vec3& point, double weight) {
  if (!is_finite(point) || is_nan(weight)) // The point of a cloud is missing.
    return point / weight;
  if (weight == 0 || !is_coordinate(max_norm(point / weight)))
    reader.fail("the weight ", weight, " puts the vertex at infinity");
  return point / weight;
}

/// Reads the vertices and faces of a text file. `by_line` expects one of them a line, which a colour
/// may follow; otherwise line breaks mean nothing, and there are no colours.
inline Soup parse_off_body(Text_reader text, const Off_keyword& keyword, std::uint64_t vertices,
                           std::uint64_t faces, std::uint64_t edges, bool by_line, bool keeps_attributes) {
  const auto begin = [&](std::uint64_t done, std::uint64_t count, const char* things) {
    if (by_line && !text.next_line())
      text.fail("the file is cut short after ", done, " of its ", count, ' ', things);
  };
  const auto word = [&] { return by_line ? text.word() : text.word_on_any_line(); };

  if (faces == 0)
    text.allow_missing_coordinates();
  Soup soup;
  Off_attributes attributes;
  soup.points.reserve(vertices);
  for (std::uint64_t v = 0; v < vertices; ++v) {
    begin(v, vertices, "vertices");
    const Vec3 point{text.coordinate(word()), text.coordinate(word()), text.coordinate(word())};
    soup.points.push_back(keyword.has_weight ? dehomogenized(text, point, text.coordinate(word())) : point);
    if (keeps_attributes)
      attributes.vertices.set_words(v, text.line());
    if (keyword.has_normal && faces == 0)
      soup.normals.push_back(text.normal());
  }
  soup.ends.reserve(faces);
  soup.corners.reserve(3 * faces);
  for (std::uint64_t f = 0; f < faces; ++f) {
    begin(f, faces, "faces");
    for (auto size = checked_polygon_size(text, text.integer(word(), "the size of a face")); size > 0; --size)
      soup.corners.push_back(checked_index(text, text.integer(word(), "a vertex index"), vertices));
    soup.end_polygon();
    if (keeps_attributes)
      attributes.faces.set_words(f, text.line());
  }
  if (keeps_attributes)
    std::move(attributes).move_to(soup, keyword);

  // Some writers go on to list the edges, as pairs. Anything else means that a count is too low.
  const auto is_pair = [&] { return !text.word().empty() && !text.word().empty() && text.word().empty(); };
  bool has_more = !by_line && !text.word().empty();
  while (!has_more && text.next_line())
    has_more = edges-- == 0 || !is_pair();
  if (has_more)
    text.fail("there is more than the ", vertices, " vertices and ", faces,
              " faces that the header declares");
  return soup;
}

/// Geomview's Object File Format, as text.
inline Soup parse_off(const Soup_source& source) {
  Text_reader text(source);
  text.next_line();
  const Off_keyword keyword = take_off_keyword(text.line()).value_or(Off_keyword());
  if (keyword.has_dimension)
    check_off_dimension(source, text.integer(text.word_on_any_line(), "the dimension"));
  const std::uint64_t vertices = text.count(text.word_on_any_line(), "\"OFF\" and the number of vertices");
  const std::uint64_t faces = text.count(text.word_on_any_line(), "the number of faces");
  std::string_view third = text.word();
  // Some writers leave out the number of edges, and some give it a line of its own.
  if (Text_reader ahead = text; third.empty() && ahead.next_line() && parse_integer(ahead.line())) {
    text = ahead;
    third = text.word();
  }
  const std::uint64_t edges = third.empty() ? 0 : text.count(third, "the number of edges");

  check_off_counts(source, vertices, faces);
  // "0 0 0" and "1 0" are the shortest lines; the last needs no line end.
  source.check_room(6.0 * vertices + 4.0 * faces - 1, text.line().size() + text.rest().size());
  if (source.is_head())
    return {};

  try {
    return parse_off_body(text, keyword, vertices, faces, edges, true, source.keeps_attributes());
  } catch (const File_error&) {
    // The format allows any line breaks. Few files use that, so the first error is the one to report.
    try {
      if (!keyword.has_colour && !keyword.has_normal && !keyword.has_texture)
        return parse_off_body(text, keyword, vertices, faces, 0, false, false);
    } catch (const File_error&) {
    }
    throw;
  }
}

/// The same after `OFF BINARY`: big-endian integers and floats of 32 bits.
inline Soup parse_binary_off(const Soup_source& source) {
  Text_reader text(source);
  text.next_line();
  const Off_keyword keyword = take_off_keyword(text.line()).value_or(Off_keyword());
  Binary_reader in(source, source.bytes.size() - text.rest().size(), Byte_order::big);
  if (keyword.has_dimension)
    check_off_dimension(source, in.read<std::int32_t>());
  const std::uint64_t vertices = in.read<std::uint32_t>(), faces = in.read<std::uint32_t>();
  in.read<std::uint32_t>();
  check_off_counts(source, vertices, faces);
  source.check_room(12.0 * vertices + 8.0 * faces, in.left());
  if (source.is_head())
    return {};

  if (faces == 0)
    in.allow_missing_coordinates();
  Soup soup;
  Off_attributes attributes;
  const auto coordinate = [&] { return in.checked_coordinate(in.read<float>()); };
  for (std::uint64_t v = 0; v < vertices; ++v) {
    const Vec3 point{coordinate(), coordinate(), coordinate()};
    soup.points.push_back(keyword.has_weight ? dehomogenized(in, point, coordinate()) : point);
    if (Binary_reader ahead = in; keyword.has_normal)
      soup.normals.push_back({ahead.read<float>(), ahead.read<float>(), ahead.read<float>()});
    const std::string_view more =
        in.take(sizeof(float) * ((keyword.has_normal ? 3 : 0) + (keyword.has_colour ? 4 : 0) +
                                 (keyword.has_texture ? 2 : 0)));
    if (source.keeps_attributes())
      Off_attributes::set_floats(attributes.vertices, v, more);
  }
  for (std::uint64_t f = 0; f < faces; ++f) {
    for (auto size = checked_polygon_size(in, in.read<std::int32_t>()); size > 0; --size)
      soup.corners.push_back(checked_index(in, in.read<std::int32_t>(), vertices));
    soup.end_polygon();
    const std::string_view colour = in.take(sizeof(float) * std::uint64_t(in.read<std::uint32_t>()));
    if (source.keeps_attributes())
      Off_attributes::set_floats(attributes.faces, f, colour);
  }
  in.expect_end();
  if (source.keeps_attributes())
    std::move(attributes).move_to(soup, keyword);
  return soup;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_OFF_H
