// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_PIXELS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_PIXELS_H

#include <CGAL/Blended_charts/internal/files/Number_type.h>
#include <CGAL/Blended_charts/internal/image/dicom/Pixel_format.h>
#include <CGAL/Blended_charts/internal/image/dicom/decode_codestream.h>

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The stored values of the frames of a DICOM file.
class Dicom_pixels {
public:
  /// \throws File_error if the pixels are not supported, or too few.
  explicit Dicom_pixels(const Dicom_file& file)
      : m_file(file), m_data(pixels_of(file)), m_format(Pixel_format::of(file)), m_coding(pixel_coding(file)),
        m_count(file.columns() * file.rows()), m_frame_bits(m_count * m_format.allocated) {
    const std::size_t frames = file.number_of_frames();
    if (m_coding != Pixel_coding::native) {
      gather_fragments(frames);
      return;
    }
    const auto even_bytes = [](std::size_t bits) { return (bits + 15) / 16 * 2; };
    require_size(8 * m_data.value.size() >= frames * m_frame_bits);
    // Frames of single bits follow one another with no gap, but some programs begin each with a new byte.
    if (const std::size_t aligned = (m_frame_bits + 7) / 8 * 8, size = even_bytes(8 * m_data.value.size());
        size > even_bytes(frames * m_frame_bits) && size == even_bytes(frames * aligned)) {
      m_frame_bits = aligned;
      m_note = "each frame is taken to begin with a new byte";
    } else if (size >= even_bytes((frames + 1) * m_frame_bits) && size > even_bytes(frames * m_frame_bits)) {
      m_note = surplus_note;
    }
  }

  const Pixel_format& format() const { return m_format; }

  /// What was assumed or left out, if anything.
  const std::string& note() const { return m_note; }

  /// The values of a frame, row by row.
  /// \throws File_error
  std::vector<double> frame(std::size_t index) const {
    if (m_coding == Pixel_coding::native)
      return native(m_data.value, index * m_frame_bits);
    require_size(index < m_fragments.size());
    std::string bytes;
    for (const std::string_view fragment : m_fragments[index])
      bytes += fragment;
    const Source source{m_file.path(), bytes};
    if (m_coding == Pixel_coding::jpeg_family)
      return from_codestream(Codestream(source));
    if (m_coding == Pixel_coding::run_length)
      return from_runs(source);
    if (m_coding == Pixel_coding::deflated_fragments)
      return native(inflate_dicom(source, m_frame_bits / 8 + 2), 0);
    return native(bytes, 0);
  }

private:
  static constexpr const char* surplus_note = "pixels beyond the declared frames are left out";

  static const Dicom_element& pixels_of(const Dicom_file& file) {
    const Dicom_element* pixels = file.top().pixels();
    if (pixels == nullptr)
      file.fail("the file has no pixels");
    return *pixels;
  }

  void require_size(bool condition) const {
    if (!condition)
      m_file.fail("the pixels do not have the size that the file declares");
  }

  /// The first item is a table of offsets, which may be empty. A frame of JPEG may have many fragments.
  void gather_fragments(std::size_t frames) {
    const std::vector<Dicom_element> items = m_file.top().items(m_data.tag);
    for (std::size_t i = 1; i < items.size(); ++i) {
      const bool begins =
          m_coding == Pixel_coding::jpeg_family ? Codestream::begins(items[i].value) : frames > 1;
      if (m_fragments.empty() || begins)
        m_fragments.emplace_back();
      m_fragments.back().push_back(items[i].value);
    }
    require_size(!m_format.is_real && m_fragments.size() >= frames);
    if (m_fragments.size() > frames)
      m_note = surplus_note;
  }

  std::vector<double> native(std::string_view bytes, std::size_t first_bit) const {
    const bool is_general_electric = m_file.transfer_syntax() == "1.2.840.113619.5.2";
    const bool is_big = m_data.encoding.order == Byte_order::big || is_general_electric;
    // Narrow pixels in big-endian words have their bytes swapped in pairs.
    const std::size_t swap = is_big && m_data.type == "OW" && m_format.allocated <= 8 ? 1 : 0;
    require_size(first_bit + m_count * m_format.allocated <= 8 * (bytes.size() & ~swap));
    const Number_type cell{m_format.is_real ? Number_type::Kind::real : Number_type::Kind::unsigned_integer,
                           (m_format.allocated + 7) / 8, is_big};
    std::vector<double> values(m_count);
    for (std::size_t i = 0, bit = first_bit; i < m_count; ++i, bit += m_format.allocated) {
      const double number = cell.decode(&bytes[bit / 8 ^ swap]);
      values[i] = m_format.is_real ? number : m_format.value(std::uint32_t(number) >> bit % 8);
    }
    return values;
  }

  std::vector<double> from_runs(const Source& source) const {
    const std::vector<std::string> segments = unpack_rle(source, (m_format.allocated + 7) / 8, m_count);
    // Programs differ in whether they give a byte to each single bit, or pack eight in one.
    if (m_format.allocated == 1 && segments[0].size() < m_count) {
      require_size(segments[0].size() <= m_count / 8 + 2);
      return native(segments[0], 0);
    }
    for (const std::string& segment : segments)
      require_size(segment.size() == m_count);
    std::vector<double> values(m_count);
    for (std::size_t i = 0; i < m_count; ++i) {
      std::uint32_t cell = 0;
      for (const std::string& segment : segments)
        cell = cell << 8U | load<std::uint8_t>(&segment[i]);
      values[i] = m_format.allocated == 1 ? double(cell != 0) : m_format.value(cell);
    }
    return values;
  }

  std::vector<double> from_codestream(const Codestream& stream) const {
    require_size(stream.columns() == m_file.columns() && stream.rows() == m_file.rows());
    const std::vector<std::uint32_t> cells = decode_codestream(stream);
    if (cells.empty())
      m_file.fail("the JPEG data of the pixels are damaged, or of a kind that GDCM cannot decode");
    // JPEG 2000 codes numbers, whose precision and sign it names. The others code the bits of a cell.
    const bool has_numbers = stream.kind() == Codestream::Kind::jpeg_2000 || m_format.allocated == 1;
    Pixel_format format = m_format;
    format.stored = has_numbers ? stream.precision() : (std::min)(format.stored, stream.precision());
    format.is_signed = format.is_signed || stream.is_signed();
    if (format.lowest_bit + format.stored > stream.precision())
      format.lowest_bit = 0;
    std::vector<double> values(m_count);
    std::transform(cells.begin(), cells.end(), values.begin(),
                   [&](std::uint32_t cell) { return format.value(cell); });
    return values;
  }

  const Dicom_file& m_file;
  const Dicom_element& m_data;
  Pixel_format m_format;
  Pixel_coding m_coding;
  std::size_t m_count, m_frame_bits;
  std::vector<std::vector<std::string_view>> m_fragments;
  std::string m_note;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_PIXELS_H
