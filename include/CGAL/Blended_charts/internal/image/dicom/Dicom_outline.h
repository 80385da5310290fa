// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_OUTLINE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_OUTLINE_H

#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/files/bytes.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>

#include <cstdint>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <zlib.h>

namespace CGAL::Blended_charts::internal {

/// Checks that the elements of a DICOM file nest and end as their lengths say. That must come before GDCM,
/// which ends the program on a header that is cut short, and takes pixels that are cut short for zeros.
class Dicom_outline {
public:
  /// \throws File_error
  explicit Dicom_outline(const Source& source) : m_source(source) {
    std::string_view rest = source.bytes;
    if (rest.size() >= 132 && rest.substr(128, 4) == "DICM")
      rest.remove_prefix(132);
    std::string_view syntax;
    while (rest.size() >= 2 && load<std::uint16_t>(rest.data()) == 2) {
      const Element element = take_element(rest, has_type(rest));
      const std::string_view value = take(rest, element.length);
      syntax = element.tag == 0x00020010 ? trimmed(value.substr(0, value.find('\0'))) : syntax;
    }
    const std::string unpacked = syntax == "1.2.840.10008.1.2.1.99" ? inflated(rest) : std::string();
    rest = unpacked.empty() ? rest : unpacked;
    m_order = syntax == "1.2.840.10008.1.2.2" ? Byte_order::big : Byte_order::little;
    if (rest.empty())
      fail();
    walk_set(rest, has_type(rest), false, 0);
    m_checked = source.bytes.size() - (unpacked.empty() ? rest.size() : 0);
  }

  bool has_pixels() const { return m_has_pixels; }

  /// The bytes up to the end of the pixels. What follows them is not checked, and not needed.
  std::size_t checked_size() const { return m_checked; }

private:
  struct Element {
    std::uint32_t tag = 0, length = 0;
    std::string_view type;
  };
  static constexpr std::uint32_t pixels = 0x7fe00010, item = 0xfffee000, item_end = 0xfffee00d,
                                 sequence_end = 0xfffee0dd, undefined = 0xffffffff;

  [[noreturn]] void fail() const { m_source.fail("the DICOM file is damaged or cut short"); }

  static bool has_type(std::string_view rest) {
    return rest.size() >= 6 && rest[4] >= 'A' && rest[4] <= 'Z' && rest[5] >= 'A' && rest[5] <= 'Z';
  }

  std::string_view take(std::string_view& rest, std::size_t size) const {
    if (size > rest.size())
      fail();
    const std::string_view taken = rest.substr(0, size);
    rest.remove_prefix(size);
    return taken;
  }

  Element take_element(std::string_view& rest, bool is_explicit) const {
    const bool has_letters = has_type(rest);
    const char* const head = take(rest, 8).data();
    const std::uint32_t group = load<std::uint16_t>(head, m_order),
                        tag = group << 16U | load<std::uint16_t>(head + 2, m_order);
    if (!is_explicit || group == 0xfffe)
      return {tag, load<std::uint32_t>(head + 4, m_order), {}};
    if (!has_letters)
      fail();
    const std::string_view type(head + 4, 2);
    const bool is_long =
        is_one_of(type, {"ob", "od", "of", "ol", "ov", "ow", "sq", "sv", "uc", "un", "ur", "ut", "uv"});
    return {tag,
            is_long ? load<std::uint32_t>(take(rest, 4).data(), m_order)
                    : load<std::uint16_t>(head + 6, m_order),
            type};
  }

  /// A set or a sequence that `is_open` ends at a delimiter, and any other with `rest`.
  void walk_set(std::string_view& rest, bool is_explicit, bool is_open, int depth) {
    constexpr int deepest = 64;
    if (depth > deepest)
      fail();
    while ((is_open || !rest.empty()) && !m_has_pixels) {
      const Element element = take_element(rest, is_explicit);
      if (element.tag == item_end)
        return;
      if (element.length == undefined)
        walk_sequence(rest, is_explicit && element.type != "UN", true, element.tag == pixels, depth);
      else if (std::string_view value = take(rest, element.length); element.type == "SQ")
        walk_sequence(value, is_explicit, false, false, depth);
      m_has_pixels = depth == 0 && element.tag == pixels;
    }
  }

  void walk_sequence(std::string_view& rest, bool is_explicit, bool is_open, bool holds_fragments,
                     int depth) {
    while (is_open || !rest.empty()) {
      const Element element = take_element(rest, false);
      if (element.tag == sequence_end)
        return;
      if (element.tag != item)
        fail();
      if (element.length == undefined && !holds_fragments)
        walk_set(rest, is_explicit, true, depth + 1);
      else if (std::string_view value = take(rest, element.length); !holds_fragments)
        walk_set(value, is_explicit, false, depth + 1);
    }
  }

  std::string inflated(std::string_view packed) const {
    constexpr std::size_t piece = std::size_t(1) << 16U;
    z_stream zlib{};
    if (inflateInit2(&zlib, -MAX_WBITS) != Z_OK) // The sign selects a stream with no wrapper.
      throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> ender(&zlib, inflateEnd);
    zlib.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(packed.data()));
    zlib.avail_in = uInt(packed.size());
    std::string bytes;
    for (int status = Z_OK; status != Z_STREAM_END;) {
      if (bytes.size() > IO::limits::deflated_dicom_bytes)
        m_source.fail("the file unpacks to more than the limit of ", IO::limits::deflated_dicom_bytes,
                      " bytes");
      bytes.resize(bytes.size() + piece);
      zlib.next_out = reinterpret_cast<Bytef*>(&bytes[bytes.size() - piece]);
      zlib.avail_out = uInt(piece);
      status = inflate(&zlib, Z_NO_FLUSH);
      if (status != Z_OK && status != Z_STREAM_END)
        fail();
      bytes.resize(bytes.size() - zlib.avail_out);
    }
    return bytes;
  }

  Source m_source;
  Byte_order m_order = Byte_order::little;
  bool m_has_pixels = false;
  std::size_t m_checked = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_OUTLINE_H
