// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_MODALITY_TRANSFORM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_MODALITY_TRANSFORM_H

#include <CGAL/Blended_charts/internal/image/dicom/Pixel_format.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <cstdint>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// From the stored values of a frame to those of the modality, such as Hounsfield units or grays: by a table
/// (PS3.3 C.11.1), or by a slope and an intercept.
class Modality_transform {
public:
  /// \throws File_error
  Modality_transform(const Dicom_file& file, const Pixel_format& format, std::size_t frame) {
    const auto number = [&](Dicom_tag tag) {
      return file.holder(tag, dicom_tag::pixel_value_transformation_sequence, frame).number(tag).value_or(0);
    };
    const auto or_one = [](double factor) { return factor == 0 ? 1 : factor; };
    // Some doses repeat their scaling as the slope.
    m_slope =
        or_one(file.top().number(dicom_tag::dose_grid_scaling).value_or(number(dicom_tag::rescale_slope)));
    m_intercept = number(dicom_tag::rescale_intercept);
    if (file.top().has(dicom_tag::modality_lut_sequence) && !format.is_real)
      read_table(file, format);
  }

  /// \pre `stored` is a number.
  float operator()(double stored) const {
    constexpr double largest = 1e38;
    if (m_table.empty())
      return float(
          std::clamp(m_slope * std::clamp(stored, -largest, largest) + m_intercept, -largest, largest));
    return m_table[std::size_t(std::clamp(stored - m_first_mapped, 0.0, double(m_table.size() - 1)))];
  }

private:
  void read_table(const Dicom_file& file, const Pixel_format& format) {
    const Data_set table = file.top().first_item(dicom_tag::modality_lut_sequence);
    if (!table.has(dicom_tag::lut_descriptor) && !table.has(dicom_tag::lut_data))
      return;
    const auto described = [&](std::size_t i) {
      return table.binary(dicom_tag::lut_descriptor, i).value_or(0);
    };
    const std::size_t entries = described(0) == 0 ? std::size_t(1) << 16U : described(0);
    m_first_mapped = format.is_signed ? double(std::int16_t(described(1))) : double(described(1));
    // Entries of eight bits take a byte each, or a word.
    const std::size_t size = table.bytes(dicom_tag::lut_data).size();
    const bool has_words = size >= 2 * entries;
    if (!has_words && (described(2) != 8 || size < entries))
      file.fail("the Modality LUT does not have the ", entries, " entries that it declares");
    for (std::size_t i = 0; i < entries; ++i) {
      const unsigned word = table.binary(dicom_tag::lut_data, has_words ? i : i / 2).value_or(0);
      m_table.push_back(has_words ? word : word >> (i % 2 * 8) & 0xffU);
    }
  }

  double m_slope = 1, m_intercept = 0, m_first_mapped = 0;
  std::vector<float> m_table;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_MODALITY_TRANSFORM_H
