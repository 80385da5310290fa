// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_NOISE_OF_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_NOISE_OF_H

#include <CGAL/Blended_charts/internal/target/Target.h>

namespace CGAL::Blended_charts::internal {

/// The standard deviation of the noise of `target`. A function has none.
double noise_of(const Target& target);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/fairing/noise_of_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FAIRING_NOISE_OF_H
