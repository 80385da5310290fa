// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CROP_BOX_OF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CROP_BOX_OF_H

#include <CGAL/Blended_charts/internal/mesh/kernel_conversion.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>

#include <optional>

namespace CGAL::Blended_charts::internal {

template <class NamedParameters>
std::optional<Box> crop_box_of(const NamedParameters& np) {
  std::optional<Bbox_3> box;
  read_parameter<tag::crop_box>(np, box);
  return box ? std::optional(to_box(*box)) : std::nullopt;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CAPS_CROP_BOX_OF_H
