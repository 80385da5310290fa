// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_DRAWING_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_DRAWING_H

#include "options.h"
#include "surface.h"

#include <CGAL/Blended_charts/Picture.h>
#include <CGAL/Blended_charts/targets/Any_target.h>

#include <optional>

namespace bcs {

/// The `target` is what the mode "error" measures the distance to.
BC::Picture draw(const Surface& surface, const View_options& options,
                 const std::optional<BC::Any_target>& target);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_DRAWING_H
