// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_TEST_TARGETS_IMAGE_FILES_H
#define BLENDED_CHARTS_TEST_TARGETS_IMAGE_FILES_H

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <string>
#include <vector>
#include <zlib.h>

/// Writers of image files, from the formats' descriptions and with no code of the readers.
namespace image_files {

template <class Number>
void put(std::string& bytes, std::size_t offset, Number number, bool is_big_endian) {
  const std::uint16_t one = 1;
  std::array<char, sizeof number> raw{};
  std::memcpy(raw.data(), &one, 1);
  const bool is_swapped = (raw[0] == 1) == is_big_endian;
  std::memcpy(raw.data(), &number, sizeof number);
  if (is_swapped)
    std::reverse(raw.begin(), raw.end());
  bytes.resize(std::max(bytes.size(), offset + raw.size()));
  std::copy(raw.begin(), raw.end(), &bytes[offset]);
}

inline std::string gzipped(std::string bytes) {
  z_stream zlib{};
  deflateInit2(&zlib, 1, Z_DEFLATED, MAX_WBITS + 16, 8, Z_DEFAULT_STRATEGY);
  std::string packed(deflateBound(&zlib, bytes.size()), '\0');
  zlib.next_in = reinterpret_cast<Bytef*>(bytes.data());
  zlib.avail_in = uInt(bytes.size());
  zlib.next_out = reinterpret_cast<Bytef*>(packed.data());
  zlib.avail_out = uInt(packed.size());
  deflate(&zlib, Z_FINISH);
  packed.resize(zlib.total_out);
  deflateEnd(&zlib);
  return packed;
}

struct Nifti {
  int version = 1;
  bool is_big_endian = false, is_pair = false;
  std::vector<double> dim{3, 2, 3, 4}, pixdim{1, 1, 1, 1}, scaling{0, 0};
  int datatype = 2;
  double vox_offset = 560;
  /// A form is in force if it is not empty: b, c, d and the offset; three rows of four.
  std::vector<double> qform = {}, sform = {};
  int xyzt_units = 0;

  /// All that comes before the voxels.
  std::string header() const {
    std::string bytes(560, '\0');
    const std::vector<double> codes{double(!qform.empty()), double(!sform.empty())};
    const auto put_all = [&](auto type, std::size_t offset, const std::vector<double>& numbers) {
      for (std::size_t i = 0; i < numbers.size(); ++i)
        put(bytes, offset + i * sizeof type, decltype(type)(numbers[i]), is_big_endian);
    };
    if (version == 1) {
      put_all(std::int32_t(), 0, {348});
      put_all(std::int16_t(), 40, dim);
      put_all(std::int16_t(), 70, {double(datatype)});
      put_all(float(), 76, pixdim);
      put_all(float(), 108, {vox_offset, scaling[0], scaling[1]});
      put_all(std::uint8_t(), 123, {double(xyzt_units)});
      put_all(std::int16_t(), 252, codes);
      put_all(float(), 256, qform);
      put_all(float(), 280, sform);
      bytes.replace(344, 3, is_pair ? "ni1" : "n+1");
    } else {
      put_all(std::int32_t(), 0, {540});
      bytes.replace(4, 3, is_pair ? "ni2" : "n+2");
      put_all(std::int16_t(), 12, {double(datatype)});
      put_all(std::int64_t(), 16, dim);
      put_all(double(), 104, pixdim);
      put_all(std::int64_t(), 168, {vox_offset});
      put_all(double(), 176, scaling);
      put_all(std::int32_t(), 344, codes);
      put_all(double(), 352, qform);
      put_all(double(), 400, sform);
      put_all(std::int32_t(), 500, {double(xyzt_units)});
    }
    return bytes;
  }
};

/// The header of an INR image of 2 x 3 x 4 bytes, unless `lines` say otherwise.
inline std::string inr_header(const std::string& lines) {
  std::string text =
      "#INRIMAGE-4#{\nXDIM=2\nYDIM=3\nZDIM=4\nVDIM=1\nTYPE=unsigned fixed\nPIXSIZE=8 bits\n" + lines + "\n";
  text.resize((text.size() + 4 + 255) / 256 * 256 - 4, '\n');
  return text + "##}\n";
}

} // namespace image_files

#endif // BLENDED_CHARTS_TEST_TARGETS_IMAGE_FILES_H
