// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_PARALLEL_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_PARALLEL_IMPL_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>
#endif

#include <algorithm>
#include <cstddef>
#include <functional>

namespace CGAL::Blended_charts::internal {

#ifdef CGAL_LINKED_WITH_TBB
/// Calls `task(i)` for each `i` in `[0, count)`, or throws. A plain loop of TBB returns early, and silently,
/// when a loop of the caller around it is cancelled.
inline void run_all_tasks(std::size_t count, const std::function<void(std::size_t)>& task) {
  tbb::task_group_context context(tbb::task_group_context::isolated);
  const auto run = [&, cancellation = Cancellation::current()](std::size_t i) {
    const Cancellation::Adoption adoption(cancellation);
    task(i);
  };
  tbb::parallel_for(std::size_t(0), count, run, context);
  if (context.is_group_execution_cancelled())
    throw Error("a function that was called in parallel cancelled the loop that called it");
}
#endif

CGAL_BLENDED_CHARTS_INLINE void parallel_ranges(std::size_t count, std::size_t grain,
                                                const std::function<void(std::size_t, std::size_t)>& body) {
  const std::size_t pieces = (count + grain - 1) / grain;
  const auto run = [&](std::size_t piece) {
    cancellation_point();
    body(piece * grain, (std::min)(count, (piece + 1) * grain));
  };
#ifdef CGAL_LINKED_WITH_TBB
  if (pieces > 1) {
    run_all_tasks(pieces, run);
    return;
  }
#endif
  for (std::size_t piece = 0; piece < pieces; ++piece)
    run(piece);
}

CGAL_BLENDED_CHARTS_INLINE void parallel_invoke(const std::function<void()>& first,
                                                const std::function<void()>& second) {
  parallel_for(2, 1, [&](std::size_t job) { (job == 0 ? first : second)(); });
}

CGAL_BLENDED_CHARTS_INLINE void with_threads([[maybe_unused]] int threads, const std::function<void()>& job) {
#ifdef CGAL_LINKED_WITH_TBB
  if (threads > 0 && threads < tbb::this_task_arena::max_concurrency()) {
    tbb::task_arena(threads).execute(job);
    return;
  }
#endif
  job();
}

CGAL_BLENDED_CHARTS_INLINE void without_cancellation(const std::function<void()>& job) {
#ifdef CGAL_LINKED_WITH_TBB
  run_all_tasks(1, [&](std::size_t) { job(); });
#else
  job();
#endif
}

CGAL_BLENDED_CHARTS_INLINE void isolated(const std::function<void()>& job) {
#ifdef CGAL_LINKED_WITH_TBB
  tbb::this_task_arena::isolate(job);
#else
  job();
#endif
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_PARALLEL_IMPL_H
