// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_READ_SOUP_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_READ_SOUP_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/files/text/decode_text.h>
#include <CGAL/Blended_charts/internal/readers/parse_las.h>
#include <CGAL/Blended_charts/internal/readers/parse_obj.h>
#include <CGAL/Blended_charts/internal/readers/parse_off.h>
#include <CGAL/Blended_charts/internal/readers/parse_pcd.h>
#include <CGAL/Blended_charts/internal/readers/parse_ply.h>
#include <CGAL/Blended_charts/internal/readers/parse_stl.h>
#include <CGAL/Blended_charts/internal/readers/parse_table.h>
#include <CGAL/Blended_charts/internal/readers/read_soup.h>
#include <CGAL/Blended_charts/internal/readers/refuse_foreign_file.h>
#include <CGAL/Blended_charts/internal/readers/remove_missing_points.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// The interface of every format. The parsers are the package's own because CGAL's readers answer only yes or
/// no: they neither name the line at fault nor bound the memory that a header may claim.
using Parser = Soup (*)(const Soup_source&);

inline constexpr const char* formats_read = "OFF, OBJ, PLY, STL, PCD, LAS, XYZ, PWN, PTS and CSV";

/// `source` without the byte-order mark of UTF-8, which an editor may put even before a binary file's header.
inline Soup_source without_mark(Soup_source source) {
  if (source.bytes.substr(0, 3) == "\xef\xbb\xbf")
    source.bytes.remove_prefix(3);
  return source;
}

/// The line of the first control character that no text has, if there is one near the start of `file`.
inline std::optional<std::size_t> first_binary_line(const Source& file) {
  const auto is_binary = [](char c) { return static_cast<unsigned char>(c) < '\a'; };
  std::string storage;
  Text_reader text({file.path, decode_text(file.bytes.substr(0, 4096), storage).substr(0, 512)});
  while (text.next_raw_line())
    if (std::any_of(text.line().begin(), text.line().end(), is_binary))
      return text.line_number();
  return std::nullopt;
}

/// Whether the first lines are those of a PCD file, which has no magic number.
inline bool has_pcd_header(const Source& source) {
  Text_reader text({source.path, source.bytes.substr(0, file_head_bytes)});
  text.next_line();
  const std::string_view first = text.word();
  text.next_line();
  const std::string_view second = text.word();
  return (is_word(first, "version") && is_word(second, "fields")) ||
         (is_word(first, "fields") && is_word(second, "size"));
}

/// The parser for a binary LAS, PCD, PLY or OFF file, whose header says so, or null.
inline Parser declared_binary_parser(const Source& source) {
  if (source.bytes.substr(0, 4) == "LASF")
    return parse_las;
  Text_reader text({source.path, source.bytes.substr(0, file_head_bytes)});
  text.next_line();
  if (take_off_keyword(text.line()))
    return is_word(text.word(), "binary") ? parse_binary_off : nullptr;
  if (is_word(text.word(), "ply"))
    while (text.next_line())
      if (is_word(text.word(), "format"))
        return begins_with(text.word(), "binary") ? parse_ply : nullptr;
  if (has_pcd_header(source))
    while (text.next_line())
      if (is_word(text.word(), "data"))
        return begins_with(text.word(), "binary") ? parse_pcd : nullptr;
  return nullptr;
}

/// The parser for a text. What the file says of itself counts first, then its extension.
inline Parser text_parser(const Source& source) {
  Text_reader text(source);
  const std::string extension = extension_of(source.path);
  const bool is_table =
      is_one_of(extension, {"xyz", "xyzn", "xyzrgb", "pwn", "npts", "pts", "csv", "tsv", "txt", "asc"});
  if (!text.next_line()) {
    if (is_table || extension.empty())
      return parse_table; // The name or the first cell of every row may begin with "#".
    source.fail("the file is empty but for blank lines and comments");
  }
  if (take_off_keyword(text.line()))
    return parse_off;
  const std::string_view word = text.word();
  if (is_word(word, "ply"))
    return parse_ply;
  if (is_one_of(word, {"v", "vn", "mtllib"}) || (!is_table && is_one_of(word, {"o", "g"})))
    return parse_obj;
  if (extension == "stl" || (is_word(word, "solid") && text.next_line() && is_word(text.word(), "facet")))
    return parse_stl;
  if (is_one_of(extension, {"off", "coff", "noff"}))
    return parse_off;
  if (extension == "ply")
    return parse_ply;
  if (extension == "pcd" || has_pcd_header(source))
    return parse_pcd;
  if (extension == "obj")
    return parse_obj;
  // Many other formats hold rows of numbers that are not points, so an unknown extension is not a table.
  if (!is_table && !extension.empty())
    source.fail("the extension ", in_quotes(extension), " names no format that is read; those are ",
                formats_read);
  return parse_table;
}

/// Makes the normals unit vectors, or drops them all if one is missing or has no direction.
inline void settle_normals(Soup& soup) {
  const auto has_direction = [](const Vec3& n) { return is_finite(n) && max_norm(n) > 0; };
  if (!soup.ends.empty() || soup.normals.size() != soup.points.size() ||
      !std::all_of(soup.normals.begin(), soup.normals.end(), has_direction))
    soup.normals = {};
  for (Vec3& normal : soup.normals)
    normal = normalized(normal / max_norm(normal));
}

inline Soup parse_any_format(const Soup_source& file) {
  if (const Parser parser = declared_binary_parser(without_mark(file)))
    return parser(without_mark(file));
  if (has_size_of_binary_stl(file))
    return parse_binary_stl(file);

  refuse_foreign_file(file);
  if (const std::optional<std::size_t> line = first_binary_line(file)) {
    if (extension_of(file.path) != "stl")
      file.fail("line ", *line,
                ": a control character shows that the file is neither text nor binary PLY, STL, OFF, PCD or "
                "LAS; the "
                "formats that are read are ",
                formats_read);
    return parse_binary_stl(file);
  }
  std::string storage;
  const Soup_source text(Source{file.path, decode_text(file.bytes, storage), file.unread}, file.keeping);
  refuse_foreign_file(text);
  return text_parser(text)(text);
}

CGAL_BLENDED_CHARTS_INLINE Soup parse_soup(const Soup_source& file) {
  Soup soup = parse_any_format(file);
  if (soup.points.empty() && !file.is_head())
    file.fail("the file holds no vertices or points");
  if (soup.ends.empty() && file.keeps_rows()) {
    mark_missing_points(soup);
  } else if (soup.ends.empty() && !file.is_head()) {
    remove_missing_points(soup);
    if (soup.points.empty())
      file.fail("every point is missing: each has a coordinate that is empty or such as \"nan\" or \"NA\"");
  }
  settle_normals(soup);
  return soup;
}

CGAL_BLENDED_CHARTS_INLINE Soup read_soup(const std::string& path, Keeping keeping) {
  const auto check_head = [&](std::string_view head, std::uint64_t size) {
    if (size > head.size())
      parse_soup({path, head, size - head.size()});
  };
  return parse_soup({Source{path, read_file(path, IO::limits::file_bytes, check_head)}, keeping});
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_READ_SOUP_IMPL_H
