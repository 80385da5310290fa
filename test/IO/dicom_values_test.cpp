// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "dicom_checks.h"

#include <CGAL/Blended_charts/internal/image/default_iso_value.h>

namespace dicom_values_test {

using dicom_checks::Reading, dicom_checks::has_note, dicom_checks::is_twice, dicom_checks::two_slices;
using dicom_files::Attributes, dicom_files::ds, dicom_files::pixel_data, dicom_files::sequence,
    dicom_files::slice, dicom_files::us, dicom_files::with, dicom_files::words;
using model_files::binary;
using testing::AllOf, testing::ElementsAre, testing::HasSubstr, testing::Not;
namespace BC = CGAL::Blended_charts;

constexpr std::uint32_t padding_value = 0x00280120, padding_limit = 0x00280121, representation = 0x00280103;
constexpr int side = 16;

/// Slices of 16 x 16 whose pixel at (x, y, z) from the centre stores `value(x, y, z)`.
template <class Function>
std::vector<Attributes> scan(const Attributes& changes, const Function& value) {
  std::vector<Attributes> files;
  for (int k = 0; k < 10; ++k) {
    std::vector<int> pixels;
    for (int j = 0; j < side; ++j)
      for (int i = 0; i < side; ++i)
        pixels.push_back(value(i - 7.5, j - 7.5, k - 4.5));
    files.push_back(with(slice(k, side, pixels), changes));
  }
  return files;
}

bool is_in_ball(double x, double y, double z) {
  return x * x + y * y + z * z < 16;
}

TEST(DicomValues, PaddingIsBackgroundSoTheAutomaticLevelPartsTheObjectFromAllElse) {
  struct Case {
    int padding, other_padding, air, ball;
    Attributes changes;
  };
  const Attributes::value_type is_unsigned{representation, us(0)},
      inverted{0x00280004, {"CS", "MONOCHROME1"}};
  const std::vector<Case> cases{
      {-1500, -1500, -1000, -700, {{padding_value, words({-1500}, "SS")}}},
      {32767, 32767, -1000, 0, {{padding_value, words({32767}, "SS")}}},
      {-2000, -1900, -1000, -700, {{padding_value, us(-2000)}, {padding_limit, us(-1900)}}},
      {0,
       0,
       1000,
       1200,
       {{padding_value, us(0)}, is_unsigned, {0x00281052, ds({-2000})}, {0x00281053, ds({2})}}},
      {65535,
       60000,
       3000,
       1000,
       {{padding_value, us(65535)}, {padding_limit, us(60000)}, is_unsigned, inverted}},
      {0, 0, 3000, 2800, {{padding_value, us(0)}, is_unsigned}},
      {-2000, -2000, -900, -700, {{padding_value, us(-2000)}, {0x00280101, us(12)}, {0x00280102, us(11)}}}};
  for (const std::string& syntax :
       {dicom_files::explicit_syntax, dicom_files::implicit_syntax, dicom_files::big_syntax})
    for (const Case& c : cases) {
      const Reading read(scan(c.changes,
                              [&](double x, double y, double z) {
                                const int noise = int(7 * x + 3 * y + 11 * z + 200) % 9;
                                return std::hypot(x, y) > 7 ? (x > 0 ? c.padding : c.other_padding)
                                                            : (is_in_ball(x, y, z) ? c.ball : c.air) + noise;
                              }),
                         syntax);
      ASSERT_EQ(read.error, "no error");
      EXPECT_THAT(read.report.notes,
                  has_note("padding of 1000 voxels")); // A disc of radius 7 has 156 pixels.
      const std::vector<float>& values = read.image.values;
      const auto [lowest, highest] = std::minmax_element(values.begin(), values.end());
      BC::internal::Volume volume;
      volume.size = read.image.size;
      volume.values = values;
      const double level = BC::internal::default_iso_value(volume, *lowest, *highest);
      for (int i = 0; i < int(values.size()); ++i) {
        const int row = i / side % side, plane = i / side / side;
        ASSERT_EQ((values[i] > level) == (c.ball > c.air), is_in_ball(i % side - 7.5, row - 7.5, plane - 4.5))
            << c.padding;
      }
    }
}

TEST(DicomValues, AnObjectThatTheFieldOfViewCutsDoesNotFlowIntoThePadding) {
  const Reading read(scan({{padding_value, us(3000)}}, [](double x, double y, double) {
    return std::hypot(x, y) > 7 ? 3000 : x > -4 ? 0 : -1000;
  }));
  EXPECT_EQ(read.image.values.at(side - 1), -1000);
}

TEST(DicomValues, AnObjectThatIsCutOutByPaddingKeepsItsOutline) {
  using Function = int (*)(double, double, double);
  for (const Function inside : std::vector<Function>{
           [](double, double, double) { return 1; },
           [](double x, double, double) { return int(900 + 10 * x); },
           [](double x, double y, double z) { return is_in_ball(2 * x, 2 * y, 2 * z) ? 2 : 1; }}) {
    const auto value = [&](double x, double y, double z) {
      return is_in_ball(x, y, z) ? inside(x, y, z) : 0;
    };
    EXPECT_EQ(Reading(scan({{padding_value, us(0)}}, value)).image.values,
              Reading(scan({}, value)).image.values);
  }
}

TEST(DicomValues, TheStoredBitsEndAtTheHighBit) {
  const Reading read(two_slices({0x0013, 0xfff5, 0x7ff0, 0x800f}, {{0x00280101, us(12)}}));
  EXPECT_THAT(read.image.values, is_twice({1, -1, 2047, -2048}));
}

TEST(DicomValues, AModalityTableMapsTheValuesAndClampsThoseBeyondIt) {
  const auto reading = [](int bits, const dicom_files::Attribute& data) {
    const Attributes table{{0x00283002, words({3, -1, bits}, "SS")}, {0x00283006, data}};
    return Reading(two_slices({-5, 0, 1, 9}, {{0x00283000, sequence({table})}}));
  };
  EXPECT_THAT(reading(16, words({10, 50000, 30})).image.values, is_twice({10, 50000, 30, 30}));
  EXPECT_THAT(reading(8, {"OW", {10, 20, 30}}).image.values, is_twice({10, 20, 30, 30}));
  EXPECT_THAT(reading(16, words({10, 20})).error, HasSubstr("Modality LUT"));
}

TEST(DicomValues, FloatPixelsAreRead) {
  const auto reading = [](std::uint32_t tag, const dicom_files::Attribute& data) {
    return Reading(two_slices({}, {{pixel_data, {}}, {tag, data}})).image.values;
  };
  EXPECT_THAT(reading(0x7fe00008, {"OF", binary<float>({0.5, -1.0, 2.0, 3.0})}), is_twice({0.5, -1, 2, 3}));
  EXPECT_THAT(reading(0x7fe00009, {"OD", binary<double>({0.5, -1.0, 2.0, 3.0})}), is_twice({0.5, -1, 2, 3}));
}

/// Three frames of 2 x 2 with one position, at the height 10. The pixels store 0 to 11.
Attributes three_frames(const std::string& modality, const Attributes& changes) {
  return with(
      with(slice(10, 2, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}),
           {{0x00080060, {"CS", modality}}, {0x0020000e, {"UI", "1.2.9"}}, {0x00280008, {"IS", "3"}}}),
      changes);
}

