// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MAKE_SURFACE_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MAKE_SURFACE_TARGET_H

#include <CGAL/Blended_charts/internal/surface/Surface_core.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <memory>

namespace CGAL::Blended_charts::internal {

/// A `Surface_target`.
std::shared_ptr<const Target> make_surface_target(const Surface_core& surface);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/query/make_surface_target_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_MAKE_SURFACE_TARGET_H
