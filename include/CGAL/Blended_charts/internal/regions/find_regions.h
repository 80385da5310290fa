// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_FIND_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_FIND_REGIONS_H

#include <CGAL/Blended_charts/internal/regions/Region_target.h>

#include <memory>

namespace CGAL::Blended_charts::internal {

/// The shape that `input` stands for, with its planes, cylinders, cones, spheres and tori; or null if it has
/// none. `faired` is `input` without its noise, whose standard deviation is `noise`.
std::unique_ptr<const Region_target> find_regions(const Target& input, const Target& faired, double noise);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/regions/find_regions_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_FIND_REGIONS_H
