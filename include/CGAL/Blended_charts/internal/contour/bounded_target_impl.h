// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/contour/Boxed_field.h>
#include <CGAL/Blended_charts/internal/contour/Capped_field.h>
#include <CGAL/Blended_charts/internal/contour/Contoured_target.h>
#include <CGAL/Blended_charts/internal/contour/bounded_target.h>
#include <CGAL/Blended_charts/internal/contour/contour.h>
#include <CGAL/Blended_charts/internal/contour/select_mesh_parts.h>

#include <memory>
#include <utility>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE Bounded_target bounded_target(std::shared_ptr<const Field> field, const Box& box,
                                                         const Contour_options& options) {
  field = std::make_shared<Boxed_field>(std::move(field), box, options.iso_value.value_or(0));
  Triangles mesh = contour(*field, box, options);
  if (options.closes && !Adjacency(mesh).is_closed()) {
    const auto capped = std::make_shared<Capped_field>(std::move(field), box, mesh);
    mesh = contour(*capped, capped->outer_box(), options);
    field = capped;
  }
  const Selection_report selection = select_mesh_parts(mesh, options.parts);
  return {std::make_shared<Contoured_target>(std::move(field), std::move(mesh)), selection};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CONTOUR_BOUNDED_TARGET_IMPL_H
