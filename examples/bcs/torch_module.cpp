// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <CGAL/Blended_charts/targets/Torch_function.h>

#include "network.h"

namespace bcs {

void bcs_read_network(const std::string& path, const CGAL::Bbox_3& box, const Target_options& options,
                      std::optional<CGAL::Blended_charts::Bounded_function>& target) {
  target = BC::Bounded_function(BC::Torch_function(path), box, contour_parameters(options));
}

} // namespace bcs
