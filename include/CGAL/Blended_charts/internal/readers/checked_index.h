// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_CHECKED_INDEX_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_CHECKED_INDEX_H

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/internal/base/Span.h>

#include <cstdint>

namespace CGAL::Blended_charts::internal {

/// `index`, if it is that of one of `count` vertices. `reader` reports the error with its place.
template <class Reader>
Index checked_index(const Reader& reader, std::int64_t index, std::uint64_t count) {
  if (index < 0 || static_cast<std::uint64_t>(index) >= count)
    reader.fail("the vertex index ", index, " is out of range: there are ", count,
                " vertices, counted from 0");
  return static_cast<Index>(index);
}

/// `size`, if a polygon can have so many corners.
template <class Reader>
std::size_t checked_polygon_size(const Reader& reader, std::int64_t size) {
  if (size < 0 || static_cast<std::uint64_t>(size) > IO::limits::polygon_corners)
    reader.fail("a face has ", size, " corners; the limit is ", IO::limits::polygon_corners);
  return static_cast<std::size_t>(size);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_CHECKED_INDEX_H
