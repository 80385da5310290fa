// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_ANSWER_ALL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_ANSWER_ALL_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/target/Target.h>

#include <vector>

namespace CGAL::Blended_charts::internal {

/// Answers many probes, on several threads if the target allows that, and else in a few large batches.
inline std::vector<Answer> answer_all(const Target& target, Span<Probe> probes,
                                      const Probe_options& options) {
  std::vector<Answer> answers(probes.size());
  const auto answer = [&](std::size_t first, std::size_t last) {
    target.answer(probes.part(first, last - first), options, Span<Answer>(answers).part(first, last - first));
  };
  constexpr std::size_t piece = 64, batch = 32768;
  if (target.is_thread_safe())
    parallel_ranges(probes.size(), piece, answer);
  else
    for (std::size_t first = 0; first < probes.size(); first += batch)
      answer(first, (std::min)(first + batch, probes.size()));
  return answers;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_ANSWER_ALL_H
