// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_TAGS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_TAGS_H

#include <cstdint>

namespace CGAL::Blended_charts::internal {

/// The group of an attribute in the upper half, and its element in the lower.
using Dicom_tag = std::uint32_t;

/// The attributes that are read, named as in PS3.6. None tells of the patient's identity.
namespace dicom_tag {

inline constexpr Dicom_tag transfer_syntax = 0x0002'0010;
inline constexpr Dicom_tag image_type = 0x0008'0008;
inline constexpr Dicom_tag sop_class = 0x0008'0016;
inline constexpr Dicom_tag sop_instance = 0x0008'0018;
inline constexpr Dicom_tag modality = 0x0008'0060;
inline constexpr Dicom_tag anatomical_orientation_type = 0x0010'2210;
inline constexpr Dicom_tag slice_thickness = 0x0018'0050;
inline constexpr Dicom_tag spacing_between_slices = 0x0018'0088;
inline constexpr Dicom_tag series_instance = 0x0020'000e;
inline constexpr Dicom_tag series_number = 0x0020'0011;
inline constexpr Dicom_tag image_position = 0x0020'0032;
inline constexpr Dicom_tag image_orientation = 0x0020'0037;
inline constexpr Dicom_tag plane_position_sequence = 0x0020'9113;
inline constexpr Dicom_tag plane_orientation_sequence = 0x0020'9116;
inline constexpr Dicom_tag concatenation = 0x0020'9161;
inline constexpr Dicom_tag samples_per_pixel = 0x0028'0002;
inline constexpr Dicom_tag photometric_interpretation = 0x0028'0004;
inline constexpr Dicom_tag number_of_frames = 0x0028'0008;
inline constexpr Dicom_tag rows = 0x0028'0010;
inline constexpr Dicom_tag columns = 0x0028'0011;
inline constexpr Dicom_tag pixel_spacing = 0x0028'0030;
inline constexpr Dicom_tag bits_allocated = 0x0028'0100;
inline constexpr Dicom_tag bits_stored = 0x0028'0101;
inline constexpr Dicom_tag high_bit = 0x0028'0102;
inline constexpr Dicom_tag pixel_representation = 0x0028'0103;
inline constexpr Dicom_tag pixel_padding_value = 0x0028'0120;
inline constexpr Dicom_tag pixel_padding_range_limit = 0x0028'0121;
inline constexpr Dicom_tag float_pixel_padding_value = 0x0028'0122;
inline constexpr Dicom_tag double_pixel_padding_value = 0x0028'0123;
inline constexpr Dicom_tag float_pixel_padding_range_limit = 0x0028'0124;
inline constexpr Dicom_tag double_pixel_padding_range_limit = 0x0028'0125;
inline constexpr Dicom_tag rescale_intercept = 0x0028'1052;
inline constexpr Dicom_tag rescale_slope = 0x0028'1053;
inline constexpr Dicom_tag modality_lut_sequence = 0x0028'3000;
inline constexpr Dicom_tag lut_descriptor = 0x0028'3002;
inline constexpr Dicom_tag lut_data = 0x0028'3006;
inline constexpr Dicom_tag pixel_measures_sequence = 0x0028'9110;
inline constexpr Dicom_tag pixel_value_transformation_sequence = 0x0028'9145;
inline constexpr Dicom_tag real_world_value_mapping_sequence = 0x0040'9096;
inline constexpr Dicom_tag total_pixel_matrix_columns = 0x0048'0006;
inline constexpr Dicom_tag detector_information_sequence = 0x0054'0022;
inline constexpr Dicom_tag segmentation_type = 0x0062'0001;
inline constexpr Dicom_tag segment_sequence = 0x0062'0002;
inline constexpr Dicom_tag segment_number = 0x0062'0004;
inline constexpr Dicom_tag segment_label = 0x0062'0005;
inline constexpr Dicom_tag segment_identification_sequence = 0x0062'000a;
inline constexpr Dicom_tag referenced_segment_number = 0x0062'000b;
inline constexpr Dicom_tag maximum_fractional_value = 0x0062'000e;
inline constexpr Dicom_tag grid_frame_offset_vector = 0x3004'000c;
inline constexpr Dicom_tag dose_grid_scaling = 0x3004'000e;
inline constexpr Dicom_tag shared_functional_groups = 0x5200'9229;
inline constexpr Dicom_tag per_frame_functional_groups = 0x5200'9230;
inline constexpr Dicom_tag float_pixel_data = 0x7fe0'0008;
inline constexpr Dicom_tag double_pixel_data = 0x7fe0'0009;
inline constexpr Dicom_tag pixel_data = 0x7fe0'0010;
inline constexpr Dicom_tag item = 0xfffe'e000;
inline constexpr Dicom_tag item_end = 0xfffe'e00d;
inline constexpr Dicom_tag sequence_end = 0xfffe'e0dd;

} // namespace dicom_tag

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DICOM_TAGS_H
