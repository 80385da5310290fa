// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_PARALLEL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_PARALLEL_H

#include <cstddef>
#include <functional>

namespace CGAL::Blended_charts::internal {

/// Calls `body(first, last)` on consecutive pieces of `[0, count)` that are `grain` long, on TBB's threads
/// where it is linked. The pieces do not depend on the number of threads, so neither need any result.
void parallel_ranges(std::size_t count, std::size_t grain,
                     const std::function<void(std::size_t, std::size_t)>& body);

/// Calls `body(i)` for each `i` in `[0, count)`, in pieces as above.
template <class Body>
void parallel_for(std::size_t count, std::size_t grain, const Body& body) {
  parallel_ranges(count, grain, [&](std::size_t first, std::size_t last) {
    for (std::size_t i = first; i < last; ++i)
      body(i);
  });
}

/// Runs two jobs that do not depend on each other.
void parallel_invoke(const std::function<void()>& first, const std::function<void()>& second);

/// Runs `job` on at most `threads` threads; zero sets no limit.
void with_threads(int threads, const std::function<void()>& job);

/// Runs `job` to its end, even if a loop of the caller is cancelled. It is for the parallel algorithms of
/// other libraries; the loops above need no such help.
void without_cancellation(const std::function<void()>& job);

/// Runs `job` so that this thread takes up no other caller's task while it waits for the loops within.
void isolated(const std::function<void()>& job);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/base/parallel_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_PARALLEL_H
