// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_EXPORT_STEP_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_EXPORT_STEP_H

#include <CGAL/Blended_charts/Length_unit.h>
#include <CGAL/Blended_charts/STEP_report.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <optional>
#include <string>

namespace CGAL::Blended_charts::internal::step {

STEP_report export_step(const std::string& path, const Surface_core& surface, std::optional<double> tolerance,
                        Length_unit unit);

} // namespace CGAL::Blended_charts::internal::step

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/step/export_step_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_EXPORT_STEP_H
