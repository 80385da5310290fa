// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_CONCURRENCY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_CONCURRENCY_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/parameters/named_parameters.h>

#include <CGAL/tags.h>

#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// The most threads that `concurrency_tag` and `number_of_threads` allow. Zero sets no limit.
template <class NamedParameters>
int threads_of(const NamedParameters& np) {
  using Tag = Parameter_type<tag::concurrency_tag, NamedParameters, Parallel_if_available_tag>;
  static_assert(std::is_base_of_v<Sequential_tag, Tag>,
                "the concurrency_tag must be CGAL::Sequential_tag, CGAL::Parallel_tag or "
                "CGAL::Parallel_if_available_tag");
  constexpr bool is_parallel = std::is_base_of_v<Parallel_tag, Tag>;
#ifndef CGAL_LINKED_WITH_TBB
  static_assert(!is_parallel, "Parallel_tag needs TBB: link it, or use Parallel_if_available_tag");
#endif
  int threads = 0;
  read_parameter<tag::number_of_threads>(np, threads);
  // A negative number is left for the caller to refuse.
  return is_parallel || threads < 0 ? threads : 1;
}

/// The same.
/// \throws Invalid_parameter if the number is negative.
template <class NamedParameters>
int checked_threads(const NamedParameters& np) {
  const int threads = threads_of(np);
  if (threads < 0)
    throw Invalid_parameter(message("the number of threads is ", threads, ", but cannot be negative"));
  return threads;
}

/// Runs `job` on the threads that `np` allows, and returns its result.
template <class NamedParameters, class Job>
auto with_threads_of(const NamedParameters& np, const Job& job) {
  if constexpr (std::is_void_v<decltype(job())>) {
    with_threads(checked_threads(np), job);
  } else {
    std::optional<decltype(job())> result;
    with_threads(checked_threads(np), [&] { result.emplace(job()); });
    return std::move(*result);
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PARAMETERS_CONCURRENCY_H
