// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "dicom_checks.h"

#include <array>
#include <map>

namespace dicom_segments_test {

using dicom_checks::Reading, dicom_checks::has_note;
using dicom_files::Attributes, dicom_files::ds, dicom_files::group, dicom_files::pixel_data,
    dicom_files::sequence, dicom_files::us, dicom_files::with;
using testing::AllOf, testing::ElementsAre, testing::HasSubstr;
namespace BC = CGAL::Blended_charts;

using Point = std::array<double, 3>;
using Labels = std::map<Point, float>;

/// A frame of 3 x 3 pixels, so that its bits do not fill whole bytes.
struct Frame {
  int segment;
  Point position;
  std::vector<int> pixels;
};

/// A frame at the height `z` with `value` in its pixel `i` alone.
Frame dot(int segment, double z, int i, int value = 1) {
  Frame frame{segment, {0, 0, z}, std::vector<int>(9)};
  frame.pixels[i] = value;
  return frame;
}

/// The segments 1 and 5 in pixels of 1 mm. `measures` joins the Pixel Measures, and `shared` their siblings.
Attributes segmentation(const std::string& type, const std::vector<Frame>& frames,
                        const Attributes& measures = {{0x00180088, ds({2})}}, const Attributes& shared = {}) {
  std::vector<int> pixels;
  std::vector<Attributes> groups;
  for (const Frame& frame : frames) {
    pixels.insert(pixels.end(), frame.pixels.begin(), frame.pixels.end());
    groups.push_back({{0x00209113, group(0x00200032, ds({frame.position.begin(), frame.position.end()}))}});
    if (frame.segment > 0)
      groups.back()[0x0062000a] = group(0x0062000b, us(frame.segment));
  }
  const int bits = type == "BINARY" ? 1 : 8;
  const Attributes for_all{{0x00209116, group(0x00200037, ds({1, 0, 0, 0, 1, 0}))},
                           {0x00289110, sequence({with(measures, {{0x00280030, ds({1, 1})}})})}};
  return {{0x00080018, {"UI", "1.2.7.1"}},
          {0x00080060, {"CS", "SEG"}},
          {0x0020000e, {"UI", "1.2.7"}},
          {0x00280008, {"IS", std::to_string(frames.size())}},
          {0x00280010, us(3)},
          {0x00280011, us(3)},
          {0x00280100, us(bits)},
          {0x00280101, us(bits)},
          {0x00620001, {"CS", type}},
          {0x00620002, sequence({{{0x00620004, us(1)}, {0x00620005, {"LO", "liver"}}},
                                 {{0x00620004, us(5)}, {0x00620005, {"LO", "cyst"}}}})},
          {0x52009229, sequence({with(for_all, shared)})},
          {0x52009230, sequence(groups)},
          {pixel_data,
           {"OB", bits == 1 ? dicom_files::packed_bits(pixels) : std::string(pixels.begin(), pixels.end())}}};
}

/// The voxels that are not zero, by their places in space.
Labels labels_of(const BC::Voxel_image& image) {
  Labels labels;
  for (std::size_t i = 0; i < image.values.size(); ++i)
    if (image.values[i] != 0) {
      const std::size_t row = i / image.size[0] % image.size[1], plane = i / image.size[0] / image.size[1];
      const auto p = BC::internal::Image_frame::of(image).to_space(
          {double(i % image.size[0]), double(row), double(plane)});
      labels[{p.x, p.y, p.z}] = image.values[i];
    }
  return labels;
}

const std::vector<Frame> shuffled{dot(5, 8, 8), dot(1, 0, 1), dot(5, 0, 3), dot(1, 2, 4)};
const Labels labels_of_shuffled{{{2, 2, 8}, 5}, {{1, 0, 0}, 1}, {{0, 1, 0}, 5}, {{1, 1, 2}, 1}};

TEST(DicomSegments, EachVoxelGetsItsSegmentsNumberWhateverTheOrderAndTheGaps) {
  for (const std::string& syntax :
       {dicom_files::explicit_syntax, dicom_files::implicit_syntax, dicom_files::big_syntax}) {
    const Reading read({segmentation("BINARY", shuffled)}, syntax);
    EXPECT_EQ(labels_of(read.image), labels_of_shuffled) << read.error;
    EXPECT_THAT(read.image.axes[2], ElementsAre(0, 0, 2));
    EXPECT_THAT(read.report.notes, ElementsAre("the segments are 1 \"liver\", 5 \"cyst\""));
  }
}

TEST(DicomSegments, SingleBitsAreReadHoweverTheyArePacked) {
  std::vector<std::string> in_bits, in_bytes;
  std::string aligned;
  for (const Frame& frame : shuffled) {
    in_bits.push_back(dicom_files::run_length({dicom_files::packed_bits(frame.pixels)}));
    in_bytes.push_back(dicom_files::run_length({std::string(frame.pixels.begin(), frame.pixels.end())}));
    aligned += dicom_files::packed_bits(frame.pixels);
  }
  const auto labels_with = [](const dicom_files::Attribute& pixels, const std::string& syntax) {
    return labels_of(Reading({with(segmentation("BINARY", shuffled), {{pixel_data, pixels}})}, syntax).image);
  };
  EXPECT_EQ(labels_with(dicom_files::encapsulated(in_bits), dicom_files::rle_syntax), labels_of_shuffled);
  EXPECT_EQ(labels_with(dicom_files::encapsulated(in_bytes), dicom_files::rle_syntax), labels_of_shuffled);
  EXPECT_EQ(labels_with({"OB", aligned}, dicom_files::explicit_syntax), labels_of_shuffled);
}

TEST(DicomSegments, AFullFrameIsSurroundedByEmptyVoxels) {
  const Reading read({segmentation("BINARY", {{1, {0, 0, 6}, std::vector<int>(9, 1)}})});
  EXPECT_THAT(read.image.size, ElementsAre(5, 5, 3));
  EXPECT_THAT(read.image.origin, ElementsAre(-1, -1, 4));
  EXPECT_EQ(labels_of(read.image).size(), 9U);
}

TEST(DicomSegments, TheSpacingIsTheDeclaredOneOrElseFoundFromThePositionsOrTheThickness) {
  const auto spacing = [](const std::vector<double>& heights, const Attributes& measures) {
    std::vector<Frame> frames;
    frames.reserve(heights.size());
    for (const double z : heights)
      frames.push_back(dot(1, z, 0));
    const Reading read({segmentation("BINARY", frames, measures)});
    return read.error == "no error" ? read.image.axes[2][2] : 0;
  };
  const Attributes thin{{0x00180050, ds({1})}};
  EXPECT_EQ(spacing({0, 6}, {{0x00180088, ds({-2})}}), 2);
  EXPECT_EQ(spacing({0, 3, 6, 15}, {{0x00180088, ds({2})}}), 3);
  EXPECT_EQ(spacing({0, 2, 4, 10}, thin), 2);
  EXPECT_EQ(spacing({0, 7}, thin), 1);
  EXPECT_NEAR(spacing({0, 0.62, 1.25, 62.5}, {}), 0.625, 1e-12);
  EXPECT_THAT(Reading({segmentation("BINARY", {dot(1, 0, 0), dot(1, 2, 0), dot(1, 5, 0)})}).error,
              HasSubstr("unevenly"));
  EXPECT_THAT(Reading({segmentation("BINARY", {dot(1, 0, 0), dot(1, 2e9, 0)})}).error, HasSubstr("limit"));
}

TEST(DicomSegments, TiltedAndCroppedFramesKeepTheirPlaces) {
  std::vector<Frame> frames{dot(1, 0, 0), dot(1, 2, 0), dot(5, 6, 0)};
  frames[1].position[1] = 0.5;
  frames[2].position[1] = 1.5;
  EXPECT_EQ(labels_of(Reading({segmentation("BINARY", frames)}).image),
            (Labels{{{0, 0, 0}, 1}, {{0, 0.5, 2}, 1}, {{0, 1.5, 6}, 5}}));
  frames[1].position[1] = 0;
  frames[2].position = {-7, 4, 2};
  EXPECT_EQ(labels_of(Reading({segmentation("BINARY", frames)}).image),
            (Labels{{{0, 0, 0}, 1}, {{0, 0, 2}, 1}, {{-7, 4, 2}, 5}}));
}

TEST(DicomSegments, WhereSegmentsOverlapTheFavouredOneWinsAndElseTheHigher) {
  for (const int first : {1, 5}) {
    const Attributes file = segmentation("BINARY", {dot(first, 0, 0), dot(6 - first, 0, 0)});
    const Reading read({file});
    EXPECT_EQ(labels_of(read.image), (Labels{{{0, 0, 0}, 5}}));
    EXPECT_THAT(read.report.notes, has_note("segments overlap in 1 voxel"));
    EXPECT_EQ(labels_of(Reading({file}, dicom_files::explicit_syntax, {1}).image), (Labels{{{0, 0, 0}, 1}}));
  }
}

TEST(DicomSegments, AFractionCountsFromHalfItsMaximum) {
  const auto reading = [](int below, int above, int maximum) {
    return Reading({with(segmentation("FRACTIONAL", {dot(5, 0, 0, below), dot(5, 2, 0, above)}),
                         {{0x0062000e, us(maximum)}})});
  };
  const Labels upper{{{0, 0, 2}, 5}};
  EXPECT_EQ(labels_of(reading(49, 50, 100).image), upper);
  EXPECT_EQ(labels_of(reading(127, 128, 255).image), upper);
  EXPECT_THAT(reading(49, 50, 100).report.notes, has_note("at least one half"));
  EXPECT_EQ(labels_of(reading(0, 1, 255).image), upper);
  EXPECT_THAT(reading(0, 1, 255).report.notes, has_note("1 is taken as full"));
}

TEST(DicomSegments, ALabelMapKeepsItsValuesButForItsBackground) {
  const Attributes file = segmentation("LABELMAP", {dot(0, 0, 0, 5), dot(0, 4, 1, 1)});
  EXPECT_EQ(labels_of(Reading({with(file, {{0x00280004, {"CS", "PALETTE COLOR"}}})}).image),
            (Labels{{{0, 0, 0}, 5}, {{1, 0, 4}, 1}}));
  EXPECT_EQ(labels_of(Reading({with(file, {{0x00280120, us(5)}})}).image), (Labels{{{1, 0, 4}, 1}}));
}

TEST(DicomSegments, TheSegmentMayBeNamedOnceForAllFrames) {
  const Attributes shared{{0x0062000a, group(0x0062000b, us(5))}};
  EXPECT_EQ(labels_of(Reading({segmentation("BINARY", {dot(0, 0, 0), dot(0, 2, 0)}, {}, shared)}).image),
            (Labels{{{0, 0, 0}, 5}, {{0, 0, 2}, 5}}));
}

TEST(DicomSegments, WhatCannotBeOneLabelMapIsRefusedByName) {
  EXPECT_THAT(Reading({segmentation("BINARY", {dot(0, 0, 0)})}).error, HasSubstr("which segment"));
  EXPECT_THAT(Reading({segmentation("BINARY", {dot(1, 0, 0), dot(1, 0, 1)})}).error,
              HasSubstr("time series"));
  EXPECT_THAT(Reading({segmentation("HEIGHTMAP", shuffled)}).error, HasSubstr("HEIGHTMAP"));
}

TEST(DicomSegments, InTheFolderOfItsScanASegmentationIsListedAndReadByName) {
  const reading_checks::Scratch_folder folder;
  for (int k = 0; k < 2; ++k)
    folder.add("ct" + std::to_string(k),
               dicom_files::file_of(dicom_files::slice(2 * k, 3, std::vector<int>(9, 7))));
  folder.add("seg", dicom_files::file_of(segmentation("BINARY", shuffled)));
  EXPECT_THAT(reading_checks::file_error_of([&] { BC::IO::read_DICOM(folder / ""); }),
              AllOf(HasSubstr("2 series"), HasSubstr("a segmentation"), HasSubstr(folder / "seg")));
  // A second segmentation of the same series is an object of its own.
  folder.add("other", dicom_files::file_of(with(segmentation("BINARY", {dot(1, 4, 0), dot(1, 6, 0)}),
                                                {{0x00080018, {"UI", "1.2.7.2"}}})));
  EXPECT_EQ(labels_of(BC::IO::read_DICOM(folder / "seg")), labels_of_shuffled);
  EXPECT_EQ(BC::IO::read_DICOM(folder / "ct0").values, std::vector<float>(18, 7));
}

} // namespace dicom_segments_test
