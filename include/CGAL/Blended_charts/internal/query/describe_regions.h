// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_QUERY_DESCRIBE_REGIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_QUERY_DESCRIBE_REGIONS_H

#include <CGAL/Blended_charts/Region.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// The regions of `surface`, in their order, with what is measured on it.
std::vector<Region> describe_regions(const Surface_core& surface);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/query/describe_regions_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_QUERY_DESCRIBE_REGIONS_H
