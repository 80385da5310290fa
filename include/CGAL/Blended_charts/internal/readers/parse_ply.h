// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_PLY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_PLY_H

#include <CGAL/Blended_charts/internal/mesh/Soup.h>
#include <CGAL/Blended_charts/internal/readers/Ply_header.h>
#include <CGAL/Blended_charts/internal/readers/Ply_values.h>
#include <CGAL/Blended_charts/internal/readers/Soup_source.h>
#include <CGAL/Blended_charts/internal/readers/checked_index.h>
#include <CGAL/Blended_charts/internal/readers/ply_attributes.h>

#include <array>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The body of a PLY file. It takes the elements `vertex`, `face` and `tristrips`, in any order.
template <class Values>
class Ply_body_parser {
public:
  Ply_body_parser(const Soup_source& source, const Values& values) : m_source(source), m_values(values) {}

  Soup parse(const Ply_header& header, const Ply_element& vertices) && {
    m_vertex_count = vertices.count;
    const auto has_faces = [](const Ply_element& e) { return e.has_polygons(); };
    if (std::none_of(header.elements.begin(), header.elements.end(), has_faces))
      m_values.allow_missing_coordinates();
    m_faces = m_source.keeps_attributes() ? sole_faces(header) : nullptr;
    for (const Ply_element& element : header.elements) {
      if (&element == &vertices)
        read_vertices(element);
      else if (element.is_faces())
        read_index_lists(element, &Ply_body_parser::read_face);
      else if (element.is_strips())
        read_index_lists(element, &Ply_body_parser::read_strips);
      else
        skip(element);
    }
    m_values.expect_end();
    m_soup.report.frame = header.frame;
    if (m_source.keeps_attributes())
      settle_ply_attributes(header, vertices, m_soup);
    return std::move(m_soup);
  }

private:
  std::int64_t length_of(const Ply_property& property) {
    if (!property.length_type)
      return 1;
    const std::int64_t length = m_values.read_integer(*property.length_type, "the length of a list");
    if (length < 0)
      m_values.fail("a list has the length ", length);
    return length;
  }

  void skip(const Ply_property& property) {
    m_values.skip(property.type, static_cast<std::uint64_t>(length_of(property)));
  }

  void read_into(Attribute& attribute, const Ply_property& property) {
    for (std::int64_t left = length_of(property); left > 0; --left)
      m_values.read_into(attribute, property.type);
    if (property.length_type)
      end_list(attribute);
  }

  void skip(const Ply_element& element) {
    for (std::uint64_t i = 0; i < element.count && !element.properties.empty(); ++i) {
      for (const Ply_property& property : element.properties)
        skip(property);
      m_values.end_item(i == 0);
    }
  }

  void read_vertices(const Ply_element& element) {
    const std::size_t size = element.properties.size();
    const std::array<std::size_t, 6> places{element.find({"x"}, false),
                                            element.find({"y"}, false),
                                            element.find({"z"}, false),
                                            element.find({"nx", "normal_x"}, false),
                                            element.find({"ny", "normal_y"}, false),
                                            element.find({"nz", "normal_z"}, false)};
    std::vector<int> roles(size + 1, -1);
    for (int role = 0; role < 6; ++role)
      roles[places[role]] = role;
    if ((std::max)({places[0], places[1], places[2]}) == size)
      m_source.fail("header: the vertices need the properties x, y and z");
    const bool keeps = m_source.keeps_attributes();
    const bool has_normals = !keeps && (std::max)({places[3], places[4], places[5]}) < size;
    if (keeps)
      m_soup.vertex_attributes = empty_attributes(element);

    m_soup.points.reserve(element.count);
    for (std::uint64_t v = 0; v < element.count; ++v) {
      Vec3 point, normal;
      for (std::size_t i = 0; i < size; ++i) {
        const Ply_property& property = element.properties[i];
        if (keeps && (roles[i] < 0 || roles[i] >= 3))
          read_into(m_soup.vertex_attributes[i], property);
        else if (roles[i] < 0)
          skip(property);
        else if (roles[i] < 3)
          point[roles[i]] = m_values.read_coordinate(property.type);
        else
          normal[roles[i] - 3] = m_values.read_number(property.type);
      }
      m_values.end_item(v == 0);
      m_soup.points.push_back(point);
      if (has_normals)
        m_soup.normals.push_back(normal);
    }
  }

