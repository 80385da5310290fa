// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_NIFTI_HEADER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_NIFTI_HEADER_H

#include <CGAL/Blended_charts/internal/image/Byte_stream.h>
#include <CGAL/Blended_charts/internal/image/Image_header.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// Where the fields lie in a version of the NIfTI header, and how wide they are.
struct Nifti_layout {
  std::size_t length, magic, datatype, dim, pixdim, vox_offset, scl_slope, qform_code, quatern_b, xyzt_units;
  unsigned dim_bytes, real_bytes, code_bytes;
  char version;
};
inline constexpr Nifti_layout nifti_1{348, 344, 70, 40, 76, 108, 112, 252, 256, 123, 2, 4, 2, '1'};
inline constexpr Nifti_layout nifti_2{540, 4, 12, 16, 104, 168, 176, 344, 352, 500, 8, 8, 4, '2'};

/// The header of a NIfTI-1 or NIfTI-2 image, in either byte order.
class Nifti_header {
public:
  /// The header at the start of `head`, if its first word is the length of one.
  static std::optional<Nifti_header> recognize(std::string_view head) {
    for (const Nifti_layout& layout : {nifti_1, nifti_2})
      for (const bool is_big_endian : {false, true})
        if (const Nifti_header header(head, layout, is_big_endian);
            head.size() >= 4 && header.integer(0, 4) == double(layout.length))
          return header;
    return std::nullopt;
  }

  Image_header read(const Byte_stream& file) const {
    if (m_head.size() < m_layout.length)
      file.fail("the NIfTI header is cut short after ", m_head.size(), " of its ", m_layout.length, " bytes");
    const std::string_view magic = m_head.substr(m_layout.magic, 3);
    if (magic[0] != 'n' || (magic[1] != '+' && magic[1] != 'i') || magic[2] != m_layout.version)
      file.fail("byte ", m_layout.magic,
                ": the NIfTI mark is missing; an Analyze image does not say which side is left, so convert "
                "it to NIfTI");

    Image_header header;
    header.is_detached = magic[1] == 'i';
    header.size = size(file);
    header.type = type(file);
    place(header);
    header.report.unit = unit();
    header.offset = m_layout.version == '1' ? real(m_layout.vox_offset) : integer(m_layout.vox_offset, 8);
    // Some writers leave the offset at zero. Four bytes that announce extensions always follow the header.
    if (!header.is_detached)
      header.offset = (std::max)(header.offset, double(m_layout.length + 4));
    if (const double slope = real(m_layout.scl_slope), intercept = real(m_layout.scl_slope, 1);
        slope != 0 && is_finite(slope)) {
      header.slope = slope;
      header.intercept = is_finite(intercept) ? intercept : 0;
    }
    return header;
  }

private:
  using Kind = Number_type::Kind;

  Nifti_header(std::string_view head, const Nifti_layout& layout, bool is_big_endian)
      : m_head(head), m_layout(layout), m_is_big_endian(is_big_endian) {}

  /// Element `i` of the array at `offset`.
  double integer(std::size_t offset, unsigned bytes, unsigned i = 0) const {
    return Number_type{Kind::signed_integer, bytes, m_is_big_endian}.decode(&m_head[offset + i * bytes]);
  }
  double real(std::size_t offset, unsigned i = 0) const {
    return Number_type{Kind::real, m_layout.real_bytes, m_is_big_endian}.decode(
        &m_head[offset + i * m_layout.real_bytes]);
  }

  std::array<double, 3> size(const Byte_stream& file) const {
    const auto dim = [&](unsigned i) { return integer(m_layout.dim, m_layout.dim_bytes, i); };
    if (dim(0) < 3 || dim(0) > 7)
      file.fail("byte ", m_layout.dim, ": the image has ", dim(0), " dimensions, and needs three");
    for (unsigned i = 4; i <= dim(0); ++i)
      if (dim(i) > 1)
        file.fail("the image holds ", dim(i), " volumes along its dimension ", i,
                  ": save the one to fit on its own");
    return {dim(1), dim(2), dim(3)};
  }

  Number_type type(const Byte_stream& file) const {
    const auto code = int(integer(m_layout.datatype, 2));
    const auto make = [&](Kind kind, unsigned bytes) { return Number_type{kind, bytes, m_is_big_endian}; };
    switch (code) {
    // clang-format off
    case 2:    return make(Kind::unsigned_integer, 1);
    case 512:  return make(Kind::unsigned_integer, 2);
    case 768:  return make(Kind::unsigned_integer, 4);
    case 1280: return make(Kind::unsigned_integer, 8);
    case 256:  return make(Kind::signed_integer, 1);
    case 4:    return make(Kind::signed_integer, 2);
    case 8:    return make(Kind::signed_integer, 4);
    case 1024: return make(Kind::signed_integer, 8);
    case 16:   return make(Kind::real, 4);
    case 64:   return make(Kind::real, 8);
    // clang-format on
    default:
      file.fail("byte ", m_layout.datatype, ": the data type ", code,
                " is not one integer or real number of 8 to 64 bits per voxel");
    }
  }

