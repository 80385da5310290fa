// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_FILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_FILE_H

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/internal/image/dicom/Data_set.h>
#include <CGAL/Blended_charts/internal/image/dicom/unpack_bytes.h>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A DICOM file in memory (PS3.10), with or without its preamble and its meta information.
class Dicom_file {
public:
  /// \throws File_error
  Dicom_file(std::string path, std::string bytes) : m_path(std::move(path)), m_bytes(std::move(bytes)) {
    std::string_view body = take_meta_information();
    if (m_syntax == "1.2.840.10008.1.2.1.99") {
      m_bytes = inflate_dicom({m_path, body}, IO::limits::deflated_dicom_bytes);
      body = m_bytes;
    }
    if (body.empty())
      fail("the DICOM file is damaged or cut short");
    const Byte_order order = m_syntax == "1.2.840.10008.1.2.2" ? Byte_order::big : Byte_order::little;
    m_top = Data_set(m_path, body, {Element_reader::has_type(body), order});
    if (m_top.pixels() != nullptr) {
      m_shared = m_top.first_item(dicom_tag::shared_functional_groups);
      m_per_frame = m_top.items(dicom_tag::per_frame_functional_groups);
    }
  }
  Dicom_file(const Dicom_file&) = delete;
  Dicom_file& operator=(const Dicom_file&) = delete;

  const std::string& path() const { return m_path; }
  const std::string& transfer_syntax() const { return m_syntax; }
  const Data_set& top() const { return m_top; }

  std::size_t columns() const { return m_top.binary(dicom_tag::columns).value_or(0); }
  std::size_t rows() const { return m_top.binary(dicom_tag::rows).value_or(0); }

  std::size_t number_of_frames() const {
    // It bounds the memory that the frames' places take before any pixel is read.
    constexpr std::size_t most_frames = 1'000'000;
    const double count = m_top.number(dicom_tag::number_of_frames).value_or(1);
    if (count > most_frames)
      fail(count, " frames are declared, more than the limit of ", most_frames);
    return count < 1 ? 1 : std::size_t(count);
  }

  /// Where `frame` has the attribute `tag`: in the functional group `group` of that frame, in that of all
  /// frames, or else at the top.
  Data_set holder(Dicom_tag tag, Dicom_tag group, std::size_t frame) const {
    if (frame < m_per_frame.size())
      if (Data_set own = m_top.open(m_per_frame[frame]).first_item(group); own.has(tag))
        return own;
    if (Data_set shared = m_shared.first_item(group); shared.has(tag))
      return shared;
    return m_top.only(tag);
  }

  /// The `count` numbers that `frame` has for an attribute, or none.
  std::vector<double> numbers(Dicom_tag tag, std::size_t count, Dicom_tag group, std::size_t frame) const {
    return holder(tag, group, frame).numbers(tag, count);
  }

  /// Whether the file or its first frame has the sequence `group`.
  bool has_group(Dicom_tag group) const {
    return m_top.has(group) || m_shared.has(group) ||
           (!m_per_frame.empty() && m_top.open(m_per_frame[0]).has(group));
  }

  template <class... Parts>
  [[noreturn]] void fail(const Parts&... cause) const {
    throw_file_error(m_path, cause...);
  }

private:
  /// Returns the bytes that follow it.
  std::string_view take_meta_information() {
    constexpr std::size_t preamble = 128, meta_group = 2;
    std::string_view rest = m_bytes;
    if (rest.size() >= preamble + 4 && rest.substr(preamble, 4) == "DICM")
      rest.remove_prefix(preamble + 4);
    while (rest.size() >= 2 && load<std::uint16_t>(rest.data()) == meta_group) {
      Element_reader reader(m_path, rest, {Element_reader::has_type(rest)});
      if (const auto element = reader.next(); element && element->tag == dicom_tag::transfer_syntax)
        m_syntax = trimmed(element->value.substr(0, element->value.find('\0')));
      rest = reader.rest();
    }
    return rest;
  }

  std::string m_path, m_bytes, m_syntax;
  Data_set m_top, m_shared;
  std::vector<Dicom_element> m_per_frame;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_FILE_H
