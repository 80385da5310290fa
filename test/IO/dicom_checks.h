// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_IO_DICOM_CHECKS_H
#define BLENDED_CHARTS_TEST_IO_DICOM_CHECKS_H

#include "dicom_files.h"
#include "reading_checks.h"

#include <CGAL/Blended_charts/IO/read_DICOM.h>

#include <string>
#include <vector>

namespace dicom_checks {

/// What `read_DICOM()` makes of a folder with one file for each of `files`.
struct Reading {
  CGAL::Blended_charts::Voxel_image image;
  CGAL::Blended_charts::IO::Read_report report;
  std::string error;

  explicit Reading(const std::vector<dicom_files::Attributes>& files,
                   const std::string& syntax = dicom_files::explicit_syntax,
                   const std::vector<double>& favoured = {}) {
    const reading_checks::Scratch_folder folder;
    for (std::size_t i = 0; i < files.size(); ++i)
      folder.add(std::to_string(i), dicom_files::file_of(files[i], syntax));
    error = reading_checks::file_error_of(
        [&] { image = CGAL::Blended_charts::IO::read_DICOM(folder / "", &report, favoured); });
  }
};

/// Two slices of 2 x 2 `pixels` with `changes` made.
inline std::vector<dicom_files::Attributes> two_slices(const std::vector<int>& pixels,
                                                       const dicom_files::Attributes& changes = {}) {
  return {dicom_files::with(dicom_files::slice(0, 2, pixels), changes),
          dicom_files::with(dicom_files::slice(1, 2, pixels), changes)};
}

/// Matches the values of two slices that each have `values`.
inline auto is_twice(const std::vector<float>& values) {
  std::vector<float> both = values;
  both.insert(both.end(), values.begin(), values.end());
  return testing::ElementsAreArray(both);
}

inline auto has_note(const std::string& part) {
  return testing::Contains(testing::HasSubstr(part));
}

} // namespace dicom_checks

#endif // BLENDED_CHARTS_TEST_IO_DICOM_CHECKS_H
