// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IO_REFUSE_FOREIGN_FILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IO_REFUSE_FOREIGN_FILE_H

#include <CGAL/Blended_charts/internal/io/Source.h>
#include <CGAL/Blended_charts/internal/io/text/ascii.h>

#include <array>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// Throws if the file is of a kind that is often passed by mistake, and says which.
inline void refuse_foreign_file(const Source& source) {
  struct Kind {
    std::string_view signature;
    const char* description;
  };
  static constexpr std::array<Kind, 12> kinds{{
      {"<!doctype html", "a web page; the download may have failed"},
      {"<html", "a web page; the download may have failed"},
      {"<", "XML or HTML, which is not read"},
      {"version https://git-lfs", "a pointer of Git LFS; run \"git lfs pull\""},
      {"pk\x03\x04", "a ZIP archive or a spreadsheet; unpack it, or save it as CSV"},
      {"\x1f\x8b", "compressed with gzip; unpack it"},
      {"%pdf-", "a PDF document"},
      {"\x89png", "a picture"},
      {"\x89"
       "bcs",
       "a fitted surface, not a mesh or a point cloud"},
      {"gltf\x02", "glTF, which is not read; export it as PLY or OBJ"},
      {"iso-10303", "STEP, which is not read; export it as STL or OBJ"},
      {"lasf", "LAS, which is not read; export it as PLY or XYZ"},
  }};
  for (const Kind& kind : kinds)
    if (begins_with(trimmed(source.bytes), kind.signature))
      source.fail("line 1: the file is ", kind.description);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IO_REFUSE_FOREIGN_FILE_H
