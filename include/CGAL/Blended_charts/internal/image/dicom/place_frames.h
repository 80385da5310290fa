// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_PLACE_FRAMES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_PLACE_FRAMES_H

#include <CGAL/Blended_charts/internal/image/dicom/Dicom_file.h>
#include <CGAL/Blended_charts/internal/image/dicom/Dicom_series.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The frames of a DICOM file by their grids, or why they have no place in a volume.
struct Placed_frames {
  std::vector<Dicom_series> stacks;
  /// What the file is instead, such as "a Siemens mosaic".
  std::string obstacle;
};

inline bool has_image_type(const Dicom_file& file, std::string_view type) {
  return file.top().text(dicom_tag::image_type).find(type) != std::string_view::npos;
}

/// What `file` is, if its kind alone shows that it holds no slices; else nothing.
inline std::string unsupported_kind(const Dicom_file& file) {
  const Data_set& top = file.top();
  const std::string_view modality = top.text(dicom_tag::modality), kind = top.text(dicom_tag::sop_class);
  if (modality == "RTSTRUCT" || kind == "1.2.840.10008.5.1.4.1.1.481.3")
    return "an RT structure set (RTSTRUCT), whose contours 3D Slicer can make a label map";
  if (kind == "1.2.840.10008.5.1.4.1.1.66.5")
    return "a surface segmentation, which holds a mesh";
  if (kind == "1.2.840.10008.5.1.4.1.1.66.8")
    return "a height map segmentation";
  if (top.pixels() == nullptr || file.rows() * file.columns() == 0)
    return "an object with no pixels" +
           (modality.empty() ? "" : " (" + in_quotes(modality.substr(0, 16)) + ")");
  if (has_image_type(file, "MOSAIC"))
    return "a Siemens mosaic, which dcm2niix can convert";
  if (top.has(dicom_tag::total_pixel_matrix_columns) && !file.has_group(dicom_tag::plane_position_sequence))
    return "a tiled image of a microscope slide";
  if (modality == "NM" && file.number_of_frames() > 1 && !has_image_type(file, "RECON TOMO") &&
      !file.has_group(dicom_tag::plane_position_sequence))
    return "a nuclear medicine image that is not one reconstructed volume";
  return {};
}

/// How far each frame lies from the first along their normal, in the files that say so instead of giving each
/// a position: RT doses (PS3.3 C.8.8.3.2) and nuclear medicine (C.8.4.15).
inline std::vector<double> frame_offsets(const Dicom_file& file) {
  const std::size_t frames = file.number_of_frames();
  if (frames == 1 || file.has_group(dicom_tag::plane_position_sequence))
    return {};
  // The offsets of a dose begin at zero, or at the first frame's own height.
  std::vector<double> offsets = file.top().numbers(dicom_tag::grid_frame_offset_vector, frames);
  for (std::size_t i = offsets.size(); i-- > 0;)
    offsets[i] -= offsets[0];
  if (offsets.empty() && has_image_type(file, "RECON TOMO"))
    if (const auto spacing = file.top().number(dicom_tag::spacing_between_slices))
      for (std::size_t i = 0; i < frames; ++i)
        offsets.push_back(double(i) * *spacing);
  return offsets;
}

/// What all the frames of `file` share.
inline Dicom_series series_of(const Dicom_file& file) {
  const Data_set& top = file.top();
  Dicom_series series;
  series.uid = top.text(dicom_tag::series_instance);
  series.number = top.text(dicom_tag::series_number);
  series.modality = top.text(dicom_tag::modality);
  series.columns = file.columns();
  series.rows = file.rows();
  series.is_segmentation = top.has(dicom_tag::segmentation_type) || top.has(dicom_tag::segment_sequence);
  // Each segmentation of a series numbers its segments anew, unless it is one in several files.
  if (series.is_segmentation)
    series.uid += top.has(dicom_tag::concatenation) ? top.text(dicom_tag::concatenation)
                  : file.number_of_frames() > 1     ? top.text(dicom_tag::sop_instance)
                                                    : top.bytes(dicom_tag::segment_sequence);
  if (is_word(top.text(dicom_tag::anatomical_orientation_type), "quadruped"))
    series.notes.emplace_back(
        "the patient is a quadruped, whose y and z point dorsally and cranially on the trunk");
  return series;
}

/// Gives `series` its steps, from the direction cosines of a row and of a column, and from Pixel Spacing,
/// which names first the distance between rows.
inline void set_steps(Dicom_series& series, const std::vector<double>& cosines,
                      const std::vector<double>& spacing) {
  constexpr double rounding = 0.01;
  bool are_unit = true;
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const Vec3 direction{cosines[3 * axis], cosines[3 * axis + 1], cosines[3 * axis + 2]};
    const bool is_unit = std::abs(norm(direction) - 1) <= rounding;
    series.steps[axis] = spacing[1 - axis] * (is_unit ? direction : normalized(direction));
    are_unit = are_unit && is_unit;
  }
  if (!are_unit)
    series.notes.emplace_back("the direction cosines are scaled to unit length");
}

/// \throws File_error if an attribute of the geometry is damaged.
inline Placed_frames place_frames(const Dicom_file& file) {
  if (std::string kind = unsupported_kind(file); !kind.empty())
    return {{}, std::move(kind)};
  const Dicom_series common = series_of(file);
  const std::vector<double> offsets = frame_offsets(file);
  const Data_set detector =
      offsets.empty() ? Data_set() : file.top().first_item(dicom_tag::detector_information_sequence);
  std::vector<Dicom_series> stacks;
  std::set<std::array<double, 3>> positions;
  const std::size_t frames = file.number_of_frames();
  for (std::size_t frame = 0; frame < frames; ++frame) {
    const auto numbers = [&](Dicom_tag tag, std::size_t count, Dicom_tag group) {
      return detector.has(tag) ? detector.numbers(tag, count) : file.numbers(tag, count, group, frame);
    };
    const std::vector<double> p = numbers(dicom_tag::image_position, 3, dicom_tag::plane_position_sequence),
                              cosines = numbers(dicom_tag::image_orientation, 6,
                                                dicom_tag::plane_orientation_sequence),
                              spacing =
                                  numbers(dicom_tag::pixel_spacing, 2, dicom_tag::pixel_measures_sequence);
    if (p.empty() || cosines.empty() || spacing.empty())
      return {{},
              message(common.is_segmentation ? "a segmentation" : "an image", " with no ",
                      p.empty()         ? "position"
                      : cosines.empty() ? "orientation"
                                        : "pixel spacing")};
    Dicom_series own = common;
    set_steps(own, cosines, spacing);
    const Vec3 position = Vec3{p[0], p[1], p[2]} + (offsets.empty() ? 0 : offsets[frame]) * own.normal();
    if (!is_finite(position))
      return {{}, "an image whose position is not finite"};
    if (!positions.insert({position.x, position.y, position.z}).second && !own.is_segmentation)
      return {{}, "an image with several frames at one position, as in a time series"};
    if (stacks.empty() || !stacks.back().goes_with(own))
      stacks.push_back(std::move(own));
    stacks.back().slices.push_back({file.path(), frame, position});
  }
  if (common.is_segmentation && stacks.size() > 1)
    return {{}, "a segmentation whose frames differ in orientation or pixel spacing"};
  for (Dicom_series& stack : stacks)
    stack.is_companion = !offsets.empty();
  return {std::move(stacks), {}};
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_PLACE_FRAMES_H
