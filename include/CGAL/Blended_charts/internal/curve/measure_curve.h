// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_MEASURE_CURVE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_MEASURE_CURVE_H

#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/internal/curve/Curve_samples.h>

#include <algorithm>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A sample in each segment over which the polyline through the samples crosses itself.
inline std::vector<std::array<double, 3>> find_crossings(const Curve_samples& samples, bool is_closed) {
  const auto point = [&](std::size_t i) { return samples.derivatives[i % samples.size()][0]; };
  const auto left_end = [&](std::size_t i) { return (std::min)(point(i).x, point(i + 1).x); };
  const auto right_end = [&](std::size_t i) { return (std::max)(point(i).x, point(i + 1).x); };
  const auto separates = [&](std::size_t i, std::size_t j) {
    const Vec3 along = point(i + 1) - point(i);
    // Points this near the line, in lengths of the piece, are on it but for rounding.
    const double margin = 1e-9 * squared_norm(along);
    const double a = cross(along, point(j) - point(i)).z, b = cross(along, point(j + 1) - point(i)).z;
    return (std::min)(a, b) < -margin && (std::max)(a, b) > margin;
  };

  std::vector<std::size_t> pieces(samples.size() - (is_closed ? 0 : 1));
  std::iota(pieces.begin(), pieces.end(), 0);
  std::sort(pieces.begin(), pieces.end(),
            [&](std::size_t i, std::size_t j) { return left_end(i) < left_end(j); });
  std::vector<std::size_t> crossed(samples.size() / samples.per_segment, samples.size());
  for (auto i = pieces.begin(); i != pieces.end(); ++i)
    for (auto j = i + 1; j != pieces.end() && left_end(*j) <= right_end(*i); ++j)
      if (separates(*i, *j) && separates(*j, *i))
        for (const std::size_t piece : {*i, *j})
          crossed[samples.segment(piece)] = piece;

  std::vector<std::array<double, 3>> crossings;
  for (const std::size_t piece : crossed)
    if (piece < samples.size())
      crossings.push_back({point(piece).x, point(piece).y, 0});
  return crossings;
}

/// Fills in the distances, folds and crossings of `report`, from `count` samples per segment.
inline void measure_curve(const Curve_core& curve, const Curve_target& target, std::size_t count,
                          Fit_report& report) {
  const Curve_samples samples(curve, target, count, false);
  const double sense = samples.sense();
  double length = 0, flipped = 0;
  std::size_t last_folded = curve.number_of_segments();
  for (std::size_t i = 0; i < samples.size(); ++i) {
    report.max_distance = (std::max)(report.max_distance, norm(samples.answers[i].offset));
    length += samples.speed(i);
    const bool runs_back = !target.is_unsigned
                               ? sense * samples.advance(i) < 0
                               : dot(samples.derivatives[i][1], curve.chord(samples.segment(i))) < 0;
    if (!runs_back)
      continue;
    flipped += samples.speed(i);
    if (std::exchange(last_folded, samples.segment(i)) != samples.segment(i))
      report.folds.push_back({samples.derivatives[i][0].x, samples.derivatives[i][0].y, 0});
  }
  report.mean_distance = samples.mean_distance();
  report.flipped_percent = length > 0 ? 100 * flipped / length : 0;
  report.self_intersections = find_crossings(samples, curve.is_closed());
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_MEASURE_CURVE_H
