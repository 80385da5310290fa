// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_STACK_SLICES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_STACK_SLICES_H

#include <CGAL/Blended_charts/internal/image/Image_frame.h>
#include <CGAL/Blended_charts/internal/image/dicom/Modality_transform.h>
#include <CGAL/Blended_charts/internal/image/dicom/for_each_slice.h>
#include <CGAL/Blended_charts/internal/image/dicom/pixel_padding.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Sorts the slices by their positions, and returns their frame. The third axis leads from slice to slice, so
/// a tilted gantry makes it oblique.
inline Image_frame order_slices(Dicom_series& series, const std::string& path) {
  // Positions are written with few digits. This is the share of a step that they may be off.
  constexpr double rounding = 0.1;
  const std::vector<double> heights = series.sort_slices(path);
  const std::vector<Dicom_slice>& slices = series.slices;
  std::vector<double> gaps;
  for (std::size_t i = 1; i < slices.size(); ++i)
    gaps.push_back(heights[i] - heights[i - 1]);
  std::vector<double> sorted = gaps;
  std::sort(sorted.begin(), sorted.end());
  const double usual = sorted[(sorted.size() - 1) / 2];
  if (sorted[0] <= rounding * usual)
    throw_file_error(path, "several slices lie at one position, as in a time series: put those of one volume "
                           "in a folder of their own");
  for (std::size_t i = 0; i < gaps.size(); ++i)
    if (const double steps = gaps[i] / usual; std::abs(steps - 1) > 2 * rounding) {
      const bool is_hole = std::abs(steps - std::round(steps)) < 2 * rounding;
      throw_file_error(path,
                       !is_hole      ? "the slices are unevenly spaced"
                       : steps < 2.5 ? "a slice is missing"
                                     : "slices are missing",
                       ": those at ", slices[i].position, " and ", slices[i + 1].position, " are ", gaps[i],
                       " mm apart, and most are ", usual);
    }

  const Image_frame frame{slices[0].position,
                          {series.steps[0], series.steps[1],
                           (slices.back().position - slices[0].position) / double(gaps.size())}};
  for (std::size_t i = 0; i < slices.size(); ++i)
    if (!frame.is_valid() ||
        norm(frame.to_space({0, 0, double(i)}) - slices[i].position) > 3 * rounding * usual)
      throw_file_error(path, "the slices are not evenly spaced along a line: see that at ",
                       slices[i].position);
  return frame;
}

/// Gives the voxels that are padding the value of the background.
inline void fill_padding(Voxel_image& image, const std::vector<bool>& is_padding, bool is_inverted,
                         IO::Read_report& report) {
  const auto count = std::size_t(std::count(is_padding.begin(), is_padding.end(), true));
  if (count == 0)
    return;
  const std::optional<float> background = background_value(image, is_padding, is_inverted);
  for (std::size_t i = 0; background && i < is_padding.size(); ++i)
    image.values[i] = is_padding[i] ? *background : image.values[i];
  report.notes.push_back("the padding of " + count_of(count, "voxel") + " is taken as background" +
                         (background ? message(", at ", *background) : ""));
}

/// The image that the slices of `series` make. `path` is for messages.
inline Voxel_image stack_slices(Dicom_series series, const std::string& path, IO::Read_report& report) {
  check_series_size({double(series.columns), double(series.rows), double(series.slices.size())}, path);
  Voxel_image image{{series.columns, series.rows, series.slices.size()}};
  order_slices(series, path).assign_to(image);
  std::vector<bool> is_padding;
  bool is_inverted = false;
  for_each_slice(series, report, [&](const Dicom_file& file, const Dicom_pixels& pixels, std::size_t k) {
    const std::vector<double> stored = pixels.frame(series.slices[k].frame);
    // The memory is taken only once a frame has shown that the size is true.
    image.values.resize(stored.size() * image.size[2]);
    is_padding.resize(image.values.size());
    const Modality_transform transform(file, pixels.format(), series.slices[k].frame);
    const Padding_range padding(file, pixels.format());
    for (std::size_t i = 0, voxel = k * stored.size(); i < stored.size(); ++i, ++voxel) {
      image.values[voxel] = is_nan(stored[i]) ? float(stored[i]) : transform(stored[i]);
      is_padding[voxel] = padding.contains(stored[i]);
    }
    is_inverted = file.top().text(dicom_tag::photometric_interpretation) == "MONOCHROME1";
    if (is_inverted)
      note_once(report, "the values are as stored, though MONOCHROME1 shows the lowest as white");
    if (file.has_group(dicom_tag::real_world_value_mapping_sequence))
      note_once(report, "the Real World Value Mapping is not applied");
  });
  fill_padding(image, is_padding, is_inverted, report);
  return image;
}

/// Notes by how much the slices of `image` are sheared, if they are.
inline void note_tilt(const Voxel_image& image, IO::Read_report& report) {
  constexpr double least_tilt = 0.1;
  const Image_frame frame = Image_frame::of(image);
  if (const double tilt = angle_between(frame.axes[2], cross(frame.axes[0], frame.axes[1])) * 180 / pi;
      tilt > least_tilt)
    report.notes.push_back(
        message("a tilt of ", std::round(10 * tilt) / 10, " degrees is taken into account"));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_STACK_SLICES_H
