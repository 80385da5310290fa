// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/Scratch_folder.h"
#include "support/random_surface.h"

#include <CGAL/Blended_charts.h>
#include <CGAL/Blended_charts/render.h>

#include <gtest/gtest.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/task_arena.h>
#endif

#include <atomic>
#include <functional>
#include <map>
#include <string>
#include <thread>

namespace concurrency_test {

namespace BC = CGAL::Blended_charts;
namespace np = BC::parameters;
using support::Point, support::Scratch_folder, support::Soup, support::torus;

/// Notes whether any thread but its maker's comes by.
struct Watch {
  const std::thread::id owner = std::this_thread::get_id();
  std::atomic<bool> saw_another{false};

  void note() {
    if (std::this_thread::get_id() != owner)
      saw_another = true;
  }
};

/// Every loop over a surface asks its blending.
struct Watched_blending {
  Watch* watch;

  template <class T>
  std::array<T, 3> operator()(const std::array<T, 3>& barycentric) const {
    watch->note();
    return barycentric;
  }
};

double ring(const Point& p) {
  return std::hypot(std::hypot(p.x(), p.y()) - 1, p.z()) - 0.4;
}

TEST(Concurrency, TheSequentialTagKeepsEachFunctionOnTheCallingThread) {
  const auto sequential = np::concurrency_tag(CGAL::Sequential_tag());
  const Scratch_folder folder;
  const Soup proxy = torus(6);
  Watch watch;
  const auto blended = sequential.blending(Watched_blending{&watch});
  const BC::Blended_chart_surface start(proxy, blended);
  EXPECT_FALSE(watch.saw_another);

  // Each job has its own copy, and so builds its own search tree.
  using Surface = std::decay_t<decltype(start)>;
  const auto locations = support::random_locations(proxy, 20);
  Soup mesh;
  std::vector<Point> points;
  std::vector<double> distances(proxy.points.size());
  const auto watched_ring = [&](const Point& p) { return watch.note(), ring(p); };
  const std::map<std::string, std::function<void(Surface)>> jobs{
      {"approximate",
       [&](const Surface&) {
         BC::approximate<Soup>(proxy, blended.number_of_iterations(1).samples_per_face(9));
       }},
      {"approximate_bbox", [&](const Surface& s) { BC::approximate_bbox(s, sequential); }},
      {"area", [&](const Surface& s) { BC::area(s, sequential); }},
      {"batch_evaluate", [&](const Surface& s) { BC::batch_evaluate(s, locations, points, sequential); }},
      {"Bounded_function",
       [&](const Surface&) {
         BC::Bounded_function(watched_ring, {-2, -2, -1, 2, 2, 1},
                              sequential.is_thread_safe(true).grid_resolution(32));
       }},
      {"check_soundness", [&](const Surface& s) { BC::check_soundness(s, sequential); }},
      {"fit_to_implicit",
       [&](Surface s) {
         BC::fit_to_implicit(s, watched_ring, sequential.is_thread_safe(true).number_of_iterations(1));
       }},
      {"integrate",
       [&](const Surface& s) {
         BC::integrate(
             s, [](const auto&) { return 1; }, sequential.is_thread_safe(true).tolerance(0.1));
       }},
      {"mass_properties", [&](const Surface& s) { BC::mass_properties(s, sequential); }},
      {"measure_distance",
       [&](const Surface& s) { BC::measure_distance(s, watched_ring, sequential.is_thread_safe(true)); }},
      {"project",
       [&](const Surface& s) { BC::project(s, proxy, sequential.distance_map(distances.data())); }},
      {"reduce_degree", [&](Surface s) { BC::reduce_degree(s, 0, sequential); }},
      {"render",
       [&](const Surface& s) {
         BC::render(s, sequential.image_size(std::array{32, 32}));
       }},
      {"sample_locations", [&](const Surface& s) { BC::sample_locations(s, 10, sequential); }},
      {"tessellate", [&](const Surface& s) { BC::tessellate(s, mesh, sequential); }},
      {"write_bcs",
       [&](const Surface& s) {
         BC::IO::write_bcs(folder / "a.bcs", s, sequential.tolerance(BC::percent_of_diagonal(1)));
       }},
      {"write_mesh", [&](const Surface& s) { BC::IO::write_mesh(folder / "a.ply", s, sequential); }}};
  for (const auto& [name, job] : jobs) {
    job(start);
    EXPECT_FALSE(watch.saw_another.exchange(false)) << name;
  }
}

TEST(Concurrency, TheSequentialTagPrevailsOverANumberOfThreads) {
  using BC::internal::threads_of;
  EXPECT_EQ(threads_of(np::concurrency_tag(CGAL::Sequential_tag()).number_of_threads(4)), 1);
  EXPECT_THROW(
      BC::internal::checked_threads(np::concurrency_tag(CGAL::Sequential_tag()).number_of_threads(-1)),
      BC::Invalid_parameter);
}

#ifdef CGAL_LINKED_WITH_TBB
TEST(Concurrency, AParallelTagOrNoneUsesOtherThreadsForTheSameResult) {
  if (tbb::this_task_arena::max_concurrency() < 2)
    GTEST_SKIP() << "there is only one processor";
  const Soup proxy = torus(6);
  Watch watch;
  const BC::Blended_chart_surface surface(proxy, np::blending(Watched_blending{&watch}));
  Soup expected;
  BC::tessellate(surface, expected, np::concurrency_tag(CGAL::Sequential_tag()));
  const auto is_parallel = [&](const auto& parameters) {
    // On a busy machine the other thread may come too late for one call, but not for all of these.
    watch.saw_another = false;
    for (int call = 0; call < 2000 && !watch.saw_another; ++call) {
      Soup mesh;
      BC::tessellate(surface, mesh, parameters);
      EXPECT_EQ(mesh.points, expected.points);
    }
    return watch.saw_another.load();
  };
  EXPECT_TRUE(is_parallel(np::default_values()));
  EXPECT_TRUE(is_parallel(np::concurrency_tag(CGAL::Parallel_tag())));
  EXPECT_TRUE(is_parallel(np::concurrency_tag(CGAL::Parallel_if_available_tag())));
}
#endif

} // namespace concurrency_test
