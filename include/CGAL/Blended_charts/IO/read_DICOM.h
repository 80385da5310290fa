// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_DICOM_H
#define CGAL_BLENDED_CHARTS_IO_READ_DICOM_H

#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/files/file_kinds.h>
#include <CGAL/Blended_charts/internal/image/dicom/stack_slices.h>

#include <filesystem>
#include <string>
#include <utility>

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Whether `path` is a folder, ends in `.dcm`, or is an ordinary file with the mark of DICOM.
inline bool is_DICOM(const std::string& path) {
  return internal::may_be_dicom(path);
}

/// \ingroup PkgBlendedChartsIO
/// Reads a series of DICOM slices, ordered by their positions and rescaled, as to Hounsfield units. The
/// coordinates are millimetres in the patient's LPS frame. Nothing else about the patient is kept or shown.
/// This header needs GDCM and zlib: the CMake component `DICOM`.
///
/// \param path a folder that holds one series, at any depth; or a file, which stands for its series among the
/// files beside it
/// \param report if not null, gets the frame and what was passed over
/// \throws File_error if there is no series or there are several, if a slice is missing or damaged, or if
/// there are more voxels than `IO::limits::voxels`.
inline Voxel_image read_DICOM(const std::string& path, Read_report* report = nullptr) {
  const internal::Dicom_silence silence;
  Read_report learnt;
  Voxel_image image = internal::stack_slices(internal::find_series(path, learnt), path, learnt);
  if (report != nullptr)
    *report = std::move(learnt);
  return image;
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_DICOM_H
