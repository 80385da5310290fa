// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_PARALLEL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_PARALLEL_H

#include <CGAL/Blended_charts/exceptions.h>

#include <algorithm>
#include <cstddef>
#include <functional>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>
#endif

namespace CGAL::Blended_charts::internal {

#ifdef CGAL_LINKED_WITH_TBB
/// Calls `task(i)` for each `i` in `[0, count)`, or throws. A plain loop of TBB returns early, and silently,
/// when a loop of the caller around it is cancelled.
inline void run_all_tasks(std::size_t count, const std::function<void(std::size_t)>& task) {
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::parallel_for(std::size_t(0), count, task, context);
  if (context.is_group_execution_cancelled())
    throw Error("a function that was called in parallel cancelled the loop that called it");
}
#endif

/// Runs `job` to its end, even if a loop of the caller is cancelled. It is for the parallel algorithms of
/// other libraries; the loops below need no such help.
inline void without_cancellation(const std::function<void()>& job) {
#ifdef CGAL_LINKED_WITH_TBB
  run_all_tasks(1, [&](std::size_t) { job(); });
#else
  job();
#endif
}

/// Calls `body(first, last)` on consecutive pieces of `[0, count)` that are `grain` long, on TBB's threads
/// where it is linked. The pieces do not depend on the number of threads, so neither need any result.
inline void parallel_ranges(std::size_t count, std::size_t grain,
                            const std::function<void(std::size_t, std::size_t)>& body) {
  const std::size_t pieces = (count + grain - 1) / grain;
  const auto run = [&](std::size_t piece) { body(piece * grain, std::min(count, (piece + 1) * grain)); };
#ifdef CGAL_LINKED_WITH_TBB
  if (pieces > 1) {
    run_all_tasks(pieces, run);
    return;
  }
#endif
  for (std::size_t piece = 0; piece < pieces; ++piece)
    run(piece);
}

/// Calls `body(i)` for each `i` in `[0, count)`, in pieces as above.
template <class Body>
void parallel_for(std::size_t count, std::size_t grain, const Body& body) {
  parallel_ranges(count, grain, [&](std::size_t first, std::size_t last) {
    for (std::size_t i = first; i < last; ++i)
      body(i);
  });
}

/// Runs two jobs that do not depend on each other.
inline void parallel_invoke(const std::function<void()>& first, const std::function<void()>& second) {
  parallel_for(2, 1, [&](std::size_t job) { (job == 0 ? first : second)(); });
}

/// Runs `job` on at most `threads` threads; zero sets no limit.
inline void with_threads([[maybe_unused]] int threads, const std::function<void()>& job) {
#ifdef CGAL_LINKED_WITH_TBB
  if (threads > 0 && threads < tbb::this_task_arena::max_concurrency()) {
    tbb::task_arena(threads).execute(job);
    return;
  }
#endif
  job();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_PARALLEL_H
