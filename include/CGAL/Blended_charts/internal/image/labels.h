// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_LABELS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_LABELS_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/image/Volume.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether the values are whole numbers that name regions. Unlike grey values, labels seldom change twice in
/// a row. Nor do they go through many values in steps of one, as a gentle ramp does.
inline bool is_label_map(const Volume& volume) {
  constexpr double double_change_share = 0.15, ramp_share = 0.95, shortest_ramp = 32;
  const std::vector<float>& values = volume.values;
  std::size_t changes = 0, double_changes = 0, unit_changes = 0;
  for (std::size_t i = 1; i + 1 < values.size(); ++i)
    if (values[i] != values[i - 1]) {
      if (values[i] != std::trunc(values[i]))
        return false;
      ++changes;
      unit_changes += std::abs(values[i] - values[i - 1]) == 1;
      double_changes += values[i] != values[i + 1] && values[i - 1] != values[i + 1];
    }
  if (double(double_changes) >= double_change_share * double(changes))
    return false;
  const auto [lowest, highest] = std::minmax_element(values.begin(), values.end());
  return double(unit_changes) < ramp_share * double(changes) || *highest - *lowest < shortest_ramp;
}

/// The values that occur, in rising order.
inline std::vector<double> distinct_values(const Volume& volume) {
  std::set<float> values;
  for (std::size_t i = 0; i < volume.values.size(); ++i)
    if (i == 0 || volume.values[i] != volume.values[i - 1])
      values.insert(volume.values[i]);
  return {values.begin(), values.end()};
}

/// Rising labels for a message, such as "1 to 4, 7, 9".
inline std::string listed_labels(const std::vector<double>& labels) {
  constexpr std::size_t most_entries = 100;
  const auto spelled = [](double label) {
    return label == std::trunc(label) && std::abs(label) < 1e15 ? std::to_string(std::llround(label))
                                                                : message(label);
  };
  std::string text;
  for (std::size_t i = 0, entries = 0; i < labels.size(); ++i, ++entries) {
    if (entries == most_entries)
      return message(text, " and ", labels.size() - i, " more up to ", spelled(labels.back()));
    text += (i == 0 ? "" : ", ") + spelled(labels[i]);
    std::size_t last = i;
    while (last + 1 < labels.size() && labels[last + 1] == labels[last] + 1)
      ++last;
    if (last > i + 2) {
      text += " to " + spelled(labels[last]);
      i = last;
    }
  }
  return text;
}

/// Makes the voxels that have one of the `wanted` values -1, and all others 1. `present` lists the values of
/// a label map, and is empty for grey values.
inline void select_labels(Volume& volume, const std::vector<double>& wanted,
                          const std::vector<double>& present) {
  std::vector<float> labels;
  for (const double label : wanted) {
    const auto is_label = [&](float value) { return std::abs(label) < 1e30 && value == float(label); };
    if (std::none_of(volume.values.begin(), volume.values.end(), is_label))
      throw Invalid_target(message("no voxel has the label ", listed_labels({label}), "; ",
                                   present.empty() ? "the image holds grey values, so choose an iso value"
                                                   : "the image has the values " + listed_labels(present)));
    labels.push_back(float(label));
  }
  std::sort(labels.begin(), labels.end());
  for (float& value : volume.values)
    value = std::binary_search(labels.begin(), labels.end(), value) ? -1 : 1;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_LABELS_H
