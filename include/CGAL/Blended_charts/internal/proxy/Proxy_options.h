// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_PROXY_OPTIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_PROXY_OPTIONS_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/Access.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/contour/add_creases.h>
#include <CGAL/Blended_charts/internal/mesh/find_features.h>
#include <CGAL/Blended_charts/internal/mesh/to_triangles.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>
#include <CGAL/Blended_charts/limits.h>

#include <type_traits>

namespace CGAL::Blended_charts::internal {

/// The parameter `number_of_faces`, if it is given.
/// \throws Invalid_parameter if it is out of range.
template <class NamedParameters>
std::optional<std::size_t> number_of_faces_of(const NamedParameters& np) {
  std::optional<double> faces; // a negative count must not wrap round
  read_parameter<tag::number_of_faces>(np, faces);
  if (!faces)
    return std::nullopt;
  if (!(is_finite(*faces) && *faces >= 1 && *faces <= limits::proxy_faces))
    throw Invalid_parameter(
        message("the number of faces is ", *faces, ", but must lie between 1 and ", limits::proxy_faces));
  return static_cast<std::size_t>(*faces);
}

/// The dense mesh of `input`, which is a mesh or one of the package's targets, with the features that `np`
/// asks for.
template <class Input, class NamedParameters>
Triangles dense_mesh_of(const Input& input, const NamedParameters& np) {
  std::optional<double> angle;
  read_parameter<tag::crease_angle>(np, angle);
  if constexpr (std::is_base_of_v<Target_handle, Input>) {
    const Target& target = *Access::target(static_cast<const Target_handle&>(input));
    return angle ? mesh_with_creases(target, *angle) : *target.mesh();
  } else {
    Triangles mesh = to_triangles(input, np);
    if (angle)
      add_features(mesh, *angle);
    return mesh;
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_PROXY_OPTIONS_H
