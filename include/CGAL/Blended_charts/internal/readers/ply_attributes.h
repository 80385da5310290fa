// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PLY_ATTRIBUTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PLY_ATTRIBUTES_H

#include <CGAL/Blended_charts/internal/readers/Ply_header.h>
#include <CGAL/Blended_charts/internal/readers/attribute_values.h>

#include <algorithm>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// An empty attribute for each property of `element`.
inline std::vector<Attribute> empty_attributes(const Ply_element& element) {
  std::vector<Attribute> attributes;
  attributes.reserve(element.properties.size());
  for (const Ply_property& property : element.properties)
    attributes.push_back({std::string(property.name), no_values(static_cast<std::size_t>(property.type))});
  return attributes;
}

/// The element whose items are the polygons one for one, or null if there is none.
inline const Ply_element* sole_faces(const Ply_header& header) {
  const auto has_faces = [](const Ply_element& element) { return element.has_polygons(); };
  const auto found = std::find_if(header.elements.begin(), header.elements.end(), has_faces);
  return std::count_if(header.elements.begin(), header.elements.end(), has_faces) == 1 && found->is_faces()
             ? &*found
             : nullptr;
}

/// Removes the attributes that have stayed empty since the geometry took their properties, and names what
/// else the file has.
inline void settle_ply_attributes(const Ply_header& header, const Ply_element& vertices, Soup& soup) {
  const auto is_empty = [](const Attribute& a) { return number_of_values(a) == 0 && a.list_ends.empty(); };
  for (std::vector<Attribute>* attributes : {&soup.vertex_attributes, &soup.polygon_attributes})
    attributes->erase(std::remove_if(attributes->begin(), attributes->end(), is_empty), attributes->end());
  std::vector<std::string> lost;
  const Ply_element* const faces = sole_faces(header);
  for (const Ply_element& element : header.elements)
    if (&element != &vertices && &element != faces && element.count > 0 &&
        element.properties.size() > (element.has_polygons() ? 1 : 0))
      lost.push_back((element.has_polygons() ? "the further properties of " : "the element ") +
                     in_quotes(element.name));
  if (header.names_texture)
    lost.emplace_back("the name of the texture's image");
  note_not_kept(soup, lost);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PLY_ATTRIBUTES_H
