// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_VOXEL_COLLECTOR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_VOXEL_COLLECTOR_H

#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Fills the values of an image, and its exact values from the first that needs them on.
class Voxel_collector {
public:
  explicit Voxel_collector(Voxel_image& image) : m_image(image) {}

  std::size_t size() const { return m_image.values.size(); }
  void reserve(std::size_t count) { m_image.values.reserve(count); }

  void add(double value) {
    constexpr double largest = (std::numeric_limits<float>::max)();
    const auto rounded = float(std::clamp(value, -largest, largest));
    std::vector<double>& exact = m_image.exact_values;
    if (m_are_whole && value != std::trunc(value) && !is_nan(value)) {
      m_are_whole = false;
      exact = std::vector<double>();
    }
    if (m_are_whole && (!exact.empty() || (rounded != value && std::abs(value) < largest))) {
      if (exact.empty()) {
        exact.reserve(m_image.values.capacity());
        exact.assign(m_image.values.begin(), m_image.values.end());
      }
      exact.push_back(value);
    }
    m_image.values.push_back(rounded);
  }

private:
  Voxel_image& m_image;
  bool m_are_whole = true;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_VOXEL_COLLECTOR_H
