// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_STACK_SEGMENTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_STACK_SEGMENTS_H

#include <CGAL/Blended_charts/internal/image/dicom/Segment_grid.h>
#include <CGAL/Blended_charts/internal/image/dicom/for_each_slice.h>
#include <CGAL/Blended_charts/internal/image/merge_segments.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// What a segmentation (PS3.3 C.8.20) says beside its frames.
struct Segmentation_header {
  /// In a label map a pixel is the number of its segment. Otherwise each frame is of one segment.
  bool is_label_map = false;
  /// The stored value of a pixel that lies wholly in its segment; and of one in no segment of a label map.
  double full = 1, background = 0;
  double spacing = 0, thickness = 0;
  std::vector<Segment> segments;

  /// \throws File_error
  explicit Segmentation_header(const std::string& path) {
    const Dicom_file file(path, read_file(path));
    const Data_set& top = file.top();
    const std::string_view type = top.text(dicom_tag::segmentation_type);
    if (!is_one_of(type, {"binary", "fractional", "labelmap"}))
      file.fail("the Segmentation Type ", in_quotes(type), " is not supported");
    is_label_map = is_word(type, "labelmap");
    if (is_word(type, "fractional"))
      full = top.binary(dicom_tag::maximum_fractional_value).value_or(255);
    if (is_label_map)
      background = top.binary(dicom_tag::pixel_padding_value).value_or(0);
    const auto measure = [&](Dicom_tag tag) {
      return std::abs(file.holder(tag, dicom_tag::pixel_measures_sequence, 0).number(tag).value_or(0));
    };
    spacing = measure(dicom_tag::spacing_between_slices);
    thickness = measure(dicom_tag::slice_thickness);
    for (const Dicom_element& item : top.items(dicom_tag::segment_sequence)) {
      const Data_set description = top.open(item);
      Segment segment;
      segment.name = description.text(dicom_tag::segment_label);
      segment.label = description.binary(dicom_tag::segment_number).value_or(0);
      if (is_label_map && segment.label == background)
        continue;
      if (segment.label == 0)
        file.fail("a segment has the number 0, which is that of the background");
      segments.push_back(segment);
    }
  }

  /// The number of the segment that a frame shows; zero in a label map.
  double segment_of(const Dicom_file& file, std::size_t frame) const {
    if (is_label_map)
      return 0;
    constexpr Dicom_tag tag = dicom_tag::referenced_segment_number;
    const unsigned number =
        file.holder(tag, dicom_tag::segment_identification_sequence, frame).binary(tag).value_or(0);
    if (number == 0 && segments.size() != 1)
      file.fail("frame ", frame + 1, " does not say which segment it shows");
    return number == 0 ? segments[0].label : number;
  }
};

/// Paints the frames of a segmentation into one label map.
class Segment_painter {
public:
  /// A pixel is in its segment if it has at least half the value `full`.
  Segment_painter(const Dicom_series& series, const Segmentation_header& header, const Segment_grid& grid,
                  const std::vector<double>& favoured, double full, IO::Read_report& report)
      : m_favoured(favoured) {
    std::set<std::pair<double, std::size_t>> painted;
    for_each_slice(series, report,
                   [&](const Dicom_file& file, const Dicom_pixels& pixels, std::size_t slice) {
                     const double segment = header.segment_of(file, series.slices[slice].frame);
                     if (!painted.emplace(segment, grid.first_voxel(slice)).second)
                       file.fail("several frames of one segment lie at one position, as in a time series");
                     if (pixels.format().is_real)
                       file.fail("the pixels of the segmentation are not integers");
                     const std::vector<double> stored = pixels.frame(series.slices[slice].frame);
                     // The memory is taken only once a frame has shown that the size is true.
                     labels.resize(grid.size()[0] * grid.size()[1] * grid.size()[2]);
                     is_overlap.resize(labels.size());
                     for (std::size_t i = 0; i < stored.size(); ++i) {
                       if (stored[i] == header.background)
                         continue;
                       const std::size_t voxel =
                           grid.first_voxel(slice) + i / series.columns * grid.size()[0] + i % series.columns;
                       peak = (std::max)(peak, stored[i]);
                       has_fractions = has_fractions || (!header.is_label_map && stored[i] < full);
                       if (2 * stored[i] >= full)
                         paint(voxel, float(header.is_label_map ? stored[i] : segment));
                     }
                   });
  }

  std::vector<float> labels;
  std::vector<bool> is_overlap;
  /// The highest stored value.
  double peak = 0;
  bool has_fractions = false;

private:
  /// A favoured segment wins, and else the higher number, so that the order of the frames does not matter.
  void paint(std::size_t voxel, float segment) {
    const auto rank = [&](float label) {
      return std::pair(std::count(m_favoured.begin(), m_favoured.end(), label) > 0, label);
    };
    float& label = labels[voxel];
    if (label != 0 && label != segment)
      is_overlap[voxel] = true;
    if (label == 0 || rank(segment) > rank(label))
      label = segment;
  }

  const std::vector<double>& m_favoured;
};

/// The label map of a segmentation, in which a voxel has the number of its segment, or zero. Where segments
/// overlap, a `favoured` one wins. `path` is for messages.
inline Voxel_image stack_segments(Dicom_series series, const std::string& path,
                                  const std::vector<double>& favoured, IO::Read_report& report) {
  const Segmentation_header header(series.slices[0].path);
  const Segment_grid grid(series, header.spacing, header.thickness, path, report);
  double full = header.full;
  std::optional<Segment_painter> painter(std::in_place, series, header, grid, favoured, full, report);
  // Some programs write masks of 0 and 1 as fractions of 255.
  if (painter->peak > 0 && 2 * painter->peak < full) {
    report.notes.push_back(message("no pixel reaches half the Maximum Fractional Value of ", full, ", so ",
                                   painter->peak, " is taken as full"));
    full = painter->peak;
    painter.emplace(series, header, grid, favoured, full, report);
  }

  Voxel_image image{grid.size(), std::move(painter->labels)};
  grid.frame().assign_to(image);
  note_segment_names(header.segments, report);
  if (painter->has_fractions)
    report.notes.emplace_back("a voxel belongs to a segment if its fraction is at least one half");
  if (const auto overlaps = std::count(painter->is_overlap.begin(), painter->is_overlap.end(), true);
      overlaps > 0)
    report.notes.push_back("segments overlap in " + count_of(std::size_t(overlaps), "voxel"));
  return image;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_STACK_SEGMENTS_H
