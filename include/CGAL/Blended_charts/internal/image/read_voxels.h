// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_VOXELS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_VOXELS_H

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/image/Byte_stream.h>
#include <CGAL/Blended_charts/internal/image/read_inr_header.h>
#include <CGAL/Blended_charts/internal/image/read_nifti_header.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <string>

namespace CGAL::Blended_charts::internal {

/// The header of an image in any format, known by its first bytes, and checked against the limits.
inline Image_header read_image_header(Byte_stream& file) {
  const std::string head = file.read(IO::limits::image_header_bytes);
  Image_header header;
  if (head.empty())
    file.fail("the file is empty");
  else if (head.compare(0, Inr_fields::magic.size(), Inr_fields::magic) == 0)
    header = read_inr_header(head, file);
  else if (const auto nifti = Nifti_header::recognize(head))
    header = nifti->read(file);
  else
    file.fail("this is neither an INR nor a NIfTI image: it begins with ", in_quotes(head));

  const auto [x, y, z] = header.size;
  for (const double count : header.size)
    if (count < 2 || count != std::trunc(count))
      file.fail("the header gives ", x, " x ", y, " x ", z,
                " voxels, but each axis needs a whole number from 2 up");
  if (x * y * z > double(IO::limits::voxels))
    file.fail("the header gives ", x, " x ", y, " x ", z, " voxels, and the limit is ", IO::limits::voxels);
  if (!(header.offset >= 0 && header.offset <= double(IO::limits::image_offset_bytes)))
    file.fail("the header puts the voxels at byte ", header.offset, ", and the limit is ",
              IO::limits::image_offset_bytes);
  if (!header.frame.is_valid())
    file.fail("the header's spacing or orientation is zero, flat or not finite");
  return header;
}

/// Reads the voxels that `header` announces. Memory is claimed only for what the file really holds.
inline Voxel_image read_voxels(const Image_header& header, Byte_stream& file) {
  // A gzipped image with more voxels is unpacked once without being kept, to learn whether it is all there.
  constexpr std::size_t most_voxels_on_trust = 32'000'000;

  Voxel_image image;
  std::transform(header.size.begin(), header.size.end(), image.size.begin(),
                 [](double n) { return std::size_t(n); });
  header.frame.assign_to(image);
  const std::size_t count = image.size[0] * image.size[1] * image.size[2];
  const std::uint64_t offset = std::uint64_t(header.offset),
                      end = offset + std::uint64_t(count) * header.type.bytes;
  const auto cut_short = [&] {
    file.fail("the header gives ", image.size[0], " x ", image.size[1], " x ", image.size[2],
              " voxels, which end at byte ", end, ", but the file is shorter");
  };
  file.rewind();
  if (end > file.size_bound() || (file.is_packed() && count > most_voxels_on_trust && file.skip(end) < end))
    cut_short();

  file.rewind();
  file.skip(offset);
  image.values.reserve(count);
  while (image.values.size() < count) {
    const std::size_t wanted = std::min(count - image.values.size(), Byte_stream::piece) * header.type.bytes;
    const std::string bytes = file.read(wanted);
    if (bytes.size() < wanted)
      cut_short();
    for (std::size_t i = 0; i < wanted; i += header.type.bytes) {
      constexpr double largest = std::numeric_limits<float>::max();
      const double value = header.slope * header.type.decode(&bytes[i]) + header.intercept;
      image.values.push_back(float(std::clamp(value, -largest, largest)));
    }
  }
  file.skip(Byte_stream::piece); // reaches the checksum of gzipped data
  return image;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_VOXELS_H
