// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_SAMPLED_BOX_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_SAMPLED_BOX_H

#include <CGAL/Blended_charts/Length.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>
#include <CGAL/Blended_charts/internal/tessellation/uniform_tessellation.h>

#include <cstddef>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// The bounding box of a coarse tessellation.
inline Box sampled_box(const Surface_core& surface) {
  // Many faces are small ones, whose vertices say enough.
  constexpr std::size_t many_faces = 20'000;
  return bounding_box(
      uniform_tessellation(surface, surface.number_of_faces() < many_faces ? default_segments : 2)
          .mesh.points);
}

/// `length`, if there is one, in the units of `surface`.
inline std::optional<double> in_units_of(const Surface_core& surface, const std::optional<Length>& length) {
  if (!length)
    return std::nullopt;
  return length->in_units(length->is_relative() ? reference_diagonal(sampled_box(surface)) : 0);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TESSELLATION_SAMPLED_BOX_H
