// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_NOISE_OF_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_NOISE_OF_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/fairing/Measured_mesh.h>
#include <CGAL/Blended_charts/internal/fairing/Noise_gauge.h>
#include <CGAL/Blended_charts/internal/fairing/noise_of.h>
#include <CGAL/Blended_charts/internal/target/Mesh_target.h>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE double noise_of(const Target& target) {
  if (!target.is_mesh())
    return 0;
  const Measured_mesh measured(target);
  return noise_of(Noise_gauge(measured.mesh(), measured.adjacency()), target.source()).deviation;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_NOISE_OF_IMPL_H
