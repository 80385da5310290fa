// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MAKE_SURFACE_TARGET_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MAKE_SURFACE_TARGET_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/query/Surface_target.h>
#include <CGAL/Blended_charts/internal/query/make_surface_target.h>

#include <memory>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE std::shared_ptr<const Target> make_surface_target(const Surface_core& surface) {
  return std::make_shared<const Surface_target>(surface);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MAKE_SURFACE_TARGET_IMPL_H
