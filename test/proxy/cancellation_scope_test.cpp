// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Scratch_folder.h"
#include "support/random_surface.h"

#include <CGAL/Blended_charts/Cancellation_scope.h>
#include <CGAL/Blended_charts/IO/write_mesh.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/fit_to_implicit.h>
#include <CGAL/Blended_charts/free_coefficients.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>

#include <gtest/gtest.h>

#include <functional>
#include <thread>

namespace cancellation_scope_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using support::Point, support::Scratch_folder, support::Soup, support::Surface, support::append,
    support::bumpy_sphere, support::cube, support::random_surface;

/// Cancels `work` at its first question, its third, its ninth and so on, and runs `after` each time, until it
/// ends unasked. Returns how many questions then came.
std::size_t cancel_ever_later(
    const std::function<void()>& work, const std::function<void()>& after = [] {}) {
  for (std::size_t last = 1;; last *= 3) {
    std::size_t questions = 0;
    try {
      const BC::Cancellation_scope scope([&, caller = std::this_thread::get_id()] {
        EXPECT_EQ(std::this_thread::get_id(), caller);
        return ++questions >= last;
      });
      work();
      EXPECT_LT(questions, last);
      return questions;
    } catch (const BC::Cancelled&) {
      EXPECT_EQ(questions, last);
      after();
    }
  }
}

TEST(CancellationScope, EndsAnApproximationAnywhereAndLeavesNoTrace) {
  const Soup input = bumpy_sphere(12);
  const auto options = np::number_of_faces(40);
  Soup proxy;
  std::vector<support::Vector> coefficients;
  EXPECT_GT(cancel_ever_later(
                [&] { coefficients = BC::free_coefficients(BC::approximate(input, proxy, options).surface); },
                [&] { EXPECT_TRUE(proxy.points.empty()); }),
            100U);
  EXPECT_EQ(coefficients, BC::free_coefficients(BC::approximate<Soup>(input, options).surface));
}

TEST(CancellationScope, LeavesASurfaceAsItWas) {
  const Soup proxy = cube(1);
  Surface surface(proxy);
  const auto before = BC::free_coefficients(surface);
  const auto ball = [](const Point& p) { return (p - CGAL::ORIGIN).squared_length() - 2; };
  EXPECT_GT(cancel_ever_later([&] { BC::fit_to_implicit(surface, ball); },
                              [&] { EXPECT_EQ(BC::free_coefficients(surface), before); }),
            10U);
  EXPECT_NE(BC::free_coefficients(surface), before);
}

TEST(CancellationScope, PassesThroughAFunctionThatCallsThePackage) {
  const Soup proxy = cube(1);
  Surface surface(proxy);
  bool is_within = false;
  const auto nesting = [&](const Point& p) {
    is_within = true;
    return p.x() + Surface(proxy).degree();
  };
  const BC::Cancellation_scope scope([&] { return is_within; });
  EXPECT_THROW(BC::fit_to_implicit(surface, nesting), BC::Cancelled);
}

TEST(CancellationScope, LeavesNoFile) {
  const Scratch_folder folder;
  const Soup proxy = cube(2);
  const Surface surface = random_surface(proxy);
  const std::string mesh = folder / "a.ply";
  EXPECT_GT(cancel_ever_later([&] { BC::IO::write_mesh(mesh, surface, np::size(0.2)); },
                              [&] { EXPECT_EQ(folder.number_of_files(), 0); }),
            10U);
  EXPECT_EQ(folder.number_of_files(), 1);
}

TEST(CancellationScope, ReachesIntoAWrap) {
  Soup crossing = cube(1);
  append(crossing, cube(1), 1, {0.5, 0.4, 0.3});
  int questions = 0;
  // All but CGAL's own loop asks far less often.
  const BC::Cancellation_scope scope([&] { return ++questions > 2000; });
  EXPECT_THROW(BC::Mesh_distance(crossing, np::wrap(true)), BC::Cancelled);
}

TEST(CancellationScope, HoldsOnlyOnItsThreadAndWithinItsScope) {
  const Soup proxy = cube(1);
  const auto work = [&] { return Surface(proxy).degree(); };
  {
    const BC::Cancellation_scope outer([] { return true; });
    std::thread([&] { EXPECT_NO_THROW(work()); }).join();
    {
      const BC::Cancellation_scope inner([] { return false; });
      EXPECT_NO_THROW(work());
    }
    EXPECT_THROW(work(), BC::Cancelled);
  }
  EXPECT_NO_THROW(work());
}

} // namespace cancellation_scope_test
