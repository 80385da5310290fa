// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_WRITE_PNG_H
#define CGAL_BLENDED_CHARTS_IO_WRITE_PNG_H

#include <CGAL/Blended_charts/IO/write_file.h>
#include <CGAL/Blended_charts/Picture.h>
#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/files/stb_write.h>
#include <CGAL/Blended_charts/internal/files/streams.h>

#include <new>
#include <string>

namespace CGAL::Blended_charts::internal {

inline std::string png_of(const Picture& picture) {
  const int width = picture.width, height = picture.height;
  if (width < 1 || height < 1 || width > Picture::max_size || height > Picture::max_size ||
      picture.rgb.size() != std::size_t(3) * width * height)
    throw Invalid_parameter(message("a picture of ", width, " x ", height, " pixels with ",
                                    picture.rgb.size(), " bytes cannot be written"));
  std::string bytes;
  const auto append = [](void* out, void* data, int size) {
    static_cast<std::string*>(out)->append(static_cast<const char*>(data), size);
  };
  if (stb::stbi_write_png_to_func(append, &bytes, width, height, 3, picture.rgb.data(), 3 * width) == 0)
    throw std::bad_alloc();
  return bytes;
}

} // namespace CGAL::Blended_charts::internal

namespace CGAL::Blended_charts::IO {

/// \ingroup PkgBlendedChartsIO
/// Writes `picture` to `path` as a PNG file, whole or not at all. Link `Blended_charts::PNG`.
///
/// \throws Invalid_parameter if the picture is empty, is too large, or does not have three bytes
/// per pixel.
/// \throws File_error if the file cannot be written.
inline void write_PNG(const std::string& path, const Picture& picture) {
  write_file(path, internal::png_of(picture));
}

/// \ingroup PkgBlendedChartsIO
/// The same to a stream in binary mode.
inline void write_PNG(std::ostream& stream, const Picture& picture) {
  internal::write_stream(stream, internal::png_of(picture));
}

} // namespace CGAL::Blended_charts::IO

#endif // CGAL_BLENDED_CHARTS_IO_WRITE_PNG_H
