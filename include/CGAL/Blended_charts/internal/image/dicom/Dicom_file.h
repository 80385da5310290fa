// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_FILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_FILE_H

#include <CGAL/Blended_charts/internal/files/file_errors.h>
#include <CGAL/Blended_charts/internal/files/file_kinds.h>
#include <CGAL/Blended_charts/internal/files/text/parse_number.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <filesystem>
#include <fstream>
#include <gdcmReader.h>
#include <gdcmSequenceOfItems.h>
#include <gdcmTrace.h>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Keeps GDCM from printing, which could show what a file holds.
class Dicom_silence {
public:
  Dicom_silence() { set(false, false); }
  Dicom_silence(const Dicom_silence&) = delete;
  Dicom_silence& operator=(const Dicom_silence&) = delete;
  ~Dicom_silence() { set(m_warns, m_complains); }

private:
  static void set(bool warns, bool complains) {
    gdcm::Trace::SetWarning(warns);
    gdcm::Trace::SetError(complains);
  }
  bool m_warns = gdcm::Trace::GetWarningFlag(), m_complains = gdcm::Trace::GetErrorFlag();
};

/// The attributes of a DICOM file that come before its pixels.
class Dicom_file {
public:
  explicit Dicom_file(const std::string& path) : m_path(path) {
    const gdcm::Tag pixels(0x7fe0, 0x0010);
    m_reader.SetFileName(path.c_str());
    if (!m_reader.ReadUpToTag(pixels, {pixels}))
      throw_file_error(path, "the DICOM file is damaged or cut short");
  }

  std::string text(const gdcm::Tag& tag) const { return text_in(top(), tag); }

  /// An attribute of the type US, or zero.
  unsigned small_number(const gdcm::Tag& tag) const {
    const gdcm::ByteValue* bytes =
        top().FindDataElement(tag) ? top().GetDataElement(tag).GetByteValue() : nullptr;
    std::uint16_t value = 0;
    if (bytes != nullptr && bytes->GetLength() == sizeof value)
      bytes->GetBuffer(reinterpret_cast<char*>(&value), sizeof value);
    return value;
  }

  /// The `count` numbers of an attribute, or none. A file of many frames keeps it in the sequence `group`, of
  /// that frame or of all.
  std::vector<double> numbers(const gdcm::Tag& tag, std::size_t count, const gdcm::Tag& group = {},
                              std::size_t frame = 0) const {
    std::string found = in_group({0x5200, 0x9230}, frame, group, tag);
    found = found.empty() ? in_group({0x5200, 0x9229}, 0, group, tag) : found;
    found = found.empty() ? text(tag) : found;
    std::replace(found.begin(), found.end(), '\\', ' ');
    std::vector<double> values;
    for (std::string_view rest = found, word = take_word(rest); !word.empty(); word = take_word(rest))
      values.push_back(parse_number(word).value_or(Spelled_number{std::nan("")}).value);
    if (!values.empty() && (values.size() != count || !std::all_of(values.begin(), values.end(),
                                                                   [](double v) { return is_finite(v); })))
      throw_file_error(m_path, "the attribute ", tag, " must be ", count_of(count, "number"));
    return values;
  }

private:
  const gdcm::DataSet& top() const { return m_reader.GetFile().GetDataSet(); }

  static std::string text_in(const gdcm::DataSet& set, const gdcm::Tag& tag) {
    const gdcm::ByteValue* bytes =
        set.FindDataElement(tag) ? set.GetDataElement(tag).GetByteValue() : nullptr;
    if (bytes == nullptr || bytes->GetLength() == 0)
      return {};
    const std::string_view text(bytes->GetPointer(), bytes->GetLength());
    return std::string(trimmed(text.substr(0, text.find('\0'))));
  }

  static gdcm::SmartPointer<gdcm::SequenceOfItems> sequence_in(const gdcm::DataSet& set,
                                                               const gdcm::Tag& tag) {
    return set.FindDataElement(tag) ? set.GetDataElement(tag).GetValueAsSQ() : nullptr;
  }

  std::string in_group(const gdcm::Tag& groups, std::size_t item, const gdcm::Tag& group,
                       const gdcm::Tag& tag) const {
    const auto outer = sequence_in(top(), groups);
    if (!outer || item >= outer->GetNumberOfItems())
      return {};
    const auto inner = sequence_in(outer->GetItem(item + 1).GetNestedDataSet(), group);
    return inner && inner->GetNumberOfItems() > 0 ? text_in(inner->GetItem(1).GetNestedDataSet(), tag)
                                                  : std::string();
  }

  std::string m_path;
  gdcm::Reader m_reader;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_FILE_H
