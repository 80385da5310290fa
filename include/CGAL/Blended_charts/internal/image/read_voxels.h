// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_VOXELS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_VOXELS_H

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/image/Byte_stream.h>
#include <CGAL/Blended_charts/internal/image/Voxel_collector.h>
#include <CGAL/Blended_charts/internal/image/labels.h>
#include <CGAL/Blended_charts/internal/image/merge_segments.h>
#include <CGAL/Blended_charts/internal/image/read_inr_header.h>
#include <CGAL/Blended_charts/internal/image/read_nifti_header.h>
#include <CGAL/Blended_charts/internal/image/read_nrrd_header.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The header of an image in any format, known by its first bytes, and checked against the limits. CGAL's
/// `Image_3` is not used to read, since it has no place for a scan's orientation.
inline Image_header read_image_header(Byte_stream& file) {
  // Only a header that lists hundreds of segments is longer than this.
  constexpr std::size_t usual_bytes = std::size_t(64) * 1024;
  std::string head = file.read(usual_bytes);
  if (head.size() == usual_bytes && (head[0] == Nrrd_fields::magic[0] || head[0] == Inr_fields::magic[0]) &&
      head.find("\n\n") == std::string::npos)
    head += file.read(IO::limits::image_header_bytes - usual_bytes);
  Image_header header;
  if (head.empty())
    file.fail("the file is empty");
  else if (head.compare(0, Inr_fields::magic.size(), Inr_fields::magic) == 0)
    header = read_inr_header(head, file);
  else if (head.compare(0, Nrrd_fields::magic.size(), Nrrd_fields::magic) == 0)
    header = read_nrrd_header(head, file);
  else if (const auto nifti = Nifti_header::recognize(head))
    header = nifti->read(file);
  else
    file.fail("this is neither an INR nor a NIfTI nor an NRRD image: it begins with ", in_quotes(head));

  const auto [x, y, z] = header.size;
  for (const double count : header.size)
    if (is_nan(count) || count < 2 || count != std::trunc(count))
      file.fail("the header gives ", x, " x ", y, " x ", z,
                " voxels, but each axis needs a whole number from 2 up");
  if (is_nan(header.layers) || header.layers < 1 || header.layers != std::trunc(header.layers))
    file.fail("the header gives ", header.layers, " layers");
  if (x * y * z * header.layers > double(IO::limits::voxels))
    file.fail("the header gives ", x, " x ", y, " x ", z * header.layers, " voxels, and the limit is ",
              IO::limits::voxels);
  if (!(is_finite(header.offset) && header.offset >= 0 &&
        header.offset <= double(IO::limits::image_offset_bytes)))
    file.fail("the header puts the voxels at byte ", header.offset, ", and the limit is ",
              IO::limits::image_offset_bytes);
  if (header.body && header.body->lines < 0)
    file.fail("the header puts the voxels after ", header.body->lines, " lines");
  if (!header.frame.is_valid())
    file.fail("the header's spacing or orientation is zero, flat or not finite");
  return header;
}

/// A stored voxel. An integer just beyond 2^53 would round to that, and so pass for the largest exact label.
inline double decode_voxel(const Number_type& type, const char* data) {
  const double value = type.decode(data);
  const bool is_odd = (data[type.is_big_endian ? type.bytes - 1 : 0] & 1) != 0;
  return type.kind != Number_type::Kind::real && std::abs(value) == largest_label && is_odd
             ? value + std::copysign(2, value)
             : value;
}

/// Reads `count` binary voxels. Memory is claimed only for what the file really holds.
inline void read_binary_voxels(const Image_header& header, std::size_t count, Byte_stream& file,
                               Voxel_collector values) {
  // A gzipped image with more voxels is unpacked once without being kept, to learn whether it is all there.
  constexpr std::size_t most_voxels_on_trust = 32'000'000;

  const std::uint64_t size = std::uint64_t(count) * header.type.bytes,
                      offset = header.ends_the_file ? (std::max)(file.size_bound(), size) - size
                                                    : std::uint64_t(header.offset),
                      end = offset + size;
  const auto cut_short = [&] {
    file.fail("the header gives ", header.size[0], " x ", header.size[1], " x ", header.size[2],
              " voxels, which end at byte ", end, ", but the file is shorter");
  };
  file.rewind();
  if (end > file.size_bound() || (file.is_packed() && count > most_voxels_on_trust && file.skip(end) < end))
    cut_short();

  file.rewind();
  file.skip(offset);
  values.reserve(count);
  while (values.size() < count) {
    const std::size_t wanted = (std::min)(count - values.size(), Byte_stream::piece) * header.type.bytes;
    const std::string bytes = file.read(wanted);
    if (bytes.size() < wanted)
      cut_short();
    for (std::size_t i = 0; i < wanted; i += header.type.bytes)
      values.add(header.slope * decode_voxel(header.type, &bytes[i]) + header.intercept);
  }
  file.skip(Byte_stream::piece); // reaches the checksum of gzipped data
}

/// Reads `count` numbers with blanks or commas between them, and expects no more.
inline void read_text_voxels(const Image_header& header, std::size_t count, Byte_stream& file,
                             Voxel_collector values) {
  constexpr std::size_t longest_word = 400;
  file.skip(std::uint64_t(header.offset));
  std::string word;
  const auto end_word = [&] {
    const std::optional<Spelled_number> number = parse_number(word);
    if (!number || values.size() == count)
      file.fail("voxel ", values.size(), ": expected ", values.size() == count ? "the end" : "a number",
                ", found ", in_quotes(word));
    values.add(number->value);
    word.clear();
  };
  for (std::string piece = file.read(Byte_stream::piece); !piece.empty();
       piece = file.read(Byte_stream::piece))
    for (const char c : piece) {
      if (!is_space(c) && c != ',' && word.size() <= longest_word)
        word += c;
      else if (!word.empty())
        end_word();
    }
  if (!word.empty())
    end_word();
  if (values.size() < count)
    file.fail("the file is cut short after ", values.size(), " of its ", count, " voxels");
}

/// Reads the voxels that `header` announces. See `IO::read_image()` for the other arguments.
inline Voxel_image read_voxels(const Image_header& header, Byte_stream& file,
                               IO::Read_report* report = nullptr,
                               const std::vector<double>& favoured_labels = {}) {
  Voxel_image image;
  std::transform(header.size.begin(), header.size.end(), image.size.begin(),
                 [](double n) { return std::size_t(n); });
  header.frame.assign_to(image);
  if (header.body)
    file.narrow(header.body->first_byte, std::uint64_t(header.body->lines), header.body->is_packed);
  const std::size_t count = image.size[0] * image.size[1] * image.size[2] * std::size_t(header.layers);
  (header.is_text ? read_text_voxels : read_binary_voxels)(header, count, file, Voxel_collector(image));

  IO::Read_report learnt = header.report;
  merge_segments(image, header, favoured_labels, learnt);
  if (report != nullptr)
    *report = std::move(learnt);
  return image;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_VOXELS_H
