// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_UNPACK_BYTES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_UNPACK_BYTES_H

#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/files/bytes.h>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <vector>
#include <zlib.h>

namespace CGAL::Blended_charts::internal {

/// What a deflate stream without a wrapper unpacks to.
/// \throws File_error if it is damaged, or gives more than `limit` bytes.
inline std::string inflate_dicom(const Source& packed, std::size_t limit) {
  constexpr std::size_t piece = std::size_t(1) << 16U;
  z_stream zlib{};
  if (inflateInit2(&zlib, -MAX_WBITS) != Z_OK) // The sign selects a stream with no wrapper.
    throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> ender(&zlib, inflateEnd);
  zlib.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.bytes.data()));
  zlib.avail_in = uInt(packed.bytes.size());
  std::string bytes;
  for (int status = Z_OK; status != Z_STREAM_END;) {
    bytes.resize(bytes.size() + piece);
    zlib.next_out = reinterpret_cast<Bytef*>(&bytes[bytes.size() - piece]);
    zlib.avail_out = uInt(piece);
    status = inflate(&zlib, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END)
      packed.fail("the DICOM file is damaged or cut short");
    bytes.resize(bytes.size() - zlib.avail_out);
    if (bytes.size() > limit)
      packed.fail("the data unpack to more than the limit of ", limit, " bytes");
  }
  return bytes;
}

/// The first `size` bytes that the PackBits runs of `packed` give, or fewer if they end before.
inline std::string unpack_runs(std::string_view packed, std::size_t size) {
  constexpr std::size_t no_run = 128;
  std::string bytes;
  while (packed.size() >= 2 && bytes.size() < size) {
    const std::size_t code = load<std::uint8_t>(packed.data());
    packed.remove_prefix(1);
    if (code == no_run)
      continue;
    const std::string_view run = packed.substr(0, code < no_run ? code + 1 : 1);
    if (code < no_run)
      bytes += run;
    else
      bytes.append(257 - code, run[0]);
    packed.remove_prefix(run.size());
  }
  bytes.resize((std::min)(bytes.size(), size));
  return bytes;
}

/// The segments of a run-length coded frame (PS3.5 annex G), each unpacked to at most `pixels` bytes. The
/// first has the highest byte of each pixel. GDCM's decoder is not used, since it ends the program on pixels
/// of one bit and on damaged runs.
/// \throws File_error unless there are `count` segments.
inline std::vector<std::string> unpack_rle(const Source& frame, std::size_t count, std::size_t pixels) {
  constexpr std::size_t header_bytes = 64, most_segments = 15;
  if (frame.bytes.size() < header_bytes || count > most_segments ||
      load<std::uint32_t>(frame.bytes.data()) != count)
    frame.fail("the run-length coded pixels do not have the size that the file declares");
  const auto start = [&](std::size_t i) -> std::size_t {
    return i < count ? load<std::uint32_t>(&frame.bytes[4 * (i + 1)]) : frame.bytes.size();
  };
  std::vector<std::string> segments;
  for (std::size_t i = 0; i < count; ++i) {
    if (start(i) < header_bytes || start(i) > start(i + 1) || start(i + 1) > frame.bytes.size())
      frame.fail("the run-length coded pixels are damaged");
    segments.push_back(unpack_runs(frame.bytes.substr(start(i), start(i + 1) - start(i)), pixels));
  }
  return segments;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_UNPACK_BYTES_H
