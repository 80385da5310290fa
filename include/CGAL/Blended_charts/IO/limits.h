// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_IO_LIMITS_H
#define CGAL_BLENDED_CHARTS_IO_LIMITS_H

#include <cstdint>

/// \ingroup PkgBlendedChartsIO
/// The largest files that the package reads. A file past a limit is refused from its size or its header,
/// before its body is read. `Blended_charts::limits` has the limits of a surface.
namespace CGAL::Blended_charts::IO::limits {

/// The bytes of a file, and of what a PCD or 3MF file unpacks to.
inline constexpr std::uint64_t file_bytes = 4'000'000'000;
/// The vertices or points that a header may declare.
inline constexpr std::uint64_t vertices = 200'000'000;
/// The faces that a header may declare.
inline constexpr std::uint64_t faces = 400'000'000;
/// The magnitude of a coordinate. Below it, the squares of areas and volumes do not overflow.
inline constexpr double coordinate = 1e50;
/// The corners of one polygon.
inline constexpr std::uint64_t polygon_corners = 100'000;
/// The instances of meshes in a glTF or 3MF scene.
inline constexpr std::uint64_t instances = 1'000'000;
/// The voxels of an image, times the layers of a segmentation. Each takes four bytes of memory.
inline constexpr std::uint64_t voxels = 1024 * 1024 * 1024;
/// The bytes of the text header of an INR or NRRD image.
inline constexpr std::uint64_t image_header_bytes = 16 * 1024 * 1024;
/// The bytes before the voxels of an image, such as a NIfTI header with its extensions.
inline constexpr std::uint64_t image_offset_bytes = 64 * 1024 * 1024;
/// The bytes that a DICOM file unpacks to, if it is deflated as a whole.
inline constexpr std::uint64_t deflated_dicom_bytes = 512 * 1024 * 1024;

} // namespace CGAL::Blended_charts::IO::limits

#endif // CGAL_BLENDED_CHARTS_IO_LIMITS_H
