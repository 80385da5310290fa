// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_FOR_EACH_SLICE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_FOR_EACH_SLICE_H

#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/image/dicom/Dicom_pixels.h>
#include <CGAL/Blended_charts/internal/image/dicom/Dicom_series.h>

#include <map>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Calls `visit(file, pixels, i)` for each slice `i` of `series`. Each file is read once, and one at a time.
template <class Visitor>
void for_each_slice(const Dicom_series& series, IO::Read_report& report, const Visitor& visit) {
  std::map<std::string_view, std::vector<std::size_t>> by_file;
  for (std::size_t i = 0; i < series.slices.size(); ++i)
    by_file[series.slices[i].path].push_back(i);
  for (const auto& [path, slices] : by_file) {
    const Dicom_file file(std::string(path), read_file(std::string(path)));
    if (file.columns() != series.columns || file.rows() != series.rows)
      file.fail("the file changed while it was read");
    const Dicom_pixels pixels(file);
    if (!pixels.note().empty())
      note_once(report, pixels.note());
    for (const std::size_t i : slices)
      visit(file, pixels, i);
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_FOR_EACH_SLICE_H
