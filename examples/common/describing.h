// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_DESCRIBING_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_DESCRIBING_H

#include "Surface_facts.h"
#include "surface.h"

#include <CGAL/Blended_charts/IO/read_bcs_info.h>

namespace bcs {

/// Measures `surface`, which was read from `file`.
Surface_facts describe(const Surface& surface, const BC::IO::Bcs_info& file);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_DESCRIBING_H
