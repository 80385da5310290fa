// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_CODESTREAM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_CODESTREAM_H

#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/files/bytes.h>

#include <cstdint>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// A frame of one component in JPEG, JPEG-LS or JPEG 2000, with its markers checked. GDCM trusts them: it
/// ends the program on a warning about a header, overruns its buffer if the size or the precision is not the
/// expected one, and never returns from a segment that is longer than the data.
class Codestream {
public:
  enum class Kind { jpeg, jpeg_ls, jpeg_2000 };

  /// Whether a frame begins with `bytes`. Coded data never hold these marks.
  static bool begins(std::string_view bytes) {
    return bytes.substr(0, 3) == "\xff\xd8\xff" || is_bare_2000(bytes) || is_boxed_2000(bytes);
  }

  /// \throws File_error
  explicit Codestream(const Source& source) : m_source(source), m_rest(source.bytes) {
    require(begins(m_rest));
    if (is_boxed_2000(m_rest))
      skip_boxes();
    if (is_bare_2000(m_rest))
      read_jpeg_2000();
    else
      read_jpeg();
  }

  Kind kind() const { return m_kind; }
  std::size_t columns() const { return m_columns; }
  std::size_t rows() const { return m_rows; }
  /// The bits of a sample.
  unsigned precision() const { return m_precision; }
  /// Only JPEG 2000 tells.
  bool is_signed() const { return m_is_signed; }
  /// What the decoder needs.
  const std::string& bytes() const { return m_bytes; }

private:
  enum Marker : unsigned {
    baseline = 0xc0,
    progressive = 0xc2,
    lossless = 0xc3,
    huffman_tables = 0xc4,
    last_frame_kind = 0xcf,
    first_restart = 0xd0,
    last_restart = 0xd7,
    end_of_image = 0xd9,
    start_of_scan = 0xda,
    first_application = 0xe0,
    last_application = 0xef,
    frame_of_ls = 0xf7,
    comment = 0xfe,
    fill = 0xff
  };

  static bool is_bare_2000(std::string_view bytes) { return bytes.substr(0, 4) == "\xff\x4f\xff\x51"; }
  static bool is_boxed_2000(std::string_view bytes) {
    return bytes.substr(0, 8) == std::string_view("\0\0\0\x0cjP  ", 8);
  }

  void require(bool condition) const {
    if (!condition)
      m_source.fail("the JPEG data of the pixels are damaged");
  }

  template <class Number>
  Number at(std::string_view bytes, std::size_t offset) const {
    require(offset + sizeof(Number) <= bytes.size());
    return load<Number>(&bytes[offset], Byte_order::big);
  }

  std::string_view take(std::size_t size) {
    require(size <= m_rest.size());
    const std::string_view taken = m_rest.substr(0, size);
    m_rest.remove_prefix(size);
    return taken;
  }

  /// A marker, its length and its parameters.
  std::string_view take_segment() {
    const std::size_t length = at<std::uint16_t>(m_rest, 2);
    require(at<std::uint8_t>(m_rest, 0) == fill && length >= 2);
    return take(2 + length);
  }

  void require_grey(unsigned components) const {
    if (components != 1)
      m_source.fail("the JPEG data have ", components, " components, and only grey values are read");
  }

  /// ITU-T T.81 annex B, and T.87 annex C. Comments and application data are left out.
  void read_jpeg() {
    m_bytes = take(2);
    bool has_scan = false;
    while (!has_scan || m_rest.size() >= 2) {
      require(at<std::uint8_t>(m_rest, 0) == fill);
      const unsigned marker = at<std::uint8_t>(m_rest, 1);
      if (marker == fill) {
        take(1);
        continue;
      }
      if (marker == end_of_image) {
        require(has_scan);
        m_bytes += take(2);
        return;
      }
      require(marker >= baseline && (marker < first_restart || marker > end_of_image));
      const std::string_view segment = take_segment();
      if (marker == frame_of_ls || (marker <= last_frame_kind && marker != huffman_tables))
        read_frame_header(marker, segment);
      if (marker != comment && (marker < first_application || marker > last_application))
        m_bytes += segment;
      if (marker == start_of_scan) {
        require(m_precision > 0);
        has_scan = true;
        m_bytes += take(coded_size());
      }
    }
  }