TEST(DicomValues, ADoseIsPlacedByItsOffsetsAndScaled) {
  for (const double first : {0, 10}) {
    const Attributes dose =
        three_frames("RTDOSE", {{0x3004000c, ds({first, first - 2, first - 4})}, {0x3004000e, ds({0.5})}});
    const Reading read({dose});
    EXPECT_THAT(read.image.origin, ElementsAre(0, 0, 6));
    EXPECT_THAT(read.image.axes[2], ElementsAre(0, 0, 2));
    EXPECT_THAT(read.image.values, ElementsAre(4, 4.5, 5, 5.5, 2, 2.5, 3, 3.5, 0, 0.5, 1, 1.5));

    const Reading with_scan({dose, slice(0, 2, {1, 2, 3, 4}), slice(1, 2, {1, 2, 3, 4})});
    EXPECT_THAT(with_scan.image.values, is_twice({1, 2, 3, 4}));
    EXPECT_THAT(with_scan.report.notes, has_note("RTDOSE"));
  }
}

TEST(DicomValues, ANuclearVolumeIsPlacedByItsDetectorAndItsSignedSpacing) {
  const Attributes detector{{0x00200032, ds({1, 2, 3})}, {0x00200037, ds({1, 0, 0, 0, 1, 0})}};
  const Reading read({three_frames("NM", {{0x00080008, {"CS", R"(ORIGINAL\PRIMARY\RECON TOMO)"}},
                                          {0x00180088, ds({-4})},
                                          {0x00200032, {}},
                                          {0x00200037, {}},
                                          {0x00540022, sequence({detector})}})});
  EXPECT_THAT(read.image.origin, ElementsAre(1, 2, -5));
  EXPECT_THAT(read.image.axes[2], ElementsAre(0, 0, 4));
  EXPECT_EQ(read.image.values.at(0), 8);
}

