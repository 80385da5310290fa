// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DATA_SET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DATA_SET_H

#include <CGAL/Blended_charts/internal/files/text/parse_number.h>
#include <CGAL/Blended_charts/internal/image/dicom/Element_reader.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The attributes of a DICOM file, or of an item of a sequence. It refers to the file's bytes and path. An
/// attribute that is absent or empty gives no value; one that is damaged throws `File_error` when asked for.
class Data_set {
public:
  Data_set() = default;

  /// Reads up to the end of the pixels. What follows them is not needed, and often not in order.
  Data_set(std::string_view path, std::string_view bytes, Dicom_encoding encoding) : m_path(path) {
    Element_reader reader(path, bytes, encoding);
    while (pixels() == nullptr)
      if (const std::optional<Dicom_element> element = reader.next())
        m_elements.emplace(element->tag, *element);
      else
        break;
  }

  const Dicom_element* find(Dicom_tag tag) const {
    const auto found = m_elements.find(tag);
    return found == m_elements.end() ? nullptr : &found->second;
  }

  bool has(Dicom_tag tag) const { return !bytes(tag).empty(); }

  /// The pixel data of any type, or null.
  const Dicom_element* pixels() const {
    for (const Dicom_tag tag :
         {dicom_tag::pixel_data, dicom_tag::float_pixel_data, dicom_tag::double_pixel_data})
      if (const Dicom_element* element = find(tag))
        return element;
    return nullptr;
  }

  std::string_view bytes(Dicom_tag tag) const {
    const Dicom_element* element = find(tag);
    return element == nullptr ? std::string_view() : element->value;
  }

  std::string_view text(Dicom_tag tag) const { return trimmed(bytes(tag).substr(0, bytes(tag).find('\0'))); }

  /// The number at `index` of a binary attribute.
  template <class Number = std::uint16_t>
  std::optional<Number> binary(Dicom_tag tag, std::size_t index = 0) const {
    const Dicom_element* element = find(tag);
    if (element == nullptr || index >= element->value.size() / sizeof(Number))
      return std::nullopt;
    return load<Number>(&element->value[index * sizeof(Number)], element->encoding.order);
  }

  /// The `count` numbers of an attribute that is text, or none.
  std::vector<double> numbers(Dicom_tag tag, std::size_t count) const {
    std::string words(text(tag));
    std::replace(words.begin(), words.end(), '\\', ' ');
    std::vector<double> values;
    for (std::string_view rest = words, word = take_word(rest); !word.empty() && values.size() <= count;
         word = take_word(rest))
      values.push_back(parse_number(word).value_or(Spelled_number{std::nan("")}).value);
    const bool are_finite = std::all_of(values.begin(), values.end(), [](double v) { return is_finite(v); });
    if (!values.empty() && (values.size() != count || !are_finite))
      throw_file_error(m_path, "the attribute ", spelled(tag), " must be ", count_of(count, "number"));
    return values;
  }

  std::optional<double> number(Dicom_tag tag) const {
    const std::vector<double> values = numbers(tag, 1);
    return values.empty() ? std::nullopt : std::optional(values[0]);
  }

  /// The items of a sequence, or the fragments of compressed pixels.
  std::vector<Dicom_element> items(Dicom_tag tag) const {
    std::vector<Dicom_element> items;
    if (const Dicom_element* sequence = find(tag)) {
      Element_reader reader(m_path, sequence->value, sequence->encoding);
      while (const std::optional<Dicom_element> item = reader.next()) {
        if (item->tag != dicom_tag::item)
          reader.fail();
        items.push_back(*item);
      }
    }
    return items;
  }

  /// The attributes of one of the `items()`.
  Data_set open(const Dicom_element& item) const { return {m_path, item.value, item.encoding}; }

  /// The attributes of the first item of a sequence, or none.
  Data_set first_item(Dicom_tag tag) const {
    const std::vector<Dicom_element> all = items(tag);
    return all.empty() ? Data_set() : open(all[0]);
  }

  /// A copy that has no other attribute than `tag`.
  Data_set only(Dicom_tag tag) const {
    Data_set copy(m_path, {}, {});
    if (const Dicom_element* element = find(tag))
      copy.m_elements.emplace(tag, *element);
    return copy;
  }

private:
  /// Such as "(0028,0030)".
  static std::string spelled(Dicom_tag tag) {
    std::array<char, 16> text{};
    std::snprintf(text.data(), text.size(), "(%04x,%04x)", unsigned(tag >> 16U), unsigned(tag & 0xffffU));
    return text.data();
  }

  std::string_view m_path;
  std::map<Dicom_tag, Dicom_element> m_elements;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DATA_SET_H
