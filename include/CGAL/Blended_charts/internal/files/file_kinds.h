// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FILES_FILE_KINDS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FILES_FILE_KINDS_H

#include <CGAL/Blended_charts/internal/files/read_file.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>

#include <array>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>
#include <system_error>

namespace CGAL::Blended_charts::internal {

// How to tell the files that need a further library, without that library.

/// `path` without a final `.gz`.
inline std::string unpacked_name(const std::string& path) {
  return extension_of(path) == "gz" ? path.substr(0, path.size() - 3) : path;
}

inline bool has_image_extension(const std::string& path) {
  return is_one_of(extension_of(unpacked_name(path)), {"inr", "nii", "hdr", "img", "nrrd", "nhdr"});
}

/// Whether `path` is an ordinary file with the mark of DICOM after its preamble.
inline bool has_dicom_mark(const std::filesystem::path& path) {
  std::error_code error;
  std::array<char, 132> head{};
  return std::filesystem::is_regular_file(path, error) &&
         std::ifstream(path, std::ios::binary).read(head.data(), head.size()) &&
         std::string_view(&head[128], 4) == "DICM";
}

inline bool may_be_dicom(const std::string& path) {
  std::error_code error;
  return std::filesystem::is_directory(path, error) || extension_of(path) == "dcm" || has_dicom_mark(path);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FILES_FILE_KINDS_H