TEST(DicomValues, WhatHoldsNoVolumeOfGreyValuesIsRefusedByName) {
  const auto refusal = [](const Attributes& changes) {
    return Reading(two_slices({1, 2, 3, 4}, changes)).error;
  };
  EXPECT_THAT(refusal({{0x00080060, {"CS", "RTSTRUCT"}}, {pixel_data, {}}}),
              AllOf(HasSubstr("RT structure set"), Not(HasSubstr("Doe"))));
  EXPECT_THAT(refusal({{0x00080060, {"CS", "SR"}}, {pixel_data, {}}}), HasSubstr("no pixels (\"SR\")"));
  EXPECT_THAT(refusal({{0x00080008, {"CS", R"(ORIGINAL\PRIMARY\M\MOSAIC)"}}}), HasSubstr("mosaic"));
  EXPECT_THAT(refusal({{0x00280030, {}}}), HasSubstr("no pixel spacing"));
  EXPECT_THAT(refusal({{0x00280002, us(3)}, {0x00280004, {"CS", "RGB"}}}), HasSubstr("colours (\"RGB\")"));
  EXPECT_THAT(refusal({{0x00280004, {"CS", "PALETTE COLOR"}}}), HasSubstr("PALETTE COLOR"));
  EXPECT_THAT(refusal({{0x00280100, us(12)}}), HasSubstr("12 bits"));
  EXPECT_THAT(Reading({three_frames("MR", {})}).error, HasSubstr("time series"));
  EXPECT_THAT(Reading({three_frames("NM", {})}).error, HasSubstr("nuclear medicine"));
}

TEST(DicomValues, WhatIsAssumedIsNoted) {
  const Reading read(two_slices({1, 2, 3, 4}, {{0x00102210, {"CS", "QUADRUPED"}},
                                               {0x00200037, ds({2, 0, 0, 0, 1, 0})},
                                               {0x00280004, {"CS", "MONOCHROME1"}}}));
  EXPECT_THAT(read.report.notes,
              ElementsAre(HasSubstr("quadruped"), HasSubstr("unit length"), HasSubstr("MONOCHROME1")));
  EXPECT_THAT(read.image.axes[0], ElementsAre(1, 0, 0));
  EXPECT_THAT(read.image.values, is_twice({1, 2, 3, 4}));
}

TEST(DicomValues, AnUndeclaredFrameIsLeftOutWithANote) {
  const Reading read(two_slices({1, 2, 3, 4, 5, 6, 7, 8}));
  EXPECT_THAT(read.image.values, is_twice({1, 2, 3, 4}));
  EXPECT_THAT(read.report.notes, ElementsAre(HasSubstr("left out")));
}

TEST(DicomValues, TheReportHasTheUnitAndEveryDicomFileThatWasFound) {
  const reading_checks::Scratch_folder folder;
  const std::vector<Attributes> files = two_slices({1, 2, 3, 4});
  const std::vector<std::string> paths{folder.add("DICOMDIR", dicom_files::file_of({})),
                                       folder.add("a", dicom_files::file_of(files[0])),
                                       folder.add("b", dicom_files::file_of(files[1])),
                                       folder.add("c", dicom_files::file_of({{0x00080060, {"CS", "SR"}}}))};
  folder.add("README", "no slice");
  for (const std::string& path : {folder / "", folder / "a"}) {
    BC::IO::Read_report report;
    BC::IO::read_DICOM(path, &report);
    EXPECT_EQ(report.unit, BC::Length_unit::millimeter);
    EXPECT_EQ(report.other_files, paths);
  }
}

} // namespace dicom_values_test
