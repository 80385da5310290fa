// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "reading_checks.h"
#include "scanner_files.h"

#include <CGAL/Blended_charts/IO/read_DICOM.h>

namespace dicom_test {

using model_files::Vec3, model_files::binary, model_files::replaced;
using reading_checks::Scratch_folder, reading_checks::file_error_of;
using scanner_files::dicom_element, scanner_files::dicom_slice;
using testing::AllOf;
using testing::HasSubstr;
namespace IO = CGAL::Blended_charts::IO;

/// Four slices, whose names are not in their order.
void add_series(const Scratch_folder& folder, int series = 1, bool is_compressed = false) {
  for (int k = 0; k < 4; ++k)
    folder.add("IM" + std::to_string(series) + "cadb"[k], dicom_slice(k, series, is_compressed));
}

std::string refusal_of(const Scratch_folder& folder) {
  return file_error_of([&] { IO::read_DICOM(folder / ""); });
}

TEST(Dicom, SlicesAreOrderedByPositionRescaledAndTilted) {
  for (const bool is_compressed : {false, true}) {
    const Scratch_folder folder;
    add_series(folder, 1, is_compressed);
    folder.add("README", "no slice");
    folder.add("copy", dicom_slice(2, 1, is_compressed));
    folder.add("scout", dicom_slice(0, 9));
    IO::Read_report report;
    const auto image = IO::read_DICOM(folder / "", &report);
    ASSERT_THAT(image.size, testing::ElementsAre(4, 2, 4));
    for (int k = 0; k < 4; ++k)
      for (int i = 0; i < 8; ++i)
        EXPECT_EQ(image.values[8 * k + i], (k + 1) * (i - k) - 1000);
    const auto frame = CGAL::Blended_charts::internal::Image_frame::of(image);
    EXPECT_LT(norm(frame.to_space({2, 1, 3}) - Vec3{1 + 0.5, 2 + 4, 3 - 3 + 6}), 1e-12);
    EXPECT_EQ(report.frame, "LPS");
    EXPECT_THAT(report.notes, testing::ElementsAre(HasSubstr("1 DICOM file"), HasSubstr("36.9 degrees")));
  }
}

TEST(Dicom, SeveralSeriesAreListedWithoutThePatientAndAFileChoosesOne) {
  const Scratch_folder folder;
  add_series(folder, 1);
  add_series(folder, 2);
  folder.add("IM2e", dicom_slice(4, 2));
  EXPECT_THAT(refusal_of(folder), AllOf(HasSubstr("2 series"), HasSubstr("4 slices"), HasSubstr("5 slices"),
                                        HasSubstr("IM2a"), testing::Not(HasSubstr("Doe"))));
  EXPECT_TRUE(IO::is_DICOM(folder / "IM2a"));
  EXPECT_EQ(IO::read_DICOM(folder / "IM2a").size[2], 5U);
}

TEST(Dicom, AMissingOrRepeatedSliceIsNamed) {
  const Scratch_folder folder;
  EXPECT_THAT(refusal_of(folder), HasSubstr("holds no series"));
  add_series(folder);
  folder.add("more", dicom_slice(5));
  EXPECT_THAT(refusal_of(folder), HasSubstr("a slice is missing: those at (1, 2, 9) and (1, 2, 13)"));
  folder.add("more", replaced(dicom_slice(3), "1.2.3.1.3", "1.2.3.1.7"));
  EXPECT_THAT(refusal_of(folder), HasSubstr("one position"));
}

TEST(Dicom, NoTruncatedSliceIsTaken) {
  for (const bool is_compressed : {false, true}) {
    const Scratch_folder folder;
    add_series(folder, 1, is_compressed);
    const std::string whole = dicom_slice(1, 1, is_compressed);
    for (std::size_t size = 130; size < whole.size(); size += 3) {
      folder.add("IM1a", whole.substr(0, size));
      EXPECT_THAT(refusal_of(folder), testing::AnyOf(HasSubstr("cut short"), HasSubstr("is missing")))
          << size;
    }
  }
}

TEST(Dicom, TheDeclaredSizeIsChecked) {
  const auto refusal_with = [](int side) {
    const Scratch_folder folder;
    for (int k = 0; k < 2; ++k)
      folder.add(std::to_string(k),
                 replaced(replaced(dicom_slice(k), dicom_element(0x28, 0x10, "US", {2, 0}),
                                   dicom_element(0x28, 0x10, "US", binary<std::uint16_t>({side}))),
                          dicom_element(0x28, 0x11, "US", {4, 0}),
                          dicom_element(0x28, 0x11, "US", binary<std::uint16_t>({side}))));
    return refusal_of(folder);
  };
  EXPECT_THAT(refusal_with(60000), HasSubstr("limit"));
  EXPECT_THAT(refusal_with(100), HasSubstr("do not have the size"));
}

} // namespace dicom_test
