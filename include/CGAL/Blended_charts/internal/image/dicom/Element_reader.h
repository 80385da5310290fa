// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_ELEMENT_READER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_ELEMENT_READER_H

#include <CGAL/Blended_charts/internal/files/bytes.h>
#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>
#include <CGAL/Blended_charts/internal/image/dicom/dicom_tags.h>

#include <cstdint>
#include <optional>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// How the elements of a DICOM data set are written.
struct Dicom_encoding {
  /// Whether each names its type, which DICOM calls the value representation.
  bool is_explicit = false;
  Byte_order order = Byte_order::little;
};

/// An attribute, or an item of a sequence.
struct Dicom_element {
  Dicom_tag tag = 0;
  std::string_view type, value;
  /// Whether it ends at a delimiter, which `value` leaves out, rather than at a declared length.
  bool is_delimited = false;
  /// That of the elements within it.
  Dicom_encoding encoding;
};

/// Goes through the elements of a data set or the items of a sequence, as PS3.5 section 7 lays them out.
/// GDCM's parser is not used, since it meets many kinds of damage with an assertion, which ends the program,
/// and takes pixels that are cut short for zeros.
class Element_reader {
public:
  /// `path` is for messages.
  Element_reader(std::string_view path, std::string_view bytes, Dicom_encoding encoding)
      : m_path(path), m_rest(bytes), m_encoding(encoding) {}

  /// Whether the first element of `bytes` names its type. That is surer than the transfer syntax.
  static bool has_type(std::string_view bytes) {
    const auto is_capital = [](char c) { return c >= 'A' && c <= 'Z'; };
    return bytes.size() >= 6 && is_capital(bytes[4]) && is_capital(bytes[5]);
  }

  std::string_view rest() const { return m_rest; }

  /// The next element; none at the end of the bytes, or at a delimiter.
  /// \throws File_error
  std::optional<Dicom_element> next() {
    // Each element that is kept takes several times the memory of an empty one in the file.
    constexpr std::size_t most_elements = std::size_t(1) << 20U;
    if (++m_count > most_elements)
      throw_file_error(m_path, "a DICOM sequence or data set has more than ", most_elements, " elements");
    if (m_rest.empty())
      return std::nullopt;
    const Dicom_element element = take_element(m_encoding, 0);
    return is_delimiter(element) ? std::nullopt : std::optional(element);
  }

  [[noreturn]] void fail() const { throw_file_error(m_path, "the DICOM file is damaged or cut short"); }

private:
  static bool is_delimiter(const Dicom_element& element) {
    return element.tag == dicom_tag::item_end || element.tag == dicom_tag::sequence_end;
  }

  std::string_view take(std::size_t size) {
    if (size > m_rest.size())
      fail();
    const std::string_view taken = m_rest.substr(0, size);
    m_rest.remove_prefix(size);
    return taken;
  }

  Dicom_element take_element(Dicom_encoding encoding, int depth) {
    constexpr std::uint32_t undefined_length = 0xffff'ffff;
    const std::string_view head = take(8);
    const Dicom_tag group = load<std::uint16_t>(head.data(), encoding.order);
    Dicom_element element{
        group << 16U | load<std::uint16_t>(&head[2], encoding.order), {}, {}, false, encoding};
    std::uint32_t length = load<std::uint32_t>(&head[4], encoding.order);
    if (encoding.is_explicit && group != dicom_tag::item >> 16U) {
      if (!has_type(head))
        fail();
      element.type = head.substr(4, 2);
      const bool is_long = is_one_of(
          element.type, {"ob", "od", "of", "ol", "ov", "ow", "sq", "sv", "uc", "un", "ur", "ut", "uv"});
      length = is_long ? load<std::uint32_t>(take(4).data(), encoding.order)
                       : load<std::uint16_t>(&head[6], encoding.order);
    }
    // A value of unknown type should be implicit, but some programs leave the items of a sequence explicit.
    if (element.type == "UN" && element.tag != dicom_tag::pixel_data)
      element.encoding = {m_rest.size() > 8 && has_type(m_rest.substr(8)), Byte_order::little};
    if (is_delimiter(element))
      return element;
    element.is_delimited = length == undefined_length;
    element.value = element.is_delimited ? take_delimited(element, depth + 1) : take(length);
    return element;
  }

  std::string_view take_delimited(const Dicom_element& outer, int depth) {
    constexpr int deepest = 128;
    if (depth > deepest)
      fail();
    const bool is_item = outer.tag == dicom_tag::item;
    const std::string_view all = m_rest;
    while (true) {
      const std::size_t size = all.size() - m_rest.size();
      const Dicom_element inner = take_element(outer.encoding, depth);
      if (inner.tag == (is_item ? dicom_tag::item_end : dicom_tag::sequence_end))
        return all.substr(0, size);
      if (is_delimiter(inner) || is_item == (inner.tag == dicom_tag::item))
        fail();
    }
  }

  std::string_view m_path, m_rest;
  Dicom_encoding m_encoding;
  std::size_t m_count = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_ELEMENT_READER_H
