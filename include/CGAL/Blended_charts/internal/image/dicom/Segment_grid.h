// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_SEGMENT_GRID_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_SEGMENT_GRID_H

#include <CGAL/Blended_charts/internal/image/Image_frame.h>
#include <CGAL/Blended_charts/internal/image/dicom/Dicom_series.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The voxels on which the frames of a segmentation lie. Empty frames may be omitted, so the grid has planes
/// for the gaps, and one empty voxel more on every side, which closes the segments.
class Segment_grid {
public:
  /// Sorts the slices of `series`. `spacing` and `thickness` are those that the file declares, or zero.
  /// `path` is for messages. \throws File_error if the frames lie on no grid.
  Segment_grid(Dicom_series& series, double spacing, double thickness, const std::string& path,
               IO::Read_report& report) {
    const std::vector<double> heights = series.sort_slices(path);
    // Frames that are closer than this share of a pixel lie in one plane.
    constexpr double coplanar = 0.02;
    std::vector<double> gaps;
    for (std::size_t i = 1; i < heights.size(); ++i) {
      const double gap = heights[i] - heights[i - 1];
      if (gap > coplanar * (spacing > 0 ? spacing : (std::min)(norm(series.steps[0]), norm(series.steps[1]))))
        gaps.push_back(gap);
    }
    for (const double step : likely_steps(gaps, spacing, thickness))
      if (step > 0 && fit(series, gaps, step, path)) {
        const double height = dot(m_frame.axes[2], series.normal());
        if (step != spacing)
          report.notes.push_back(
              message("the segmentation declares no spacing that fits its frames, so it is taken as ", height,
                      " mm"));
        if (gaps.size() > 1 && *std::min_element(gaps.begin(), gaps.end()) > 1.5 * height)
          report.notes.push_back(message("no two frames are neighbours at the spacing of ", height,
                                         " mm, and the planes between them are taken as empty"));
        return;
      }
    throw_file_error(path,
                     "the frames of the segmentation are unevenly spaced, or shifted by parts of a pixel");
  }

  const Image_frame& frame() const { return m_frame; }
  const std::array<std::size_t, 3>& size() const { return m_size; }
  /// The voxel of the first pixel of a slice.
  std::size_t first_voxel(std::size_t slice) const { return m_first_voxels[slice]; }

private:
  /// Positions are written with few digits. This is the share of a voxel that they may be off.
  static constexpr double rounding = 0.2;

  /// The steps between planes to try, the best founded first. Slices may overlap or leave room between them,
  /// so their thickness counts less than a gap that occurs twice.
  static std::vector<double> likely_steps(const std::vector<double>& gaps, double spacing, double thickness) {
    if (gaps.empty())
      return {spacing, thickness, 1};
    const double least = *std::min_element(gaps.begin(), gaps.end());
    double sum = 0, count = 0;
    for (const double gap : gaps)
      if (gap < (1 + rounding) * least) {
        sum += gap;
        ++count;
      }
    return {spacing, count > 1 ? sum / count : 0, thickness, least};
  }

  /// The planes are stacked along the line through the frames, as under a tilted gantry; or else upright,
  /// with frames that are shifted by whole pixels, as when each segment is cropped.
  bool fit(const Dicom_series& series, const std::vector<double>& gaps, double step,
           const std::string& path) {
    double planes = 0;
    for (const double gap : gaps) {
      const double count = std::round(gap / step);
      if (count < 1 || std::abs(gap / step - count) > rounding)
        return false;
      planes += count;
    }
    const Vec3 normal = series.normal(), span = series.slices.back().position - series.slices[0].position;
    if (planes == 0)
      return place(series, step * normal, true, path);
    // No gantry tilts further. A larger angle comes from a shift between two planes.
    constexpr double steepest = pi / 4;
    return (angle_between(span, normal) < steepest && place(series, span / planes, false, path)) ||
           place(series, dot(span, normal) / planes * normal, true, path);
  }

  bool place(const Dicom_series& series, const Vec3& third_axis, bool may_shift, const std::string& path) {
    m_frame = {series.slices[0].position, {series.steps[0], series.steps[1], third_axis}};
    if (!m_frame.is_valid())
      return false;
    std::vector<Vec3> corners;
    Vec3 lowest, highest;
    for (const Dicom_slice& slice : series.slices) {
      Vec3& corner = corners.emplace_back();
      for (int a = 0; a < 3; ++a) {
        const Vec3 dual = cross(m_frame.axes[(a + 1) % 3], m_frame.axes[(a + 2) % 3]) / m_frame.determinant();
        const double exact = dot(dual, slice.position - m_frame.origin);
        corner[a] = std::round(exact);
        if (!is_finite(exact) || std::abs(exact - corner[a]) > rounding ||
            (!may_shift && a < 2 && corner[a] != 0))
          return false;
        lowest[a] = (std::min)(lowest[a], corner[a]);
        highest[a] = (std::max)(highest[a], corner[a]);
      }
    }
    const Vec3 margin{1, 1, 1},
        first = lowest - margin,
        size = highest - first + Vec3{double(series.columns), double(series.rows), 1} + margin;
    check_series_size(size, path);
    m_frame.origin = m_frame.to_space(first);
    m_size = {std::size_t(size.x), std::size_t(size.y), std::size_t(size.z)};
    for (const Vec3& corner : corners)
      m_first_voxels.push_back(std::size_t(dot(corner - first, {1, size.x, size.x * size.y})));
    return true;
  }

  Image_frame m_frame;
  std::array<std::size_t, 3> m_size{};
  std::vector<std::size_t> m_first_voxels;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_SEGMENT_GRID_H
