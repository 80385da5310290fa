// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERPOLATE_H
#define CGAL_BLENDED_CHARTS_INTERPOLATE_H

#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/query/mix_corners.h>
#include <CGAL/Blended_charts/internal/surface/arguments.h>

#include <boost/property_map/property_map.hpp>

#include <type_traits>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsQueries
/// The value at `location` of a property of the proxy's vertices, or of its corners. With the locations that
/// `tessellate()` and the queries give, this carries colours, texture coordinates or any other property to
/// the surface.
///
/// Real numbers, points, vectors and `CGAL::IO::Color` are linear in the barycentric coordinates, and a
/// `std::array` is taken entry by entry. Integers and all other values are labels: they come from the nearest
/// corner.
///
/// \param surface a `Blended_chart_surface`
/// \param location a location on its proxy
/// \param map a `ReadablePropertyMap` from the vertices of the proxy; or from its halfedges, each of which
/// stands for the corner at its target
///
/// \throws Invalid_parameter if `location` is not on the proxy.
template <class Surface, class PropertyMap>
typename boost::property_traits<PropertyMap>::value_type
interpolate(const Surface& surface, const typename Surface::Location& location, const PropertyMap& map) {
  using boost::get;
  using Key = typename boost::property_traits<PropertyMap>::key_type;
  using Value = typename boost::property_traits<PropertyMap>::value_type;
  const auto& numbering = internal::Access::numbering(surface);
  const internal::Location at = internal::to_location(numbering, location);
  const auto corner = [&](int c) -> Value {
    if constexpr (internal::Mesh_traits<typename Surface::Triangle_mesh>::is_indexed ||
                  std::is_convertible_v<typename Surface::vertex_descriptor, Key>) {
      return get(map, numbering.vertex[internal::Access::core(surface).proxy().faces[at.face][c]]);
    } else {
      auto h = halfedge(location.first, surface.proxy());
      for (int k = 0; k < internal::previous_corner(c); ++k)
        h = next(h, surface.proxy());
      return get(map, h);
    }
  };
  return internal::mix_corners(at.barycentric, corner(0), corner(1), corner(2));
}

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_INTERPOLATE_H
