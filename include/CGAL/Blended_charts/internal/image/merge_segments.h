// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_MERGE_SEGMENTS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_MERGE_SEGMENTS_H

#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/image/Image_header.h>
#include <CGAL/Blended_charts/internal/image/Voxel_collector.h>
#include <CGAL/Blended_charts/internal/image/labels.h>

#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Makes one label map of `image`, which has all the layers of each voxel in turn. Where segments overlap, a
/// `favoured` label wins, and else the later layer. Returns the number of such voxels.
inline std::size_t merge_layers(Voxel_image& image, const Image_header& header,
                                const std::vector<double>& favoured) {
  std::map<std::pair<double, double>, double> labels;
  for (const Segment& segment : header.segments)
    labels[{segment.layer, segment.value}] = segment.label;
  const auto is_favoured = [&](double label) {
    return std::count(favoured.begin(), favoured.end(), label) > 0;
  };
  const auto layers = std::size_t(header.layers);
  const std::vector<float> rounded = std::exchange(image.values, {});
  const std::vector<double> exact = std::exchange(image.exact_values, {});
  const Exact_values values(rounded, exact);
  Voxel_collector merged(image);
  merged.reserve(values.size() / layers);
  std::size_t overlaps = 0;
  for (std::size_t voxel = 0; voxel < values.size() / layers; ++voxel) {
    double winner = 0;
    int count = 0;
    for (std::size_t layer = 0; layer < layers; ++layer)
      if (const double value = values[voxel * layers + layer]; value > 0)
        if (const auto found = labels.find({double(layer), value});
            found != labels.end() && (count++ == 0 || !is_favoured(winner)))
          winner = found->second;
    overlaps += count > 1 ? 1 : 0;
    merged.add(winner);
  }
  return overlaps;
}

inline void note_segment_names(const std::vector<Segment>& segments, IO::Read_report& report) {
  constexpr std::size_t most_names = 30;
  if (segments.empty())
    return;
  std::string names = "the segments are";
  for (std::size_t i = 0; i < (std::min)(segments.size(), most_names); ++i)
    names += message(i == 0 ? " " : ", ", spelled_label(segments[i].label), ' ', in_quotes(segments[i].name));
  report.notes.push_back(names + (segments.size() > most_names ? " and more" : ""));
}

/// Merges the layers of a segmentation, and notes the names of its labels.
inline void merge_segments(Voxel_image& image, const Image_header& header,
                           const std::vector<double>& favoured, IO::Read_report& report) {
  note_segment_names(header.segments, report);
  if (!header.segments.empty() && header.layers > 1)
    if (const std::size_t overlaps = merge_layers(image, header, favoured); overlaps > 0)
      report.notes.push_back("segments overlap in " + count_of(overlaps, "voxel"));
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_MERGE_SEGMENTS_H
