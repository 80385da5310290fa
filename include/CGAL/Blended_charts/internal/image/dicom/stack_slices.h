// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_STACK_SLICES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_STACK_SLICES_H

#include <CGAL/Blended_charts/IO/limits.h>
#include <CGAL/Blended_charts/internal/image/Image_frame.h>
#include <CGAL/Blended_charts/internal/image/dicom/find_series.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <gdcmImageReader.h>
#include <sstream>
#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Sorts the slices by their positions, and returns their frame. The third axis leads from slice to slice, so
/// a tilted gantry makes it oblique.
inline Image_frame order_slices(Dicom_series& series, const std::string& path) {
  // Positions are written with few digits. This is the share of a step that they may be off.
  constexpr double rounding = 0.1;
  std::vector<Dicom_slice>& slices = series.slices;
  const Vec3 normal = normalized(cross(series.steps[0], series.steps[1]));
  const auto height = [&](const Dicom_slice& slice) { return dot(normal, slice.position); };
  if (normal == Vec3{} ||
      !std::all_of(slices.begin(), slices.end(), [&](const Dicom_slice& s) { return is_finite(height(s)); }))
    throw_file_error(path, "the slices' spacing or orientation is zero, flat or not finite");
  std::sort(slices.begin(), slices.end(),
            [&](const Dicom_slice& a, const Dicom_slice& b) { return height(a) < height(b); });

  std::vector<double> gaps;
  for (std::size_t i = 1; i < slices.size(); ++i)
    gaps.push_back(height(slices[i]) - height(slices[i - 1]));
  std::vector<double> sorted = gaps;
  std::sort(sorted.begin(), sorted.end());
  const double usual = sorted[(sorted.size() - 1) / 2];
  if (sorted[0] <= rounding * usual)
    throw_file_error(path, "several slices lie at one position, as in a time series: put those of one volume "
                           "in a folder of their own");
  for (std::size_t i = 0; i < gaps.size(); ++i)
    if (const double steps = gaps[i] / usual; std::abs(steps - 1) > 2 * rounding) {
      const bool is_hole = std::abs(steps - std::round(steps)) < 2 * rounding;
      throw_file_error(path,
                       !is_hole      ? "the slices are unevenly spaced"
                       : steps < 2.5 ? "a slice is missing"
                                     : "slices are missing",
                       ": those at ", slices[i].position, " and ", slices[i + 1].position, " are ", gaps[i],
                       " mm apart, and most are ", usual);
    }

  const Image_frame frame{slices[0].position,
                          {series.steps[0], series.steps[1],
                           (slices.back().position - slices[0].position) / double(gaps.size())}};
  for (std::size_t i = 0; i < slices.size(); ++i)
    if (!frame.is_valid() ||
        norm(frame.to_space({0, 0, double(i)}) - slices[i].position) > 3 * rounding * usual)
      throw_file_error(path, "the slices are not evenly spaced along a line: see that at ",
                       slices[i].position);
  return frame;
}

/// The decoded pixels of all the frames of a file.
class Dicom_pixels {
public:
  Dicom_pixels(const std::string& path, const Dicom_series& series, std::size_t frames)
      : m_count(series.columns * series.rows) {
    std::string file = read_file(path);
    file.resize(Dicom_outline({path, file}).checked_size());
    std::istringstream stream(file);
    gdcm::ImageReader reader;
    reader.SetStream(stream);
    if (!reader.Read())
      throw_file_error(path, "the DICOM file is damaged");
    const gdcm::Image& image = reader.GetImage();
    m_format = image.GetPixelFormat();
    const unsigned bits = m_format.GetBitsAllocated();
    if (m_format.GetSamplesPerPixel() != 1 || (bits != 8 && bits != 16 && bits != 32) ||
        m_format.GetPixelRepresentation() > 1 || m_format.GetBitsStored() == 0 ||
        m_format.GetBitsStored() > bits)
      throw_file_error(
          path, "the pixels are not grey values of 8, 16 or 32 bits; save the image as NRRD with 3D Slicer");
    const std::size_t size = image.GetBufferLength();
    const gdcm::ByteValue* uncompressed = image.GetDataElement().GetByteValue();
    if ((uncompressed != nullptr && uncompressed->GetLength() < size) ||
        image.GetColumns() != series.columns || image.GetRows() != series.rows ||
        size < frames * m_count * bits / 8 || size > IO::limits::file_bytes)
      throw_file_error(path, "the pixels do not have the size that the file declares");
    m_bytes.resize(size);
    if (!image.GetBuffer(m_bytes.data()))
      throw_file_error(path, "the pixels are damaged, or compressed in a way that GDCM cannot decode");
  }

  void append(const Dicom_slice& slice, std::vector<float>& values) const {
    if (m_format.GetBitsAllocated() == 8)
      append<std::uint8_t>(slice, values);
    else if (m_format.GetBitsAllocated() == 16)
      append<std::uint16_t>(slice, values);
    else
      append<std::uint32_t>(slice, values);
  }

private:
  /// The bits above those that are stored may hold anything.
  template <class Word>
  void append(const Dicom_slice& slice, std::vector<float>& values) const {
    const std::int64_t range = std::int64_t(1) << m_format.GetBitsStored();
    for (std::size_t i = 0; i < m_count; ++i) {
      Word word = 0;
      std::memcpy(&word, &m_bytes[(slice.frame * m_count + i) * sizeof word], sizeof word);
      std::int64_t stored = word & (range - 1);
      if (m_format.GetPixelRepresentation() == 1 && stored >= range / 2)
        stored -= range;
      values.push_back(float(std::clamp(slice.slope * double(stored) + slice.intercept, -1e38, 1e38)));
    }
  }

  std::size_t m_count;
  gdcm::PixelFormat m_format;
  std::vector<char> m_bytes;
};

/// The image that the slices of `series` make. `path` is for messages.
inline Voxel_image stack_slices(Dicom_series series, const std::string& path, IO::Read_report& report) {
  Voxel_image image{{series.columns, series.rows, series.slices.size()}};
  if ((std::min)(series.columns, series.rows) < 2 ||
      double(series.columns * series.rows) * double(series.slices.size()) > double(IO::limits::voxels))
    throw_file_error(path, "the series has ", image.size[0], " x ", image.size[1], " x ", image.size[2],
                     " voxels; each axis needs two, and the limit is ", IO::limits::voxels);
  const Image_frame frame = order_slices(series, path);
  frame.assign_to(image);
  for (auto slice = series.slices.begin(); slice != series.slices.end();) {
    const auto last =
        std::find_if(slice, series.slices.end(), [&](const Dicom_slice& s) { return s.path != slice->path; });
    const auto highest = std::max_element(
        slice, last, [](const Dicom_slice& a, const Dicom_slice& b) { return a.frame < b.frame; });
    const Dicom_pixels pixels(slice->path, series, highest->frame + 1);
    image.values.reserve(image.size[0] * image.size[1] * image.size[2]);
    for (; slice != last; ++slice)
      pixels.append(*slice, image.values);
  }

  report.frame = "LPS";
  constexpr double least_tilt = 0.1;
  if (const double tilt = angle_between(frame.axes[2], cross(frame.axes[0], frame.axes[1])) * 180 / pi;
      tilt > least_tilt)
    report.notes.push_back(
        message("a tilt of ", std::round(10 * tilt) / 10, " degrees is taken into account"));
  return image;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_STACK_SLICES_H