  void read_frame_header(unsigned marker, std::string_view segment) {
    if (marker > lossless && marker != frame_of_ls)
      m_source.fail("the pixels are in arithmetic or hierarchical JPEG, which is not supported");
    require(m_precision == 0);
    m_kind = marker == frame_of_ls ? Kind::jpeg_ls : Kind::jpeg;
    m_precision = at<std::uint8_t>(segment, 4);
    m_rows = at<std::uint16_t>(segment, 5);
    m_columns = at<std::uint16_t>(segment, 7);
    require_grey(at<std::uint8_t>(segment, 9));
    // Some scanners write lossy JPEG of 16 bits, which the standard does not have.
    require(marker <= progressive ? m_precision == 8 || m_precision == 12 || m_precision == 16
                                  : m_precision >= 2 && m_precision <= 16);
  }

  /// The bytes of a scan, up to the next marker that is not a restart.
  std::size_t coded_size() const {
    const unsigned least_marker = m_kind == Kind::jpeg_ls ? 0x80 : 1;
    for (std::size_t i = m_rest.find('\xff'); i < m_rest.size() - 1; i = m_rest.find('\xff', i + 1))
      if (const unsigned next = at<std::uint8_t>(m_rest, i + 1);
          next >= least_marker && next != fill && (next < first_restart || next > last_restart))
        return i;
    return m_rest.size();
  }

  /// Goes to the codestream within a JP2 file, which DICOM forbids and some programs write.
  void skip_boxes() {
    constexpr std::size_t head = 8;
    for (std::size_t size = at<std::uint32_t>(m_rest, 0);; size = at<std::uint32_t>(m_rest, 0)) {
      const std::string_view type = take(head).substr(4);
      if (type == "jp2c") {
        take(size == 1 ? sizeof(std::uint64_t) : 0); // The size 1 says that a wider one follows.
        return require(is_bare_2000(m_rest));
      }
      require(size >= head);
      take(size - head);
    }
  }

  /// ITU-T T.800 annex A, up to the first coded data.
  void read_jpeg_2000() {
    constexpr unsigned start_of_data = 0xff93, coding_style = 0xff52, least_marker = 0xff50, sign_bit = 0x80;
    constexpr std::size_t coding_style_bytes = 14;
    m_kind = Kind::jpeg_2000;
    m_bytes = m_rest;
    take(2);
    const std::string_view size = take_segment();
    m_columns = at<std::uint32_t>(size, 6) - at<std::uint32_t>(size, 14);
    m_rows = at<std::uint32_t>(size, 10) - at<std::uint32_t>(size, 18);
    require_grey(at<std::uint16_t>(size, 38));
    const unsigned depth = at<std::uint8_t>(size, 40);
    m_is_signed = depth >= sign_bit;
    m_precision = depth % sign_bit + 1;
    const bool is_subsampled = at<std::uint8_t>(size, 41) != 1 || at<std::uint8_t>(size, 42) != 1;
    require(m_precision <= 32 && !is_subsampled);
    for (unsigned marker = 0; (marker = at<std::uint16_t>(m_rest, 0)) != start_of_data;) {
      const std::string_view segment = take_segment();
      require(marker >= least_marker && (marker != coding_style || segment.size() >= coding_style_bytes));
    }
  }

  Source m_source;
  std::string_view m_rest;
  std::string m_bytes;
  Kind m_kind = Kind::jpeg;
  std::size_t m_columns = 0, m_rows = 0;
  unsigned m_precision = 0;
  bool m_is_signed = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_CODESTREAM_H
