// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_READ_IMAGE_H
#define CGAL_BLENDED_CHARTS_IO_READ_IMAGE_H

#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/image/read_voxels.h>
#include <CGAL/Blended_charts/internal/io/read_file.h>

#include <cerrno>
#include <fstream>
#include <string>

namespace CGAL::Blended_charts::internal {

/// `path` without a final `.gz`.
inline std::string unpacked_name(const std::string& path) {
  return extension_of(path) == "gz" ? path.substr(0, path.size() - 3) : path;
}

/// The other file of a NIfTI pair. Either of the two may be gzipped.
inline std::string other_of_pair(const std::string& path, const char* lower_case, const char* upper_case) {
  const std::string name = unpacked_name(path);
  const std::string other = name.substr(0, name.size() - 3) + (name.back() < 'a' ? upper_case : lower_case);
  return !std::ifstream(other) && std::ifstream(other + ".gz") ? other + ".gz" : other;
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
/// Whether `path` ends in `.inr`, `.nii`, `.hdr` or `.img`, in any case and with or without `.gz`.
inline bool is_image_file(const std::string& path) {
  const std::string extension = internal::extension_of(internal::unpacked_name(path));
  return extension == "inr" || extension == "nii" || extension == "hdr" || extension == "img";
}

/// \ingroup PkgBlendedChartsIO
/// Reads a 3D image with one number per voxel: INR, NIfTI-1 or NIfTI-2, gzipped or not, known by its content.
/// Either file of a NIfTI pair (`.hdr` and `.img`) may be named. The voxels are placed as the header says, in
/// its units; see \ref targets. This header needs zlib: the CMake component `Image`.
///
/// \throws File_error if the file cannot be read, is damaged, holds less than its header claims, or has more
/// voxels than `IO::limits::voxels`.
inline Voxel_image read_image(const std::string& path) {
  const std::string extension = internal::extension_of(internal::unpacked_name(path));
  const std::string header_path = extension == "img" ? internal::other_of_pair(path, "hdr", "HDR") : path;
  std::ifstream in = internal::open_image_file(header_path);
  internal::Byte_stream file(in, header_path);
  const internal::Image_header header = internal::read_image_header(file);
  if (!header.is_detached)
    return internal::read_voxels(header, file);

  if (extension != "hdr" && extension != "img")
    file.fail("this is the header of a NIfTI pair, so its name must end in .hdr");
  const std::string data_path = internal::other_of_pair(path, "img", "IMG");
  std::ifstream data_in = internal::open_image_file(data_path);
  internal::Byte_stream data(data_in, data_path);
  return internal::read_voxels(header, data);
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_READ_IMAGE_H