  std::optional<Length_unit> unit() const {
    // NIfTI-1 has a byte where NIfTI-2 has four. The lowest three bits are for space.
    switch (std::int64_t(integer(m_layout.xyzt_units, m_layout.version == '1' ? 1 : 4)) & 7) {
    case 1:
      return Length_unit::meter;
    case 2:
      return Length_unit::millimeter;
    case 3:
      return Length_unit::micrometer;
    default:
      return std::nullopt;
    }
  }

  /// The quaternion and its offset are followed by the three rows of the matrix.
  Vec3 triple(unsigned first, unsigned step) const {
    return {real(m_layout.quatern_b, first), real(m_layout.quatern_b, first + step),
            real(m_layout.quatern_b, first + 2 * step)};
  }

  /// Turns and moves `frame`, whose axes are those of space, as the qform says.
  Image_frame with_quaternion(Image_frame frame) const {
    for (int axis = 0; axis < 3; ++axis)
      frame.axes[axis][axis] = std::abs(frame.axes[axis][axis]);
    if (real(m_layout.pixdim) < 0)
      frame.axes[2] = -frame.axes[2];
    // At a half turn, what rounding leaves of the real part's square would tilt the image by its root.
    constexpr double rounding = 1e-7;
    const Vec3 q = triple(0, 1);
    if (const double rest = 1 - squared_norm(q); rest < rounding)
      frame.rotate(0, normalized(q));
    else
      frame.rotate(std::sqrt(rest), q);
    frame.origin = triple(3, 1);
    return frame;
  }

  /// Programs differ in which of two forms they take, so the user must know if that matters.
  static void note_disagreement(const Image_frame& qform, Image_header& header) {
    // A quaternion of floats holds a half turn only to some ten thousandths.
    constexpr double rounding = 1e-3;
    const Image_frame& sform = header.frame;
    const Vec3 last{header.size[0] - 1, header.size[1] - 1, header.size[2] - 1};
    double gap = 0;
    for (unsigned c = 0; c < 8; ++c) {
      const Vec3 corner{(c & 1U) * last.x, (c >> 1U & 1U) * last.y, (c >> 2U) * last.z};
      gap = (std::max)(gap, norm(sform.to_space(corner) - qform.to_space(corner)));
    }
    if (gap > rounding * norm(sform.to_space(last) - sform.origin))
      header.report.notes.push_back(
          message("the header's sform and qform place the voxels up to ", Rounded{gap}, " apart",
                  sform.determinant() * qform.determinant() < 0 ? ", as mirror images" : "",
                  ": the sform is taken, but ITK and 3D Slicer may take the qform"));
  }

  /// The standard's three methods: the matrix (sform), else the quaternion (qform), else the spacing alone.
  void place(Image_header& header) const {
    const bool has_qform = integer(m_layout.qform_code, m_layout.code_bytes) > 0,
               has_sform = integer(m_layout.qform_code, m_layout.code_bytes, 1) > 0;
    const Vec3 spacing{real(m_layout.pixdim, 1), real(m_layout.pixdim, 2), real(m_layout.pixdim, 3)};
    const Image_frame matrix{triple(9, 4), {triple(6, 4), triple(7, 4), triple(8, 4)}};
    // Writers build the matrix from the spacing, so one that was never set leaves a column of zeros.
    if (has_sform && std::count(matrix.axes.begin(), matrix.axes.end(), Vec3{}) == 0) {
      header.frame = matrix;
      header.report.frame = "RAS";
      Image_header other;
      other.set_spacing(spacing);
      if (has_qform)
        note_disagreement(with_quaternion(other.frame), header);
      return;
    }
    if (has_sform)
      header.report.notes.emplace_back("the header's matrix has a column of zeros, and is ignored");
    header.set_spacing(spacing);
    if (has_qform) {
      header.frame = with_quaternion(header.frame);
      header.report.frame = "RAS";
    } else {
      header.report.notes.emplace_back("the header gives no orientation, so left and right are not known");
    }
  }

  std::string_view m_head;
  Nifti_layout m_layout;
  bool m_is_big_endian;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_NIFTI_HEADER_H
