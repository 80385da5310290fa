// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DRAWN_GRID_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DRAWN_GRID_H

#include <CGAL/Blended_charts/internal/image/Volume.h>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The voxels on which a mask was drawn, along one axis, in those in which it was saved. Their faces lie at
/// `offset` plus the multiples of `period`.
struct Drawn_grid {
  double offset = 0, period = 1;
};

/// The places along `axis` between two slices that differ.
inline std::vector<double> changes_along(const Volume& mask, int axis) {
  std::vector<bool> differs(mask.size[axis], false);
  mask.for_each_pair([&](std::size_t a, std::size_t b, int along) {
    if (along == axis && (mask.values[a] < 0) != (mask.values[b] < 0))
      differs[mask.coordinate(a, axis)] = true;
  });
  std::vector<double> places;
  for (std::size_t i = 0; i < differs.size(); ++i)
    if (differs[i])
      places.push_back(double(i) + 0.5);
  return places;
}

/// The steps of a mask say how well it is known. A curved one changes from nearly each slice to the next,
/// unless it was resampled from coarser voxels: then it changes only at their faces, to within rounding.
inline std::optional<Drawn_grid> drawn_grid(const Volume& mask, int axis) {
  // A few changes are a box, and a few equal slices are chance.
  constexpr std::size_t fewest_steps = 4;
  constexpr double least_period = 1.2, most_rounding = 0.7;

  const std::vector<double> places = changes_along(mask, axis);
  std::vector<double> gaps;
  for (std::size_t i = 1; i < places.size(); ++i)
    gaps.push_back(places[i] - places[i - 1]);
  if (gaps.size() < fewest_steps)
    return std::nullopt;
  const double shortest = *std::min_element(gaps.begin(), gaps.end());
  double steps = 0, length = 0;
  for (const double gap : gaps)
    if (gap <= shortest + 1) {
      ++steps;
      length += gap;
    }
  if (steps < fewest_steps || length < least_period * steps)
    return std::nullopt;

  // The line through the places, over the number of periods from the first.
  std::vector<double> numbers{0};
  for (const double gap : gaps)
    numbers.push_back(numbers.back() + (gap <= shortest + 1 ? 1 : std::round(gap * steps / length)));
  const auto mean = [](const std::vector<double>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / double(values.size());
  };
  const double mean_number = mean(numbers), mean_place = mean(places);
  double covariance = 0, variance = 0;
  for (std::size_t i = 0; i < places.size(); ++i) {
    covariance += (numbers[i] - mean_number) * (places[i] - mean_place);
    variance += squared(numbers[i] - mean_number);
  }
  const Drawn_grid grid{mean_place - mean_number * covariance / variance, covariance / variance};
  for (std::size_t i = 0; i < places.size(); ++i)
    if (std::abs(grid.offset + numbers[i] * grid.period - places[i]) > most_rounding)
      return std::nullopt;
  return grid;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DRAWN_GRID_H
