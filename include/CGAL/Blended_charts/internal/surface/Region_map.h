// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_REGION_MAP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_REGION_MAP_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/numerics/Primitive.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The faces of a mesh or a surface that lie on elementary surfaces.
struct Region_map {
  struct Entry {
    Primitive primitive;
    /// The largest distance from it of the measurements to which it was fitted.
    double input_deviation = 0;
    /// Whether it is a plane that closes a border of the input.
    bool is_cap = false;
  };

  bool empty() const { return entries.empty(); }
  /// The region of a face, or `no_index` if it is free-form.
  Index operator[](std::size_t face) const { return of_face.empty() ? no_index : of_face[face]; }

  /// That of `region`, or null for `no_index`.
  const Primitive* primitive(Index region) const {
    return region == no_index ? nullptr : &entries[region].primitive;
  }

  /// Each has faces. They hang together across edges, and creases or borders lie all about them.
  std::vector<Entry> entries;
  /// It is empty if there are no regions.
  std::vector<Index> of_face;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_REGION_MAP_H
