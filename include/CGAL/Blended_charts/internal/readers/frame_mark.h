// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_FRAME_MARK_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_FRAME_MARK_H

#include <CGAL/Blended_charts/internal/files/text/Text_reader.h>

#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// The anatomical frame that a header or a comment names as 3D Slicer does, such as "SPACE=RAS", or nothing.
inline std::string marked_frame(std::string_view text) {
  for (const std::string_view mark : {"SPACE=RAS", "SPACE=LPS", "SPACE=LAS"})
    if (text.find(mark) != std::string_view::npos)
      return std::string(mark.substr(mark.size() - 3));
  return {};
}

/// The same for the comments at the start of a text, and the first line after them.
inline std::string frame_in_first_lines(const Source& source) {
  Text_reader text(source);
  text.next_line();
  return marked_frame(source.bytes.substr(0, source.bytes.size() - text.rest().size()));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_FRAME_MARK_H
