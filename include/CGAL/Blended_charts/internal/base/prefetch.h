// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_PREFETCH_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_PREFETCH_H

namespace CGAL::Blended_charts::internal {

/// Asks the processor to begin loading `object`, which will be read soon.
template <class T>
void prefetch([[maybe_unused]] const T& object) {
#if defined(__GNUC__)
  __builtin_prefetch(&object);
  // Without this, GCC drops the calls of a function that only prefetches, as having no effect.
  asm volatile("");
#endif
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_PREFETCH_H
