// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/random_surface.h"

#include <CGAL/Blended_charts/internal/base/parallel.h>

#include <gtest/gtest.h>

#ifdef CGAL_LINKED_WITH_TBB

#include <tbb/parallel_for.h>
#include <tbb/task.h>
#include <tbb/task_group.h>

#include <atomic>
#include <functional>

namespace cancellation_test {

namespace BC = CGAL::Blended_charts;
using support::Point, support::Soup, support::Surface, support::torus;

/// Runs `job` in a loop of TBB that is cancelled, as it is when another of its iterations has thrown.
void in_cancelled_loop(const std::function<void()>& job) {
  tbb::task_group_context context;
  tbb::parallel_for(
      0, 1,
      [&](int) {
        context.cancel_group_execution();
        job();
      },
      context);
}

TEST(Cancellation, OurLoopsRunToTheirEndWithinACancelledOne) {
  std::atomic<int> calls{0};
  in_cancelled_loop([&] {
    BC::internal::parallel_for(
        30, 1, [&](std::size_t) { BC::internal::parallel_for(30, 1, [&](std::size_t) { ++calls; }); });
  });
  EXPECT_EQ(calls, 900);
}

TEST(Cancellation, TheLoopsOfOtherLibrariesCanBeShielded) {
  std::atomic<int> bare{0}, shielded{0};
  in_cancelled_loop([&] {
    tbb::parallel_for(0, 100, [&](int) { ++bare; });
    BC::internal::without_cancellation([&] { tbb::parallel_for(0, 100, [&](int) { ++shielded; }); });
  });
  EXPECT_LT(bare, 100);
  EXPECT_EQ(shielded, 100);
}

TEST(Cancellation, ALoopThatIsCancelledFromWithinThrows) {
  const auto cancel = [](std::size_t) { tbb::task::current_context()->cancel_group_execution(); };
  EXPECT_THROW(BC::internal::parallel_for(100, 1, cancel), BC::Error);
}

TEST(Cancellation, ASearchTreeThatIsBuiltInACancelledLoopIsWhole) {
  const Soup proxy = torus(6);
  const Surface disturbed(proxy), undisturbed(proxy);
  in_cancelled_loop([&] { disturbed(Point(0, 0, 1)); });
  for (const Point& p : {Point(0, 0, 1), Point(1, 0.2, 0.1), Point(-0.3, -1, 0)})
    EXPECT_EQ(disturbed(p), undisturbed(p));
}

} // namespace cancellation_test

#endif
