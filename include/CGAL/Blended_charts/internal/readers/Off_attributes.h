// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_OFF_ATTRIBUTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_OFF_ATTRIBUTES_H

#include <CGAL/Blended_charts/internal/files/Binary_reader.h>
#include <CGAL/Blended_charts/internal/readers/Off_keyword.h>
#include <CGAL/Blended_charts/internal/readers/colour_attributes.h>

#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Collects what follows the position of each vertex and the corners of each face in an OFF file.
struct Off_attributes {
  Text_columns vertices, faces;

  /// Sets a row of `columns` to big-endian floats.
  static void set_floats(Text_columns& columns, std::size_t row, std::string_view bytes) {
    for (std::size_t i = 0; i < bytes.size() / sizeof(float); ++i)
      columns.set(row, i, double(load<float>(&bytes[i * sizeof(float)], Byte_order::big)));
  }

  /// A vertex has its normal, then its colour, then its texture coordinates. Some writers add a colour
  /// without saying so in the keyword.
  void move_to(Soup& soup, const Off_keyword& keyword) && {
    std::vector<std::string> names;
    if (keyword.has_normal)
      names = {"nx", "ny", "nz"};
    const std::size_t others = names.size() + (keyword.has_texture ? 2 : 0);
    const std::size_t channels = vertices.size() - (std::min)(others, vertices.size());
    if (keyword.has_colour && channels == 1)
      names.emplace_back("colour_index");
    else if (keyword.has_colour || others == 0)
      for (const std::string& name : colour_names(channels))
        names.push_back(name);
    if (keyword.has_texture && (!keyword.has_colour || names.size() + 2 == vertices.size()))
      names.insert(names.end(), {"s", "t"});
    std::vector<std::string> lost;
    if (!add_trailing_values(vertices, soup.points.size(), names, soup.vertex_attributes))
      lost.emplace_back("the text after vertices");
    names = faces.size() == 1 ? std::vector<std::string>{"colour_index"} : colour_names(faces.size());
    if (!add_trailing_values(faces, soup.ends.size(), names, soup.polygon_attributes))
      lost.emplace_back("the text after faces");
    note_not_kept(soup, lost);
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_OFF_ATTRIBUTES_H
