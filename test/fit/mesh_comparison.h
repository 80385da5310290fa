// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_FIT_MESH_COMPARISON_H
#define BLENDED_CHARTS_TEST_FIT_MESH_COMPARISON_H

#include "support/meshes.h"

/// A second opinion on the distances that the package reports. It rests on CGAL's `AABB_tree`, and shares no
/// code with the package.
namespace mesh_comparison {

struct Topology {
  long euler = 0, border_edges = 0;
};

/// Distances are over the diagonal of the reference.
struct Figures {
  /// The mean of the two one-sided means, and the largest distance either way, on random samples.
  double mean = 0, max = 0;
  /// The share of the result's area that faces against the nearest face of the reference.
  double flipped_percent = 0;
  Topology result, reference;
};

Figures compare(const support::Soup& result, const support::Soup& reference);

} // namespace mesh_comparison

#endif // BLENDED_CHARTS_TEST_FIT_MESH_COMPARISON_H
