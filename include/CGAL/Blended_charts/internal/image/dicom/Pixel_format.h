// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_PIXEL_FORMAT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_PIXEL_FORMAT_H

#include <CGAL/Blended_charts/internal/image/dicom/Dicom_file.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// How the pixels of a DICOM file are packed.
enum class Pixel_coding { native, native_fragments, deflated_fragments, run_length, jpeg_family };

/// \throws File_error if the transfer syntax of `file` is not supported.
inline Pixel_coding pixel_coding(const Dicom_file& file) {
  const std::string& syntax = file.transfer_syntax();
  const Dicom_element& pixels = *file.top().pixels();
  const std::string_view root = "1.2.840.10008.1.2.", item("\xfe\xff\0\xe0", 4);
  const std::string_view leaf = begins_with(syntax, root) ? std::string_view(syntax).substr(root.size()) : "";
  const bool is_native = leaf.empty() || is_one_of(leaf, {"1", "1.99", "2"});
  // The syntax of a file that was unpacked is sometimes left as it was.
  if (!pixels.is_delimited && (is_native || pixels.value.substr(0, 4) != item))
    return Pixel_coding::native;
  if (leaf == "1.98")
    return Pixel_coding::native_fragments;
  if (leaf == "8.1")
    return Pixel_coding::deflated_fragments;
  if (leaf == "5")
    return Pixel_coding::run_length;
  const std::int64_t process = begins_with(leaf, "4.") ? parse_integer(leaf.substr(2)).value_or(0) : 0;
  if (process >= 50 && process <= 93)
    return Pixel_coding::jpeg_family;
  const char* const name = process >= 100 && process <= 108   ? "video"
                           : process >= 110 && process <= 112 ? "JPEG XL"
                           : process >= 201 && process <= 203 ? "High-Throughput JPEG 2000"
                                                              : "an unknown way";
  file.fail("the pixels are compressed ", process >= 100 && process <= 203 ? "as " : "in ", name,
            " (transfer syntax ", in_quotes(syntax), "), which is not supported");
}

/// Which bits of a pixel's cell hold its value (PS3.5 section 8.1.1).
struct Pixel_format {
  unsigned allocated = 0, stored = 0, lowest_bit = 0;
  bool is_signed = false, is_real = false;

  /// \throws File_error unless `file` has one number for each pixel.
  static Pixel_format of(const Dicom_file& file) {
    const Data_set& top = file.top();
    const std::string_view colours = top.text(dicom_tag::photometric_interpretation);
    // The palette of a label map only shows its segments.
    const bool has_palette = begins_with(colours, "palette") && !top.has(dicom_tag::segmentation_type);
    if (top.binary(dicom_tag::samples_per_pixel).value_or(1) > 1 || has_palette)
      file.fail("the pixels are colours (", in_quotes(colours), "), and only grey values are read");
    if (const Dicom_tag tag = top.pixels()->tag; tag != dicom_tag::pixel_data) {
      const unsigned bits = tag == dicom_tag::float_pixel_data ? 32 : 64;
      return {bits, bits, 0, true, true};
    }
    Pixel_format format;
    format.allocated = top.binary(dicom_tag::bits_allocated).value_or(0);
    if (format.allocated != 1 && format.allocated != 8 && format.allocated != 16 && format.allocated != 32)
      file.fail("the pixels have ", format.allocated, " bits, and only 1, 8, 16 and 32 are supported");
    const unsigned stored = top.binary(dicom_tag::bits_stored).value_or(0),
                   high_bit = top.binary(dicom_tag::high_bit).value_or(0),
                   representation = top.binary(dicom_tag::pixel_representation).value_or(0);
    if (representation > 1)
      file.fail("the Pixel Representation is ", representation, ", which is neither unsigned nor signed");
    format.stored = stored == 0 ? format.allocated : (std::min)(stored, format.allocated);
    if (high_bit >= format.stored && high_bit < format.allocated)
      format.lowest_bit = high_bit + 1 - format.stored;
    format.is_signed = representation == 1 && format.allocated > 1;
    return format;
  }

  /// The integer in `cell`. The other bits may hold anything, such as an overlay.
  double value(std::uint32_t cell) const {
    const std::int64_t range = std::int64_t(1) << stored, bits = cell >> lowest_bit & (range - 1);
    return double(is_signed && bits >= range / 2 ? bits - range : bits);
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_PIXEL_FORMAT_H
