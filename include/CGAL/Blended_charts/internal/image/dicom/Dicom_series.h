// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_SERIES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_SERIES_H

#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <array>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A frame of a DICOM file.
struct Dicom_slice {
  std::string path;
  std::size_t frame = 0;
  /// The centre of its first pixel.
  Vec3 position;
};

/// The slices of one series that have one grid, or the frames of one segmentation.
struct Dicom_series {
  std::string uid, number, modality;
  std::size_t columns = 0, rows = 0;
  /// From a pixel to the next in its row, and in its column.
  std::array<Vec3, 2> steps;
  std::vector<Dicom_slice> slices;
  bool is_segmentation = false;
  /// Whether it comes with a scan, as a dose does. A folder that holds both stands for the scan.
  bool is_companion = false;
  /// What was assumed in placing it.
  std::vector<std::string> notes;

  Vec3 normal() const { return normalized(cross(steps[0], steps[1])); }

  bool goes_with(const Dicom_series& other) const {
    constexpr double rounding = 1e-3;
    return uid == other.uid && columns == other.columns && rows == other.rows &&
           is_segmentation == other.is_segmentation &&
           norm(steps[0] - other.steps[0]) + norm(steps[1] - other.steps[1]) <= rounding * norm(steps[0]);
  }

  /// Sorts the slices along their normal, and returns their heights. `path` is for messages.
  std::vector<double> sort_slices(const std::string& path) {
    const auto height = [up = normal()](const Dicom_slice& slice) { return dot(up, slice.position); };
    const auto is_placed = [](const Dicom_slice& s) {
      return max_norm(s.position) <= IO::limits::coordinate;
    };
    if (normal() == Vec3{} || !is_finite(normal()) || !std::all_of(slices.begin(), slices.end(), is_placed))
      throw_file_error(path, "the slices' spacing or orientation is zero, flat or not finite");
    std::stable_sort(slices.begin(), slices.end(),
                     [&](const Dicom_slice& a, const Dicom_slice& b) { return height(a) < height(b); });
    std::vector<double> heights(slices.size());
    std::transform(slices.begin(), slices.end(), heights.begin(), height);
    return heights;
  }
};

/// Refuses an image of `size` that is flat or too large. `path` is for messages.
inline void check_series_size(const Vec3& size, const std::string& path) {
  if ((std::min)(size.x, size.y) < 2 || size.x * size.y * size.z > double(IO::limits::voxels))
    throw_file_error(path, "the series has ", size.x, " x ", size.y, " x ", size.z,
                     " voxels; each axis needs two, and the limit is ", IO::limits::voxels);
}

/// Adds a note that many slices may give.
inline void note_once(IO::Read_report& report, const std::string& note) {
  if (std::find(report.notes.begin(), report.notes.end(), note) == report.notes.end())
    report.notes.push_back(note);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_SERIES_H
