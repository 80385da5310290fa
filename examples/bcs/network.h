// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_NETWORK_H
#define BLENDED_CHARTS_EXAMPLES_BCS_NETWORK_H

#include "commands.h"

#include <CGAL/Blended_charts/targets/Bounded_function.h>

#include <optional>
#include <string>

namespace bcs {

/// A level set of a TorchScript network. Loading libtorch takes longer than many a fit, so only a module
/// links it, and this function loads that.
CGAL::Blended_charts::Bounded_function read_network(const std::string& path, const CGAL::Bbox_3& box,
                                                    const Target_options& options);

/// The one function of that module.
extern "C" void bcs_read_network(const std::string& path, const CGAL::Bbox_3& box,
                                 const Target_options& options,
                                 std::optional<CGAL::Blended_charts::Bounded_function>& target);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_NETWORK_H
