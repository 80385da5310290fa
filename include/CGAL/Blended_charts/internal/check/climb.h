// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_CLIMB_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_CLIMB_H

#include <CGAL/Blended_charts/internal/check/Alignment.h>
#include <CGAL/Blended_charts/internal/check/Measurement.h>
#include <CGAL/Blended_charts/internal/check/Tessellated_surface.h>
#include <CGAL/Blended_charts/internal/check/on_input.h>
#include <CGAL/Blended_charts/internal/check/sample_target.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The widest of the gaps that samples have shown in each ninth of each face. The largest distance lies
/// between the samples, and these are where to look for it.
class Peak_list {
public:
  /// Keeps what is known of the faces that have new `numbers`, and makes room for `faces` faces.
  void renumber(const std::vector<Index>& numbers, std::size_t faces) {
    std::vector<Peak> peaks(cells * faces);
    for (std::size_t i = 0; i < m_peaks.size(); ++i)
      if (const Index f = numbers[i / cells]; f != no_index) {
        Peak& peak = peaks[cells * f + i % cells] = m_peaks[i];
        peak.gap.at.face = f;
        peak.summit_face = peak.summit_face == no_index ? no_index : numbers[peak.summit_face];
      }
    m_peaks = std::move(peaks);
  }

  void add(const Gap& gap) {
    const Barycentric& b = gap.at.barycentric;
    const auto nearest = std::max_element(b.begin(), b.end()) - b.begin();
    const int part = b[nearest] > 2.0 / 3                                              ? 0
                     : b[next_corner(int(nearest))] > b[previous_corner(int(nearest))] ? 1
                                                                                       : 2;
    if (Peak& widest = m_peaks[cells * gap.at.face + 3 * nearest + part]; gap.distance > widest.gap.distance)
      widest = {gap, no_index};
  }

  /// Returns `climb(gaps)` for the `count` widest, less those that are not half as wide as `largest`, and
  /// those whose summits are known.
  template <class Climb>
  std::vector<Gap> climb_highest(std::size_t count, double largest, const Climb& climb) {
    std::vector<Peak*> highest;
    for (Peak& peak : m_peaks)
      if (peak.gap.distance > largest / 2)
        highest.push_back(&peak);
    std::stable_sort(highest.begin(), highest.end(),
                     [](const Peak* a, const Peak* b) { return a->gap.distance > b->gap.distance; });
    highest.resize((std::min)(highest.size(), count));
    highest.erase(std::remove_if(highest.begin(), highest.end(),
                                 [](const Peak* peak) { return peak->summit_face != no_index; }),
                  highest.end());
    std::vector<Gap> gaps(highest.size());
    std::transform(highest.begin(), highest.end(), gaps.begin(), [](const Peak* peak) { return peak->gap; });
    gaps = climb(std::move(gaps));
    for (std::size_t i = 0; i < gaps.size(); ++i)
      highest[i]->summit_face = gaps[i].at.face;
    return gaps;
  }

private:
  struct Peak {
    Gap gap;
    /// Where the climb from it has ended, if there was one.
    Index summit_face = no_index;
  };

  static constexpr std::size_t cells = 9;
  std::vector<Peak> m_peaks;
};

/// Widens each gap by a pattern search, which needs no derivatives and so ends on a ridge or a cone as well
/// as on a dome. `look(starts, steps, directions)` gives for each `i` the gap that is a step away from
/// `starts[i]`; all searches go side by side, so that a target is asked in batches.
template <class Look>
std::vector<Gap> climb(std::vector<Gap> gaps, const Look& look) {
  constexpr int directions = 6, most_rounds = 20;
  constexpr double last_step = 1.0 / 40;
  std::vector<double> steps(gaps.size(), 1);
  for (int round = 0; round < most_rounds; ++round) {
    std::vector<std::size_t> climbers;
    std::vector<Gap> starts;
    std::vector<std::array<double, 2>> moves;
    for (std::size_t i = 0; i < gaps.size(); ++i)
      for (int k = 0; k < directions && steps[i] > last_step; ++k) {
        const double angle = (k + 0.5 * round) * 2 * pi / directions;
        climbers.push_back(i);
        starts.push_back(gaps[i]);
        moves.push_back({steps[i] * std::cos(angle), steps[i] * std::sin(angle)});
      }
    if (climbers.empty())
      break;
    const std::vector<Gap> found = look(starts, moves);
    for (std::size_t j = 0; j < found.size(); j += directions) {
      const Gap& best = *std::max_element(&found[j], &found[j] + directions,
                                          [](const Gap& a, const Gap& b) { return a.distance < b.distance; });
      Gap& gap = gaps[climbers[j]];
      steps[climbers[j]] *= best.distance > 1.002 * gap.distance ? 1 : 0.4;
      gap = best.distance > gap.distance ? best : gap;
    }
  }
  return gaps;
}

