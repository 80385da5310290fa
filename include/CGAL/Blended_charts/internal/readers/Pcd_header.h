// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_PCD_HEADER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_PCD_HEADER_H

#include <CGAL/Blended_charts/internal/files/Number_type.h>
#include <CGAL/Blended_charts/internal/files/text/Text_reader.h>

#include <algorithm>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

struct Pcd_field {
  std::string_view name;
  Number_type type{Number_type::Kind::real, 4};
  std::uint64_t count = 1;

  std::uint64_t bytes() const { return count * type.bytes; }
};

/// The header of the Point Cloud Library's format. Its viewpoint is the sensor's, and does not move the
/// points.
struct Pcd_header {
  enum class Encoding { text, binary, compressed };

  std::vector<Pcd_field> fields;
  std::uint64_t points = 0;
  Encoding encoding = Encoding::text;

  /// Reads up to and with the line "DATA".
  explicit Pcd_header(Text_reader& text) {
    std::optional<std::uint64_t> width, declared;
    std::uint64_t height = 1;
    while (true) {
      if (!text.next_line())
        text.fail("the file is cut short: it ends before \"DATA\"");
      const std::string_view keyword = text.word();
      if (is_word(keyword, "data"))
        break;
      if (is_one_of(keyword, {"fields", "columns"}))
        for (std::string_view name = text.word(); !name.empty(); name = text.word())
          fields.push_back({name});
      else if (is_one_of(keyword, {"size", "type", "count"}))
        describe_fields(text, keyword);
      else if (is_word(keyword, "width"))
        width = text.count(text.word(), "the width");
      else if (is_word(keyword, "height"))
        height = text.count(text.word(), "the height");
      else if (is_word(keyword, "points"))
        declared = text.count(text.word(), "the number of points");
      else if (!is_one_of(keyword, {"version", "viewpoint"}))
        text.fail_expecting("a keyword of PCD such as \"FIELDS\" or \"DATA\"", keyword);
    }
    read_encoding(text);

    const double pixels = double(width.value_or(0)) * double(height);
    if (declared && pixels > 0 && double(*declared) != pixels)
      text.source().fail("header: ", *declared, " points are declared, but the width and the height give ",
                         pixels);
    points = declared.value_or(std::uint64_t((std::min)(pixels, 1e19)));
    text.source().check_limit(points, IO::limits::vertices, "points");
    for (const Pcd_field& field : fields)
      if (field.type.kind == Number_type::Kind::real && field.type.bytes < 4)
        text.source().fail("header: the field ", in_quotes(field.name), " is a float of fewer than 4 bytes");
  }

private:
  void describe_fields(Text_reader& text, std::string_view keyword) {
    constexpr std::uint64_t longest_array = 1'000'000;
    for (Pcd_field& field : fields) {
      const std::string_view word = text.word();
      if (is_word(keyword, "count")) {
        field.count = text.count(word, "a count for each field");
        text.source().check_limit(field.count, longest_array, "values in a field");
      } else if (is_word(keyword, "size")) {
        if (!is_one_of(word, {"1", "2", "4", "8"}))
          text.fail_expecting("a size of 1, 2, 4 or 8 for each field", word);
        field.type.bytes = unsigned(word[0] - '0');
      } else {
        using Kind = Number_type::Kind;
        if (!is_one_of(word, {"f", "i", "u"}))
          text.fail_expecting("a type F, I or U for each field", word);
        field.type.kind = is_word(word, "f")   ? Kind::real
                          : is_word(word, "i") ? Kind::signed_integer
                                               : Kind::unsigned_integer;
      }
    }
    if (!text.word().empty())
      text.fail("there are more entries than the ", fields.size(), " fields");
  }

  void read_encoding(Text_reader& text) {
    const std::string_view word = text.word();
    if (!is_one_of(word, {"ascii", "binary", "binary_compressed"}))
      text.fail_expecting("ascii, binary or binary_compressed", word);
    encoding = is_word(word, "ascii")    ? Encoding::text
               : is_word(word, "binary") ? Encoding::binary
                                         : Encoding::compressed;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_PCD_HEADER_H
