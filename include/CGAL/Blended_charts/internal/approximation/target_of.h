// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_TARGET_OF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_TARGET_OF_H

#include <CGAL/Blended_charts/internal/proxy/Proxy_options.h>
#include <CGAL/Blended_charts/internal/target/make_target.h>

#include <memory>
#include <optional>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// `input`, which is a mesh or one of the package's targets, as a target whose mesh has the features that
/// `np` asks for.
template <class Input, class NamedParameters>
std::shared_ptr<const Target> target_of(const Input& input, const NamedParameters& np) {
  if constexpr (!std::is_base_of_v<Target_handle, Input>) {
    return make_mesh_target(dense_mesh_of(input, np));
  } else {
    const std::shared_ptr<const Target>& target = Access::target(static_cast<const Target_handle&>(input));
    std::optional<double> crease_angle;
    read_parameter<tag::crease_angle>(np, crease_angle);
    return crease_angle ? with_creases(target, *crease_angle) : target;
  }
}

/// The diagonal of the bounding box of `input`, of which `target` was made.
template <class Input>
double diagonal_of([[maybe_unused]] const Input& input, [[maybe_unused]] const Target& target) {
  // Tracing its creases may have moved the points of a target's mesh.
  if constexpr (std::is_base_of_v<Target_handle, Input>)
    return reference_diagonal(to_box(input.bbox()));
  else
    return reference_diagonal(bounding_box(target.mesh()->points));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_TARGET_OF_H
