// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_SUPPORT_MODEL_FILES_H
#define BLENDED_CHARTS_TEST_SUPPORT_MODEL_FILES_H

#include <CGAL/Blended_charts/internal/base/Random.h>
#include <CGAL/Blended_charts/internal/files/bytes.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <initializer_list>
#include <string>
#include <vector>

/// Small models, and their files as other programs would write them. No writer of the package is used.
namespace model_files {

using CGAL::Blended_charts::internal::Byte_order;
using CGAL::Blended_charts::internal::Index;
using CGAL::Blended_charts::internal::Soup;
using CGAL::Blended_charts::internal::Vec3;

inline void add_polygon(Soup& soup, const std::vector<Index>& corners) {
  soup.corners.insert(soup.corners.end(), corners.begin(), corners.end());
  soup.end_polygon();
}

/// Appends the unit cube at `low`, as six quadrilaterals that face outward.
inline void add_cube(Soup& soup, const Vec3& low = {}, double side = 1) {
  const auto first = static_cast<Index>(soup.points.size());
  for (unsigned i = 0; i < 8; ++i)
    soup.points.push_back(low + side * Vec3{double(i & 1U), double(i >> 1U & 1U), double(i >> 2U)});
  for (const std::array<Index, 4> quad : {std::array<Index, 4>{0, 2, 3, 1},
                                          {4, 5, 7, 6},
                                          {0, 1, 5, 4},
                                          {2, 6, 7, 3},
                                          {0, 4, 6, 2},
                                          {1, 3, 7, 5}})
    add_polygon(soup, {first + quad[0], first + quad[1], first + quad[2], first + quad[3]});
}

/// An octahedron that faces outward. Its coordinates are exact as floats, and its volume is 1.25.
inline Soup octahedron() {
  Soup soup;
  soup.points = {{1.5, 0, 0}, {0, 1.25, 0}, {0, 0, 0.5}, {-1.5, 0, 0}, {0, -1.25, 0}, {0, 0, -0.5}};
  soup.corners = {0, 1, 2, 1, 3, 2, 3, 4, 2, 4, 0, 2, 1, 0, 5, 3, 1, 5, 4, 3, 5, 0, 4, 5};
  soup.ends = {3, 6, 9, 12, 15, 18, 21, 24};
  return soup;
}

/// Random polygons of up to `most_corners` corners, on points that are exact as floats.
inline Soup random_soup(std::uint64_t seed, unsigned most_corners) {
  CGAL::Blended_charts::internal::Random random(seed);
  const auto coordinate = [&] {
    return std::ldexp(double(random.next() % 65536) - 32768, int(random.next() % 40) - 30);
  };
  Soup soup;
  for (auto count = 3 + random.next() % 30; count > 0; --count)
    soup.points.push_back({coordinate(), coordinate(), coordinate()});
  for (auto count = 1 + random.next() % 40; count > 0; --count) {
    for (auto size = 3 + random.next() % (most_corners - 2); size > 0; --size)
      soup.corners.push_back(static_cast<Index>(random.next() % soup.points.size()));
    soup.end_polygon();
  }
  return soup;
}

inline std::string row(const Vec3& p, const char* gap = " ") {
  std::array<char, 100> text{};
  std::snprintf(text.data(), text.size(), "%.17g%s%.17g%s%.17g", p.x, gap, p.y, gap, p.z);
  return text.data();
}

inline std::string table(const Soup& soup, const char* gap = " ", const std::string& more = "") {
  std::string text;
  for (const Vec3& p : soup.points)
    text += row(p, gap) + more + "\n";
  return text;
}

inline std::string counted_polygons(const Soup& soup) {
  std::string text;
  for (std::size_t i = 0; i < soup.ends.size(); ++i) {
    text += std::to_string(soup.polygon(i).size());
    for (const Index v : soup.polygon(i))
      text += " " + std::to_string(v);
    text += "\n";
  }
  return text;
}

inline std::string off(const Soup& soup) {
  return "OFF\n" + std::to_string(soup.points.size()) + " " + std::to_string(soup.ends.size()) + " 0\n" +
         table(soup) + counted_polygons(soup);
}

inline std::string obj(const Soup& soup) {
  std::string text;
  for (const Vec3& p : soup.points)
    text += "v " + row(p) + "\n";
  for (std::size_t i = 0; i < soup.ends.size(); ++i) {
    text += "f";
    for (const Index v : soup.polygon(i))
      text += " " + std::to_string(v + 1);
    text += "\n";
  }
  return text;
}

inline std::string ply_header(const Soup& soup, const std::string& format, const std::string& index = "int") {
  return "ply\nformat " + format + " 1.0\nelement vertex " + std::to_string(soup.points.size()) +
         "\nproperty float x\nproperty float y\nproperty float z\nelement face " +
         std::to_string(soup.ends.size()) + "\nproperty list uchar " + index +
         " vertex_indices\nend_header\n";
}

inline std::string ply(const Soup& soup) {
  return ply_header(soup, "ascii") + table(soup) + counted_polygons(soup);
}

inline std::string stl(const Soup& soup) {
  std::string text = "solid part\n";
  for (std::size_t i = 0; i < soup.ends.size(); ++i) {
    text += "facet normal 0 0 0\nouter loop\n";
    for (const Index v : soup.polygon(i))
      text += "vertex " + row(soup.points[v]) + "\n";
    text += "endloop\nendfacet\n";
  }
  return text + "endsolid part\n";
}

template <class T, class Value>
std::string binary(std::initializer_list<Value> values, Byte_order order = Byte_order::little) {
  std::string bytes;
  for (const Value value : values) {
    CGAL::Blended_charts::internal::store(bytes, static_cast<T>(value));
    if (order == Byte_order::big)
      std::reverse(bytes.end() - sizeof(T), bytes.end());
  }
  return bytes;
}

template <class Corner = std::uint16_t>
std::string binary_ply(const Soup& soup, Byte_order order = Byte_order::little) {
  std::string bytes =
      ply_header(soup, order == Byte_order::big ? "binary_big_endian" : "binary_little_endian",
                 sizeof(Corner) == 2 ? "ushort" : "uint");
  for (const Vec3& p : soup.points)
    bytes += binary<float>({p.x, p.y, p.z}, order);
  for (std::size_t i = 0; i < soup.ends.size(); ++i) {
    bytes += static_cast<char>(soup.polygon(i).size());
    for (const Index v : soup.polygon(i))
      bytes += binary<Corner>({v}, order);
  }
  return bytes;
}

inline std::string binary_off(const Soup& soup) {
  const auto integer = [](std::size_t value) { return binary<std::int32_t>({value}, Byte_order::big); };
  std::string bytes = "OFF BINARY\n" + integer(soup.points.size()) + integer(soup.ends.size()) + integer(0);
  for (const Vec3& p : soup.points)
    bytes += binary<float>({p.x, p.y, p.z}, Byte_order::big);
  for (std::size_t i = 0; i < soup.ends.size(); ++i) {
    bytes += integer(soup.polygon(i).size());
    for (const Index v : soup.polygon(i))
      bytes += integer(v);
    bytes += integer(1) + integer(0);
  }
  return bytes;
}

/// Its header begins with "solid", as those of several CAD programs do.
inline std::string binary_stl(const Soup& soup) {
  std::string bytes = "solid" + std::string(75, ' ') + binary<std::uint32_t>({soup.ends.size()});
  for (std::size_t i = 0; i < soup.ends.size(); ++i) {
    bytes += std::string(12, '\0');
    for (const Index v : soup.polygon(i))
      bytes += binary<float>({soup.points[v].x, soup.points[v].y, soup.points[v].z});
    bytes += std::string(2, '\0');
  }
  return bytes;
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

/// ASCII `text` as UTF-16 or UTF-32.
template <class Unit>
std::string widened(const std::string& text, Byte_order order, bool with_mark) {
  std::string bytes = with_mark ? binary<Unit>({0xfeff}, order) : "";
  for (const char c : text)
    bytes += binary<Unit>({c}, order);
  return bytes;
}

} // namespace model_files

#endif // BLENDED_CHARTS_TEST_SUPPORT_MODEL_FILES_H
