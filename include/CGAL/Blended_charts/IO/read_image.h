// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_IMAGE_H
#define CGAL_BLENDED_CHARTS_IO_READ_IMAGE_H

#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/files/file_kinds.h>
#include <CGAL/Blended_charts/internal/files/folders.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/image/read_voxels.h>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The other file of a NIfTI pair. Either of the two may be gzipped.
inline std::string other_of_pair(const std::string& path, const char* lower_case, const char* upper_case) {
  const std::string name = unpacked_name(path);
  const std::string other = name.substr(0, name.size() - 3) + (name.back() < 'a' ? upper_case : lower_case);
  return !std::ifstream(other) && std::ifstream(other + ".gz") ? other + ".gz" : other;
}

/// The file that the header `path` calls `name`.
inline std::string data_file_beside(const std::string& path, const std::string& name) {
  const std::filesystem::path data = std::filesystem::path(path).parent_path() / name;
  if (!is_within(folder_of(path) / name, folder_of(path)))
    throw_file_error(path, "the data file ", in_quotes(name),
                     " lies outside the header's folder, and is not opened");
  return data.string();
}

inline std::ifstream open_image_file(const std::string& path) {
  std::ifstream in(path, std::ios::binary);
  if (!in)
    throw_system_error(path, "cannot open the file", errno);
  return in;
}

} // namespace CGAL::Blended_charts::internal

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Whether `path` ends in `.inr`, `.nii`, `.hdr`, `.img`, `.nrrd` or `.nhdr`, in any case and with or without
/// `.gz`.
inline bool is_image_file(const std::string& path) {
  return internal::has_image_extension(path);
}

/// \ingroup PkgBlendedChartsIO
/// Reads a 3D image with one number per voxel: INR, NIfTI-1, NIfTI-2 or NRRD, gzipped or not, known by its
/// content. Either file of a NIfTI pair (`.hdr` and `.img`) may be named. The voxels are placed as the header
/// says, in its units; see \ref targets. This header needs zlib: the CMake component `Image`.
///
/// \param path the file
/// \param report if not null, gets the unit, the frame, the names of segments and what was assumed
/// \param favoured_labels the labels that a voxel gets where the segments of a `.seg.nrrd` overlap
/// \throws File_error if the file cannot be read, is damaged, holds less than its header claims, or has more
/// voxels than `IO::limits::voxels`.
inline Voxel_image read_image(const std::string& path, Read_report* report = nullptr,
                              const std::vector<double>& favoured_labels = {}) {
  const std::string extension = internal::extension_of(internal::unpacked_name(path));
  const std::string header_path = extension == "img" ? internal::other_of_pair(path, "hdr", "HDR") : path;
  std::ifstream in = internal::open_image_file(header_path);
  internal::Byte_stream file(in, header_path);
  internal::Image_header header = internal::read_image_header(file);
  if (!header.is_detached)
    return internal::read_voxels(header, file, report, favoured_labels);

  if (header.data_file.empty() && extension != "hdr" && extension != "img")
    file.fail("this is the header of a NIfTI pair, so its name must end in .hdr");
  const std::string data_path = header.data_file.empty() ? internal::other_of_pair(path, "img", "IMG")
                                                         : internal::data_file_beside(path, header.data_file);
  header.report.other_files = {extension == "img" ? header_path : data_path};
  std::ifstream data_in = internal::open_image_file(data_path);
  internal::Byte_stream data(data_in, data_path);
  return internal::read_voxels(header, data, report, favoured_labels);
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_IMAGE_H