/// The probe that asks for the point of the target that is nearest to `at`.
inline Probe global_probe(const Surface_core& surface, const Alignment& alignment, const Location& at,
                          const Vec3& point) {
  return {point, alignment.probe_options().is_unsigned ? evaluate_normal(surface, at) : Vec3{}};
}

/// Moves the gaps' points over their faces of the surface, by first steps of `step` edges.
inline std::vector<Gap> climb_surface(std::vector<Gap> gaps, double step, const Surface_core& surface,
                                      const Target& target, const Alignment& alignment) {
  return climb(std::move(gaps), [&](std::vector<Gap> moved, const std::vector<std::array<double, 2>>& moves) {
    std::vector<Probe> probes(moved.size());
    parallel_for(moved.size(), 64, [&](std::size_t i) {
      Barycentric& b = moved[i].at.barycentric;
      const double along = step * moves[i][0], across = step * moves[i][1] / sqrt3;
      b = {(std::max)(b[0] - along - across, 0.0), (std::max)(b[1] + along - across, 0.0),
           (std::max)(b[2] + 2 * across, 0.0)};
      const double sum = b[0] + b[1] + b[2];
      b = {b[0] / sum, b[1] / sum, b[2] / sum};
      probes[i] = global_probe(surface, alignment, moved[i].at, evaluate_point(surface, moved[i].at));
    });
    const std::vector<Answer> answers = answer_all(target, probes, alignment.global_options());
    for (std::size_t i = 0; i < moved.size(); ++i) {
      const Vec3 offset = offset_from_input(target, probes[i].point, answers[i].offset).value_or(Vec3{});
      moved[i] = {moved[i].at, probes[i].point - offset, norm(offset)};
    }
    return moved;
  });
}

/// Moves the gaps' points over the target, by first steps of the length `step`. Each step also leads away
/// from the surface, so that the way back to the target ends on a crease if that is where the peak lies.
/// All gaps on the way are added to `seen`: a peak lies half way between faces, and each of them falls short.
inline std::vector<Gap> climb_target(std::vector<Gap> gaps, double step, const Tessellated_surface& surface,
                                     const Target& target, const Alignment& alignment, Measurement& seen) {
  if (target.facets() == nullptr) // a function with no creases has no peaks that its dense mesh would miss
    return {};
  return climb(std::move(gaps), [&](std::vector<Gap> moved, const std::vector<std::array<double, 2>>& moves) {
    std::vector<Probe> probes(moved.size());
    parallel_for(moved.size(), 64, [&](std::size_t i) {
      const Vec3 away = normalized(moved[i].on_target - evaluate_point(surface.core(), moved[i].at)),
                 side = any_orthogonal(away);
      probes[i].point = moved[i].on_target + step * (moves[i][0] * side + moves[i][1] * cross(away, side) +
                                                     std::hypot(moves[i][0], moves[i][1]) * away);
    });
    const std::vector<Answer> answers = answer_all(*target.facets(), probes, alignment.global_options());
    for (std::size_t i = 0; i < moved.size(); ++i)
      probes[i].point -= answers[i].offset;
    std::vector<Vec3> points = onto_target(target, std::move(probes), alignment.length());
    for (std::size_t i = 0; i < moved.size(); ++i)
      points[i] = on_input(target, points[i]).value_or(moved[i].on_target);
    const std::vector<Tessellated_surface::Nearest> nearest =
        surface.nearest(points, Tessellated_surface::exactly);
    for (std::size_t i = 0; i < moved.size(); ++i)
      seen.add(moved[i] = {nearest[i].at, points[i], norm(nearest[i].offset)});
    return moved;
  });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_CLIMB_H
