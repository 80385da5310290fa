// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_PIXEL_PADDING_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_PIXEL_PADDING_H

#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/image/dicom/Pixel_format.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The stored values that mark pixels at which nothing was measured (PS3.3 C.7.5.1.1.2).
class Padding_range {
public:
  Padding_range(const Dicom_file& file, const Pixel_format& format) {
    const Data_set& top = file.top();
    std::optional<double> limit;
    if (!format.is_real) {
      m_value = integer(top, dicom_tag::pixel_padding_value, format);
      limit = integer(top, dicom_tag::pixel_padding_range_limit, format);
    } else if (format.allocated == 32) {
      m_value = top.binary<float>(dicom_tag::float_pixel_padding_value);
      limit = top.binary<float>(dicom_tag::float_pixel_padding_range_limit);
    } else {
      m_value = top.binary<double>(dicom_tag::double_pixel_padding_value);
      limit = top.binary<double>(dicom_tag::double_pixel_padding_range_limit);
    }
    if (m_value && is_nan(*m_value))
      m_value.reset();
    m_limit = limit && !is_nan(*limit) ? *limit : m_value.value_or(0);
  }

  /// A float that is not a number is padding too.
  bool contains(double stored) const {
    return is_nan(stored) ||
           (m_value && stored >= (std::min)(*m_value, m_limit) && stored <= (std::max)(*m_value, m_limit));
  }

private:
  /// It has the sign of the pixels. Its own type may be implicit, and is often wrong.
  static std::optional<double> integer(const Data_set& top, Dicom_tag tag, const Pixel_format& format) {
    const std::optional<std::uint16_t> word = top.binary(tag);
    if (!word)
      return std::nullopt;
    // A negative end of a range, if taken as unsigned, would turn the range inside out.
    const bool is_signed_end = top.find(tag)->type == "SS" && top.has(dicom_tag::pixel_padding_range_limit);
    const bool fits_pixel = format.is_signed && format.stored < 16 && *word >> format.stored == 0;
    return Pixel_format{16, fits_pixel ? format.stored : 16, 0, format.is_signed || is_signed_end}.value(
        *word);
  }

  std::optional<double> m_value;
  double m_limit = 0;
};

/// The values of the measured voxels that have padding as a neighbour.
inline std::vector<float> rim_values(const Voxel_image& image, const std::vector<bool>& is_padding) {
  const std::array<std::size_t, 3> strides{1, image.size[0], image.size[0] * image.size[1]};
  std::vector<float> rim;
  for (std::size_t axis = 0; axis < 3; ++axis)
    for (std::size_t i = 0, next = strides[axis]; next < is_padding.size(); ++i, ++next)
      if (is_padding[i] != is_padding[next] && next / strides[axis] % image.size[axis] != 0)
        rim.push_back(image.values[is_padding[i] ? next : i]);
  return rim;
}

/// The value at which padding makes no surface and no third class of grey values: that of the background
/// along the rim of the field of view. It is a quantile near the rim's dark end, so that an object which the
/// rim cuts does not flow into the padding. `is_inverted` says that high values are dark.
///
/// There is none if the padding is itself the background, as round an object that was cut out. That shows in
/// an object of a single value; or in padding that is most of the image, and either meets values of all
/// kinds, or is zero and changes from slice to slice, which a field of view does not.
inline std::optional<float> background_value(const Voxel_image& image, const std::vector<bool>& is_padding,
                                             bool is_inverted) {
  // The share of the rim that may be artefacts; and the share of the range that a uniform rim may span.
  constexpr double outliers = 0.05, uniform = 0.25;
  std::vector<float> rim = rim_values(image, is_padding);
  if (rim.empty())
    return std::nullopt;
  std::sort(rim.begin(), rim.end());
  const auto skipped = std::size_t(outliers * double(rim.size()));
  const float low = rim[skipped], high = rim[rim.size() - 1 - skipped];

  float lowest = low, highest = high;
  std::size_t measured = 0;
  bool is_zero = true;
  for (std::size_t i = 0; i < is_padding.size(); ++i)
    if (!is_padding[i]) {
      ++measured;
      lowest = (std::min)(lowest, image.values[i]);
      highest = (std::max)(highest, image.values[i]);
    } else {
      is_zero = is_zero && image.values[i] == 0;
    }
  const bool is_same_in_slices =
      std::equal(is_padding.begin() + std::ptrdiff_t(image.size[0] * image.size[1]), is_padding.end(),
                 is_padding.begin());
  const bool is_outline = high - low >= uniform * (highest - lowest) || (is_zero && !is_same_in_slices);
  if (lowest == highest || (2 * measured < is_padding.size() && is_outline))
    return std::nullopt;
  return is_inverted ? high : low;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_PIXEL_PADDING_H
