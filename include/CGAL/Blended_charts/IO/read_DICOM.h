// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_DICOM_H
#define CGAL_BLENDED_CHARTS_IO_READ_DICOM_H

#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/files/file_kinds.h>
#include <CGAL/Blended_charts/internal/image/dicom/find_series.h>
#include <CGAL/Blended_charts/internal/image/dicom/stack_segments.h>
#include <CGAL/Blended_charts/internal/image/dicom/stack_slices.h>

#include <filesystem>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Whether `path` is a folder, ends in `.dcm`, or is an ordinary file with the mark of DICOM.
inline bool is_DICOM(const std::string& path) {
  return internal::may_be_dicom(path);
}

/// \ingroup PkgBlendedChartsIO
/// Reads a series of DICOM slices, ordered by their positions and rescaled, as to Hounsfield units. Padding
/// gets the value of the background. A segmentation becomes a label map of its segments' numbers, with one
/// empty voxel more on every side. The coordinates are millimetres in the patient's LPS frame. Nothing else
/// about the patient is kept or shown. This header needs GDCM and zlib: the CMake component `DICOM`.
///
/// \param path a folder that holds one series, at any depth; or a file, which stands for its series among the
/// files beside it
/// \param report if not null, gets the frame, the unit, the DICOM files that were found, the names of the
/// segments, and what was passed over or assumed
/// \param favoured_labels the segments that win where several overlap; else the highest number does
/// \throws File_error if there is no series or there are several, if a slice is missing, damaged or of a kind
/// that is not supported, or if there are more voxels than `IO::limits::voxels`.
inline Voxel_image read_DICOM(const std::string& path, Read_report* report = nullptr,
                              const std::vector<double>& favoured_labels = {}) {
  Read_report learnt;
  internal::Dicom_series series = internal::find_series(path, learnt);
  Voxel_image image = series.is_segmentation
                          ? internal::stack_segments(std::move(series), path, favoured_labels, learnt)
                          : internal::stack_slices(std::move(series), path, learnt);
  internal::note_tilt(image, learnt);
  learnt.frame = "LPS";
  learnt.unit = Length_unit::millimeter;
  if (report != nullptr)
    *report = std::move(learnt);
  return image;
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_DICOM_H