  void read_index_lists(const Ply_element& element, void (Ply_body_parser::*read)(const Ply_property&)) {
    const std::size_t place =
        element.find({"vertex_indices", "vertex_index", "vertex_ids", "vertices"}, true);
    if (place == element.properties.size() && element.count > 0)
      m_source.fail("header: the element ", in_quotes(element.name), " has no list \"vertex_indices\"");
    if (&element == m_faces)
      m_soup.polygon_attributes = empty_attributes(element);
    for (std::uint64_t f = 0; f < element.count; ++f) {
      for (std::size_t i = 0; i < element.properties.size(); ++i) {
        if (i == place)
          (this->*read)(element.properties[i]);
        else if (&element == m_faces)
          read_into(m_soup.polygon_attributes[i], element.properties[i]);
        else
          skip(element.properties[i]);
      }
      m_values.end_item(f == 0);
    }
  }

  std::int64_t read_index(const Ply_property& list) {
    return m_values.read_integer(list.type, "a vertex index");
  }

  void read_face(const Ply_property& list) {
    for (std::size_t size = checked_polygon_size(m_values, length_of(list)); size > 0; --size)
      m_soup.corners.push_back(checked_index(m_values, read_index(list), m_vertex_count));
    m_soup.end_polygon();
  }

  /// Each index makes a triangle with the two before it, and -1 begins a new strip.
  void read_strips(const Ply_property& list) {
    Index a = 0, b = 0;
    std::size_t in_strip = 0;
    for (std::int64_t left = length_of(list); left > 0; --left) {
      const std::int64_t index = read_index(list);
      if (index == -1 || index == no_index) {
        in_strip = 0;
        continue;
      }
      const Index c = checked_index(m_values, index, m_vertex_count);
      // A repeated index only turns the strip, and every second triangle runs the other way.
      if (++in_strip >= 3 && a != b && b != c && c != a) {
        m_source.check_limit(m_soup.ends.size() + 1, IO::limits::faces, "faces");
        const bool is_reversed = in_strip % 2 == 0;
        for (const Index corner : {is_reversed ? b : a, is_reversed ? a : b, c})
          m_soup.corners.push_back(corner);
        m_soup.end_polygon();
      }
      a = b;
      b = c;
    }
  }

  Soup_source m_source;
  Values m_values;
  Soup m_soup;
  std::uint64_t m_vertex_count = 0;
  /// The element whose properties become those of the polygons, if any.
  const Ply_element* m_faces = nullptr;
};

/// Where the binary body begins. Its first byte may be a line feed, which belongs to the header only if the
/// header's first line ends in one too.
inline std::size_t ply_body_offset(std::string_view bytes, std::string_view after_header) {
  const std::size_t offset = bytes.size() - after_header.size();
  const std::size_t first_end = bytes.find_first_of("\r\n");
  const bool ends_in_cr =
      first_end < offset && bytes[first_end] == '\r' && bytes.substr(first_end, 2) != "\r\n";
  return ends_in_cr && bytes.substr(offset - 2, 2) == "\r\n" ? offset - 1 : offset;
}

/// The Polygon File Format, as text or in either byte order.
inline Soup parse_ply(const Soup_source& source) {
  Text_reader text(source);
  const Ply_header header(text);
  const Ply_element* vertices = nullptr;
  for (const Ply_element& element : header.elements) {
    const bool is_vertex = is_one_of(element.name, {"vertex", "vertices"});
    if (is_vertex && vertices != nullptr)
      source.fail("header: there are two elements \"vertex\"");
    if (is_vertex)
      vertices = &element;
    source.check_limit(element.count, is_vertex ? IO::limits::vertices : IO::limits::faces,
                       is_vertex ? "vertices" : "elements");
  }
  if (vertices == nullptr)
    source.fail("header: there is no element \"vertex\"");

  const std::size_t offset = ply_body_offset(source.bytes, text.rest());
  source.check_room(header.least_bytes(), source.bytes.size() - offset);
  if (source.is_head())
    return {};
  if (header.byte_order)
    return Ply_body_parser(source, Ply_binary_values(source, offset, *header.byte_order))
        .parse(header, *vertices);
  const auto parse_text = [&](bool by_line) {
    return Ply_body_parser(source, Ply_text_values(text, by_line)).parse(header, *vertices);
  };
  try {
    return parse_text(false);
  } catch (const File_error&) {
    // Some writers add colours that they do not declare. If that is not the cause, the first error stands.
    try {
      Soup soup = parse_text(true);
      soup.report.notes.emplace_back(
          "passed over values at the ends of lines that the header does not declare");
      return soup;
    } catch (const File_error&) {
    }
    throw;
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PARSE_PLY_H
