// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_DECODE_TEXT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_DECODE_TEXT_H

#include <CGAL/Blended_charts/internal/files/bytes.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// The size and byte order of a text's code units.
struct Encoding {
  std::size_t width = 1;
  Byte_order order = Byte_order::little;

  std::uint32_t unit(const char* at) const {
    return width == 4 ? load<std::uint32_t>(at, order) : load<std::uint16_t>(at, order);
  }
};

/// UTF-32 and UTF-16 show by their byte-order mark or, without one, by a start that is ASCII in that width.
inline Encoding detect_encoding(std::string_view bytes) {
  constexpr std::size_t units_tried = 64;
  for (const std::size_t width : {4, 2})
    for (const Byte_order order : {Byte_order::little, Byte_order::big}) {
      const Encoding encoding{width, order};
      const std::size_t count = (std::min)(units_tried, bytes.size() / width);
      std::size_t ascii = 0;
      for (std::size_t i = 0; i < count; ++i) {
        const std::uint32_t unit = encoding.unit(&bytes[i * width]);
        ascii += unit >= '\t' && unit < 0x7f ? 1 : 0;
      }
      if (count > 0 && (encoding.unit(bytes.data()) == 0xfeff || 4 * ascii > 3 * count))
        return encoding;
    }
  return {};
}

/// Removes one character from `bytes`. A byte that is not UTF-8 is taken from a Western code page.
inline std::uint32_t take_character(std::string_view& bytes, const Encoding& encoding) {
  std::uint32_t code = static_cast<unsigned char>(bytes[0]);
  std::size_t size = encoding.width;
  if (size > 1) {
    code = encoding.unit(bytes.data());
  } else if (code >= 0x80) {
    const std::size_t length = code >= 0xf0 ? 4 : code >= 0xe0 ? 3 : code >= 0xc2 ? 2 : 1;
    std::uint32_t joined = code & (0x7fU >> length);
    while (size < (std::min)(length, bytes.size()) && (static_cast<unsigned char>(bytes[size]) >> 6U) == 2)
      joined = joined << 6U | (static_cast<unsigned char>(bytes[size++]) & 0x3fU);
    if (length > 1 && size == length)
      code = joined;
    else
      size = 1;
  }
  bytes.remove_prefix(size);
  return code;
}

/// Stands for a space that does not break until `settle_fixed_spaces()` has seen its line.
inline constexpr char fixed_space = '\xa0';

/// Appends the ASCII character that `code` stands for in a number or a keyword, or a question mark.
inline void append_folded(std::string& text, std::uint32_t code) {
  if (code < 0x80)
    text += static_cast<char>(code);
  else if (code >= 0xff01 && code <= 0xff5e) // Full-width forms.
    text += static_cast<char>(code - 0xff01 + '!');
  else if (code == 0x2212 || (code >= 0x2010 && code <= 0x2014)) // The minus sign, hyphens and dashes.
    text += '-';
  else if (code == 0xa0 || code == 0x202f || code == 0x2009)
    text += fixed_space;
  else if (code == 0x3000 || (code >= 0x2000 && code <= 0x200a))
    text += ' ';
  else if (code == 0x2028 || code == 0x2029)
    text += '\n';
  else if (code == 0x201c || code == 0x201d)
    text += '"';
  else if (code == 0x2019)
    text += '\'';
  else if (code != 0xfeff && code != 0x2060 && (code < 0x200b || code > 0x200f)) // These have no width.
    text += '?';
}

/// A fixed space before a group of three digits marks thousands if its line has other separators. It then
/// becomes an apostrophe, which marks them too; any other becomes a space.
inline void settle_fixed_spaces(std::string& text) {
  const auto digit_at = [&](std::size_t i) { return i < text.size() && is_digit(text[i]); };
  for (std::size_t first = 0; first < text.size();) {
    const std::size_t last = (std::min)(text.size(), text.find_first_of("\r\n", first));
    const bool has_separators =
        trimmed(std::string_view(text).substr(first, last - first)).find_first_of(" \t;") !=
        std::string::npos;
    for (std::size_t i = first; i < last; ++i)
      if (text[i] == fixed_space) {
        const bool in_number = digit_at(i - 1) && digit_at(i + 1) && digit_at(i + 2) && digit_at(i + 3);
        text[i] = has_separators && in_number && !digit_at(i + 4) ? '\'' : ' ';
      }
    first = last + 1;
  }
}

/// The text of a file as ASCII, from UTF-8, UTF-16, UTF-32 or a code page. Only numbers and keywords need
/// to survive, so the code page does not matter. The result lies in `bytes` or in `storage`.
inline std::string_view decode_text(std::string_view bytes, std::string& storage) {
  const Encoding encoding = detect_encoding(bytes);
  if (bytes.substr(0, 3) == "\xef\xbb\xbf")
    bytes.remove_prefix(3);
  unsigned char bits = 0;
  for (const char c : bytes)
    bits |= static_cast<unsigned char>(c);

  if (encoding.width > 1 || bits >= 0x80) {
    storage.clear();
    storage.reserve(bytes.size() / encoding.width);
    while (bytes.size() >= encoding.width)
      append_folded(storage, take_character(bytes, encoding));
    if (storage.find(fixed_space) != std::string::npos)
      settle_fixed_spaces(storage);
    bytes = storage;
  }
  // The end mark of DOS, and that of a C string. A longer run of zeros is a damaged file, and stays.
  if (!bytes.empty() && (bytes.back() == '\x1a' || bytes.back() == '\0'))
    bytes.remove_suffix(1);
  return bytes;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_TEXT_DECODE_TEXT_H
