// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_ADAPT_ATTRIBUTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_ADAPT_ATTRIBUTES_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>
#include <CGAL/Blended_charts/internal/readers/attribute_values.h>
#include <CGAL/Blended_charts/internal/writers/projected_fields.h>
#include <CGAL/Blended_charts/internal/writers/written_attributes.h>

#include <algorithm>
#include <set>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// \throws Invalid_mesh unless each attribute has an entry for each of `count` things.
inline void check_attributes(const std::vector<Attribute>& attributes, std::size_t count,
                             const char* things) {
  for (const Attribute& attribute : attributes) {
    const std::vector<std::size_t>& ends = attribute.list_ends;
    const std::size_t size = number_of_values(attribute);
    if (ends.empty()
            ? size != count
            : ends.size() != count || ends.back() != size || !std::is_sorted(ends.begin(), ends.end()))
      throw Invalid_mesh(message("the attribute ", in_quotes(attribute.name),
                                 " does not have one entry for each of the ", count, ' ', things));
  }
}

/// The names of one element of a file. Some readers ignore their case, so no two differ only in that.
class Attribute_names {
public:
  /// Returns whether `name` was free.
  bool take(std::string name) {
    std::transform(name.begin(), name.end(), name.begin(), to_lower);
    return m_taken.insert(std::move(name)).second;
  }

  /// Gives each attribute a name that is free and that any reader takes as one word, and adds the changes to
  /// `renamed`. A name that can stay does.
  void assign(std::vector<Attribute>& attributes, std::vector<std::string>& renamed) {
    std::vector<Attribute*> waiting;
    for (Attribute& attribute : attributes)
      if (attribute.name != as_word(attribute.name) || !take(attribute.name))
        waiting.push_back(&attribute);
    std::size_t number = 1;
    for (Attribute* attribute : waiting) {
      const std::string word = as_word(attribute->name);
      std::string name = word;
      for (bool is_first = true; !take(name); is_first = false)
        name = is_first ? "input_" + word : message("input_", word, '_', ++number);
      renamed.push_back(in_quotes(attribute->name) + " to " + in_quotes(name));
      attribute->name = std::move(name);
    }
  }

private:
  static std::string as_word(std::string name) {
    const auto is_unsafe = [](char c) {
      return !is_letter(c) && !is_digit(c) && std::string_view("_.:-").find(c) == std::string_view::npos;
    };
    std::replace_if(name.begin(), name.end(), is_unsafe, '_');
    return name.empty() ? "unnamed" : name;
  }

  std::set<std::string> m_taken;
};

/// Makes the attributes of `soup` fit beside the fields of a projection in PLY or VTU, and returns what that
/// took in phrases for the user.
/// \throws Invalid_mesh if one has too few or too many entries, or the frame is no word.
inline std::vector<std::string> adapt_attributes(Soup& soup, bool is_vtu) {
  check_attributes(soup.vertex_attributes, soup.points.size(), "vertices");
  check_attributes(soup.polygon_attributes, soup.ends.size(), "polygons");
  const std::string& frame = soup.report.frame;
  if (!std::all_of(frame.begin(), frame.end(), is_letter))
    throw Invalid_mesh("the frame " + in_quotes(frame) + " is not a name such as RAS or LPS");

  std::vector<std::string> lost, renamed, notes;
  const auto is_ragged = [&](const Attribute& attribute) {
    const auto [least, most] = list_lengths(attribute);
    if (least == most && least > 0)
      return false;
    lost.push_back("the lists " + in_quotes(attribute.name));
    return true;
  };
  if (is_vtu) {
    for (std::vector<Attribute>* attributes : {&soup.vertex_attributes, &soup.polygon_attributes})
      attributes->erase(std::remove_if(attributes->begin(), attributes->end(), is_ragged), attributes->end());
    if (!frame.empty())
      lost.push_back("the frame " + frame);
  }

  // The names are the same in both formats, whichever of them has the clash.
  Attribute_names of_vertices, of_polygons;
  for (const char* name : {"x", "y", "z"})
    of_vertices.take(name);
  for (const Vertex_field& field : projected_fields(soup, {}).fields) {
    of_vertices.take(field.name);
    for (const char* name : field.components)
      of_vertices.take(name);
  }
  of_polygons.take("vertex_indices");
  of_vertices.assign(soup.vertex_attributes, renamed);
  of_polygons.assign(soup.polygon_attributes, renamed);

  const auto note = [&](const char* start, const std::vector<std::string>& parts, const char* end) {
    std::string text;
    for (const std::string& part : parts)
      text.append(text.empty() ? start : ", ").append(part);
    if (!text.empty())
      notes.push_back(text + end);
  };
  note("renamed ", renamed, "");
  note("did not keep ", lost, ", which only PLY can hold");
  return notes;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_ADAPT_ATTRIBUTES_H
