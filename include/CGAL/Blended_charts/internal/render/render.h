// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_RENDER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_RENDER_H

#include <CGAL/Blended_charts/Picture.h>
#include <CGAL/Blended_charts/internal/render/Render_options.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

namespace CGAL::Blended_charts::internal {

/// \throws Invalid_parameter
Picture render(const Surface_core& surface, const Render_options& options);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/render/render_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_RENDER_H
