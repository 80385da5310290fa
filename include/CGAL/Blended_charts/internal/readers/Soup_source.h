// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SOUP_SOURCE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SOUP_SOURCE_H

#include <CGAL/Blended_charts/internal/files/Source.h>

#include <cstdint>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// What a parser keeps of a file. Each keeps more than the one before, and costs more.
enum class Keeping {
  /// The polygons, and the points that are not missing: all that a fit needs.
  geometry,
  /// Also the places of the missing points, which become NaN.
  rows,
  /// Also the further values of vertices and polygons.
  attributes
};

/// The file of a mesh or a point cloud, and what is wanted of it.
struct Soup_source : Source {
  Soup_source(std::string_view path, std::string_view bytes, std::uint64_t unread = 0)
      : Source{path, bytes, unread} {}
  Soup_source(const Source& source, Keeping keeping = Keeping::geometry) : Source(source), keeping(keeping) {}

  bool keeps_rows() const { return keeping != Keeping::geometry; }
  bool keeps_attributes() const { return keeping == Keeping::attributes; }

  Keeping keeping = Keeping::geometry;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SOUP_SOURCE_H
