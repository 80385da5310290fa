// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PERCENT_DECODED_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PERCENT_DECODED_H

#include <charconv>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// A URI with each `%XX` replaced by its byte, as in RFC 3986. Any other percent sign, and a plus, stay.
inline std::string percent_decoded(std::string_view uri) {
  std::string text;
  for (std::size_t i = 0; i < uri.size(); ++i) {
    unsigned byte = 0;
    const char* const digits = uri.data() + i + 1;
    const bool is_escape = uri[i] == '%' && i + 2 < uri.size() &&
                           std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    text += is_escape ? static_cast<char>(byte) : uri[i];
    i += is_escape ? 2 : 0;
  }
  return text;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_PERCENT_DECODED_H
