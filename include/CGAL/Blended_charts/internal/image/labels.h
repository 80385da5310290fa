// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_LABELS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_LABELS_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/image/Volume.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <cmath>
#include <set>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Up to this, doubles tell all whole numbers apart.
inline constexpr double largest_label = 0x1p53;

/// Voxels with all their digits. It refers to both its arguments.
class Exact_values {
public:
  /// `exact` is as in a `Voxel_image`.
  Exact_values(const std::vector<float>& rounded, const std::vector<double>& exact)
      : m_rounded(rounded), m_exact(exact.size() == rounded.size() ? exact.data() : nullptr) {}

  std::size_t size() const { return m_rounded.size(); }

  double operator[](std::size_t i) const {
    return m_exact != nullptr && std::abs(m_exact[i]) < 1e38 && float(m_exact[i]) == m_rounded[i]
               ? m_exact[i]
               : m_rounded[i];
  }

private:
  const std::vector<float>& m_rounded;
  const double* m_exact;
};

/// Whether the values are whole numbers that name regions. Unlike grey values, labels seldom change twice in
/// a row. Nor do they go through many values in steps of one, as a gentle ramp does.
inline bool is_label_map(const Exact_values& values) {
  constexpr double double_change_share = 0.15, ramp_share = 0.95, shortest_ramp = 32;
  double lowest = values[0], highest = lowest;
  std::size_t changes = 0, double_changes = 0, unit_changes = 0;
  for (std::size_t i = 1; i + 1 < values.size(); ++i)
    if (values[i] != values[i - 1]) {
      if (values[i] != std::trunc(values[i]))
        return false;
      ++changes;
      lowest = (std::min)(lowest, values[i]);
      highest = (std::max)(highest, values[i]);
      unit_changes += std::abs(values[i] - values[i - 1]) == 1;
      double_changes += values[i] != values[i + 1] && values[i - 1] != values[i + 1];
    }
  if (double(double_changes) >= double_change_share * double(changes))
    return false;
  return double(unit_changes) < ramp_share * double(changes) || highest - lowest < shortest_ramp;
}

/// The values that occur, in rising order.
inline std::vector<double> distinct_values(const Exact_values& values) {
  std::set<double> distinct;
  for (std::size_t i = 0; i < values.size(); ++i)
    if (i == 0 || values[i] != values[i - 1])
      distinct.insert(values[i]);
  return {distinct.begin(), distinct.end()};
}

/// A label with all its digits.
inline std::string spelled_label(double label) {
  return label == std::trunc(label) && std::abs(label) < 1e18 ? std::to_string(std::llround(label))
                                                              : message(label);
}

/// Rising labels for a message, such as "1 to 4, 7, 9".
inline std::string listed_labels(const std::vector<double>& labels) {
  constexpr std::size_t most_entries = 100;
  std::string text;
  for (std::size_t i = 0, entries = 0; i < labels.size(); ++i, ++entries) {
    if (entries == most_entries)
      return message(text, " and ", labels.size() - i, " more up to ", spelled_label(labels.back()));
    text += (i == 0 ? "" : ", ") + spelled_label(labels[i]);
    std::size_t last = i;
    while (last + 1 < labels.size() && labels[last + 1] == labels[last] + 1)
      ++last;
    if (last > i + 2) {
      text += " to " + spelled_label(labels[last]);
      i = last;
    }
  }
  return text;
}

/// Names some values of an image that does not look like a label map. It may be one with many small regions.
inline std::string described_greys(const Exact_values& values) {
  constexpr std::size_t examples = 10;
  std::set<double> first;
  for (std::size_t i = 0; i < values.size() && first.size() < examples; ++i)
    first.insert(values[i]);
  return "the image holds grey values such as " + listed_labels({first.begin(), first.end()}) +
         ", so choose an iso value";
}

/// Makes the voxels whose `values` are among the `wanted` -1, and all others 1. `present` lists the values of
/// a label map, and is empty for grey values.
inline void select_labels(Volume& volume, const Exact_values& values, std::vector<double> wanted,
                          const std::vector<double>& present) {
  // A file of floats holds 0.1 only as nearly as a float can.
  for (double& label : wanted)
    label = label == std::trunc(label) || is_nan(label) ? label : float(label);
  for (const double label : wanted) {
    std::size_t i = 0;
    while (i < values.size() && values[i] != label)
      ++i;
    if (i == values.size())
      throw Invalid_target(message("no voxel has the label ", spelled_label(label), "; ",
                                   present.empty() ? described_greys(values)
                                                   : "the image has the values " + listed_labels(present)));
  }
  std::sort(wanted.begin(), wanted.end());
  for (std::size_t i = 0; i < values.size(); ++i)
    volume.values[i] = std::binary_search(wanted.begin(), wanted.end(), values[i]) ? -1 : 1;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_LABELS_H
