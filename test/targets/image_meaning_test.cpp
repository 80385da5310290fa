// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"
#include "image_files.h"
#include "support/Scratch_folder.h"

#include <CGAL/Blended_charts/IO/read_image.h>

namespace image_meaning_test {

namespace BC = CGAL::Blended_charts;
using BC::Length_unit, BC::internal::message;
using image_files::Nifti, image_files::put;
using testing::AllOf, testing::ElementsAre, testing::HasSubstr, testing::IsEmpty;

struct Read {
  BC::IO::Read_report report;
  BC::Voxel_image image;

  explicit Read(const std::string& bytes) {
    const support::Scratch_folder folder;
    folder.add("a.nii", bytes);
    image = BC::IO::read_image(folder / "a.nii", &report);
  }
};

Read nifti_with(const Nifti& nifti) {
  return Read(nifti.header() + std::string(24, '\7'));
}

Read nrrd_with(const std::string& fields) {
  return Read("NRRD0004\ntype: uchar\ndimension: 3\nsizes: 2 3 4\nencoding: raw\n" + fields + "\n\n" +
              std::string(24, '\7'));
}

TEST(ImageMeaning, NiftiNamesItsUnitBesideThatOfTime) {
  constexpr int seconds = 8;
  const std::array<std::optional<Length_unit>, 4> units{std::nullopt, Length_unit::meter,
                                                        Length_unit::millimeter, Length_unit::micrometer};
  for (int form = 0; form < 16; ++form) {
    Nifti nifti{1 + form / 8, form / 4 % 2 == 1};
    nifti.xyzt_units = seconds + form % 4;
    EXPECT_EQ(nifti_with(nifti).report.unit, units.at(form % 4)) << form;
  }
}

TEST(ImageMeaning, NiftiFormsThatDisagreeAreBothNamed) {
  Nifti nifti;
  EXPECT_THAT(nifti_with(nifti).report.notes, ElementsAre(HasSubstr("no orientation")));
  nifti.qform = {0, 0, 1, 5, 6, 7}; // a half turn about z
  nifti.sform = {-1, 0, 0, 5, 0, -1, 0, 6, 0, 0, 1, 7};
  EXPECT_THAT(nifti_with(nifti).report.notes, IsEmpty());
  nifti.sform[3] = 35;
  EXPECT_THAT(nifti_with(nifti).report.notes,
              ElementsAre(AllOf(HasSubstr("sform and qform"), HasSubstr("30 apart"))));
  nifti.sform = {1, 0, 0, 5, 0, -1, 0, 6, 0, 0, 1, 7};
  EXPECT_THAT(nifti_with(nifti).report.notes, ElementsAre(HasSubstr("mirror images")));
}

TEST(ImageMeaning, NrrdNamesItsUnitInEitherField) {
  EXPECT_EQ(nrrd_with(R"(space units: "Microns" "um" "µm")").report.unit, Length_unit::micrometer);
  EXPECT_EQ(nrrd_with(R"(units: "cm" "cm" "cm")").report.unit, Length_unit::centimeter);
  EXPECT_EQ(nrrd_with("space: RAS").report.unit, std::nullopt);
  const Read unknown = nrrd_with("spacings: 1 1 1\n"
                                 R"(units: "pixel" "pixel" "pixel")");
  EXPECT_EQ(unknown.report.unit, std::nullopt);
  EXPECT_THAT(unknown.report.notes, ElementsAre(HasSubstr("\"pixel\" is not known")));
}

TEST(ImageMeaning, NrrdAxesInDifferentUnitsKeepTheirProportions) {
  const Read mixed = nrrd_with("spacings: 4 4 0.05\n"
                               R"(units: "nm" "nm" "um")");
  EXPECT_EQ(mixed.report.unit, Length_unit::nanometer);
  EXPECT_NEAR(mixed.image.axes[2][2], 50, 1e-9);
  EXPECT_THAT(mixed.report.notes, ElementsAre(HasSubstr("converted")));
}

TEST(ImageMeaning, NrrdIsSpacedByTheEndsOfItsAxes) {
  const BC::Voxel_image image =
      nrrd_with("axis mins: 0 0 0\naxis maxs: 1 1 1\ncenters: cell node cell").image;
  EXPECT_THAT((std::array{image.axes[0][0], image.axes[1][1], image.axes[2][2]}),
              ElementsAre(0.5, 0.5, 0.25));
  EXPECT_THAT(image.origin, ElementsAre(0.25, 0, 0.125));
}

TEST(ImageMeaning, NrrdKeysMayHoldColonsAndNeverPassForFields) {
  const Read read = nrrd_with(
      "dc:title:=a\ndc:creator:=b: c\nspacings:=9 9 9\nspacings:old:=8\nspacings: 1 2 3\ncontent: f:=g");
  EXPECT_EQ(read.image.axes[2][2], 3);
}

TEST(ImageMeaning, NrrdMayListThousandsOfSegments) {
  std::string fields = "spacings: 1 1 1";
  for (int i = 0; i < 2000; ++i)
    fields += message("\nSegment", i, "_Name:=n", i, "\nSegment", i, "_LabelValue:=", i + 1, "\nSegment", i,
                      "_Tags:=", std::string(300, 't'));
  EXPECT_THAT(nrrd_with(fields).report.notes, ElementsAre(HasSubstr("2 \"n1\"")));
}

TEST(ImageMeaning, NrrdColoursAreNoAxisOfSpace) {
  EXPECT_THAT([] { nrrd_with("kinds: 2-vector domain domain"); },
              target_checks::refuses_with<BC::File_error>("\"kinds\""));
}

TEST(ImageMeaning, LargeLabelsAreExactInEveryEncoding) {
  constexpr std::int64_t largest = std::int64_t(1) << 53U;
  const std::vector<std::int64_t> labels{0, 7, 312782550, 312782551, -largest + 1, largest - 1, largest, 1};
  const std::vector<double> expected(labels.begin(), labels.end());
  Nifti nifti{2, true};
  nifti.dim = {3, 2, 2, 2};
  nifti.datatype = 1024;
  std::string binary = nifti.header(),
              text = "NRRD0004\ntype: int64\ndimension: 3\nsizes: 2 2 2\nencoding: text\n\n";
  for (const std::int64_t label : labels) {
    put(binary, binary.size(), label, true);
    text += message(label, ' ');
  }
  EXPECT_EQ(Read(binary).image.exact_values, expected);
  EXPECT_EQ(Read(text).image.exact_values, expected);
  put(binary, binary.size() - 8, largest + 1, true);
  EXPECT_GT(Read(binary).image.exact_values.back(), double(largest));
}

TEST(ImageMeaning, LayersOfLargeLabelsMergeExactly) {
  const Read read("NRRD0004\ntype: uint\ndimension: 4\nsizes: 2 2 2 2\nencoding: text\nSegment0_Name:=a\n"
                  "Segment0_LabelValue:=312782550\nSegment1_Name:=b\nSegment1_LabelValue:=312782551\n\n"
                  "312782550 0 0 312782551 0 0 0 0 0 0 0 0 0 0 0 0");
  EXPECT_THAT(read.image.exact_values, ElementsAre(312782550, 312782551, 0, 0, 0, 0, 0, 0));
  EXPECT_THAT(read.report.notes, testing::Contains(HasSubstr("312782551 \"b\"")));
}

TEST(ImageMeaning, OtherImagesPayNoMemoryForExactValuesAndBindAsFourMembers) {
  Read read = nrrd_with("spacings: 1 1 1");
  EXPECT_THAT(read.image.exact_values, IsEmpty());
  auto& [size, values, origin, axes] = read.image;
  EXPECT_EQ(&values, &read.image.values);
  EXPECT_EQ(&axes, &read.image.axes);
}

} // namespace image_meaning_test
