// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_BCS_NETWORK_H
#define BLENDED_CHARTS_EXAMPLES_BCS_NETWORK_H

#include <common/targets.h>

#include <CGAL/Blended_charts/targets/Bounded_function.h>

#include <optional>
#include <string>

namespace bcs {

/// As `read_target()`, but a file may also be a TorchScript network. Loading libtorch takes longer than many
/// a fit, so only a module links it, and this function loads that.
BC::Any_target read_target_or_network(const Target_options& options, Input_facts& facts,
                                      const std::optional<Length>& tolerance = {});

/// The one function of that module.
extern "C" void bcs_read_network(const std::string& path, const CGAL::Bbox_3& box,
                                 const Target_options& options,
                                 std::optional<CGAL::Blended_charts::Bounded_function>& target);

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_BCS_NETWORK_H
