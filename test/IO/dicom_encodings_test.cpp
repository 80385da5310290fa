// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "dicom_checks.h"

#include <gdcmJPEG2000Codec.h>
#include <gdcmJPEGLSCodec.h>

namespace dicom_encodings_test {

using dicom_checks::Reading, dicom_checks::is_twice, dicom_checks::two_slices;
using dicom_files::Attributes, dicom_files::encapsulated, dicom_files::file_of, dicom_files::implicit_syntax,
    dicom_files::jpeg_syntax, dicom_files::lossless_jpeg, dicom_files::pixel_data, dicom_files::us,
    dicom_files::with;
using model_files::replaced;
using testing::HasSubstr;
namespace IO = CGAL::Blended_charts::IO;

const std::vector<int> pixels{0, 100, 2000, 7};
const std::vector<float> values{0, 100, 2000, 7};

/// The 2 x 2 `pixels` with `changes` made, coded as `fragments`.
Reading reading(const std::vector<std::string>& fragments, const std::string& syntax,
                const Attributes& changes = {}) {
  return Reading(two_slices({}, with(changes, {{pixel_data, encapsulated(fragments)}})), syntax);
}

/// A square of words, as GDCM's `Codec` codes it without loss.
template <class Codec>
std::string coded_by(const std::vector<int>& square, unsigned side) {
  Codec codec;
  const std::array<unsigned, 3> size{side, side, 1};
  codec.SetNumberOfDimensions(2);
  codec.SetDimensions(size.data());
  codec.SetPhotometricInterpretation(gdcm::PhotometricInterpretation::MONOCHROME2);
  codec.SetPixelFormat(gdcm::PixelFormat::UINT16);
  const std::string bytes = dicom_files::words(square).value;
  gdcm::DataElement plain, coded;
  plain.SetByteValue(bytes.data(), std::uint32_t(bytes.size()));
  EXPECT_TRUE(codec.Code(plain, coded));
  const gdcm::ByteValue& fragment = *coded.GetSequenceOfFragments()->GetFragment(0).GetByteValue();
  return {fragment.GetPointer(), fragment.GetLength()};
}

/// A deflate stream of one stored block.
std::string deflated(const std::string& bytes) {
  return '\1' + model_files::binary<std::uint16_t>({bytes.size(), ~bytes.size()}) + bytes;
}

TEST(DicomEncodings, EveryTransferSyntaxGivesTheSameValues) {
  for (const std::string& syntax : {implicit_syntax, dicom_files::explicit_syntax, dicom_files::big_syntax})
    EXPECT_THAT(Reading(two_slices(pixels), syntax).image.values, is_twice(values));
  const std::string plain = dicom_files::words(pixels).value, jpeg = lossless_jpeg(pixels, 2, 12);
  const std::string runs = dicom_files::run_length({{0, 0, 7, 0}, {0, 100, '\xd0', 7}});
  EXPECT_THAT(reading({runs}, dicom_files::rle_syntax).image.values, is_twice(values));
  EXPECT_THAT(reading({plain}, implicit_syntax + ".1.98").image.values, is_twice(values));
  EXPECT_THAT(reading({deflated(plain)}, implicit_syntax + ".8.1").image.values, is_twice(values));
  EXPECT_THAT(reading({jpeg.substr(0, 10), jpeg.substr(10)}, jpeg_syntax).image.values, is_twice(values));

  const reading_checks::Scratch_folder folder;
  for (const Attributes& slice : two_slices(pixels))
    folder.add(slice.at(0x00080018).value,
               file_of({}, implicit_syntax + ".1.99") +
                   deflated(dicom_files::encoded(slice, dicom_files::explicit_syntax)));
  EXPECT_THAT(IO::read_DICOM(folder / "").values, is_twice(values));
}

TEST(DicomEncodings, JpegLsAndJpeg2000AreDecodedIfTheirSizeIsTheDeclaredOne) {
  constexpr int side = 64;
  std::vector<int> ramp(side * side);
  for (int i = 0; i < side * side; ++i)
    ramp[i] = 3 * i;
  const Attributes size{{0x00280010, us(side)}, {0x00280011, us(side)}};
  for (const auto& [suffix, stream] : {std::pair(".4.80", coded_by<gdcm::JPEGLSCodec>(ramp, side)),
                                       std::pair(".4.90", coded_by<gdcm::JPEG2000Codec>(ramp, side))}) {
    EXPECT_THAT(reading({stream}, implicit_syntax + suffix, size).image.values,
                is_twice({ramp.begin(), ramp.end()}));
    EXPECT_THAT(reading({stream}, implicit_syntax + suffix).error, HasSubstr("do not have the size"));
  }
}

TEST(DicomEncodings, JpegOfAnyPrecisionIsReadWhateverTheFileDeclares) {
  for (int precision = 2; precision <= 16; ++precision)
    for (const int allocated : {8, 16, 32})
      EXPECT_THAT(reading({lossless_jpeg({1, 2, 3, 1}, 2, precision)}, jpeg_syntax,
                          {{0x00280100, us(allocated)}, {0x00280103, us(0)}})
                      .image.values,
                  is_twice({1, 2, 3, 1}));
}

TEST(DicomEncodings, JpegHeadersThatGdcmCannotSurviveAreMendedOrRefused) {
  const std::string jpeg = lossless_jpeg(pixels, 2, 12), start = "\xff\xd8", end = "\xff\xd9";
  const auto changed = [&](const std::string& from, const std::string& to) {
    return reading({replaced(jpeg, from, to)}, jpeg_syntax);
  };
  const std::string unknown_jfif("\xff\xe0\0\x10JFIF\0\7\0\0\0\1\0\1\0\0", 18);
  EXPECT_THAT(changed(start, start + unknown_jfif).image.values, is_twice(values));
  EXPECT_THAT(changed("\xff\xc4", "stray\xff\xc4").error, HasSubstr("damaged"));
  EXPECT_THAT(changed("\x0b\x0c", "\x0b\x11").error, HasSubstr("damaged"));  // 17 bits
  EXPECT_THAT(changed(end, "\xff\xfe\x7f\x7f").error, HasSubstr("damaged")); // A comment past the end
  EXPECT_THAT(changed("\2\1\1\x11", "\2\3\1\x11").error, HasSubstr("3 components"));
  EXPECT_THAT(changed("\xff\xc3", "\xff\xcb").error, HasSubstr("arithmetic"));
}

TEST(DicomEncodings, AnUnsupportedCompressionIsNamed) {
  EXPECT_THAT(reading({"data"}, implicit_syntax + ".4.102").error, HasSubstr("video"));
  EXPECT_THAT(reading({"data"}, implicit_syntax + ".4.110").error, HasSubstr("JPEG XL"));
  EXPECT_THAT(reading({"data"}, implicit_syntax + ".4.201").error, HasSubstr("High-Throughput"));
  EXPECT_THAT(reading({"data"}, "1.2.3.4").error, HasSubstr("1.2.3.4"));
}

TEST(DicomEncodings, AFileWithAnyByteChangedIsReadWholeOrRefusedInOneLine) {
  const std::vector<Attributes> slices =
      two_slices({}, {{pixel_data, encapsulated({dicom_files::run_length({"aaaa", "abcd"})})}});
  const reading_checks::Scratch_folder folder;
  folder.add("a", file_of(slices[0], dicom_files::rle_syntax));
  const std::string whole = file_of(slices[1], dicom_files::rle_syntax);
  for (std::size_t i = 132; i < whole.size(); ++i)
    for (const char byte : {'\0', '\1', '\xff'}) {
      folder.add("b", std::string(whole).replace(i, 1, 1, byte));
      const std::string error =
          reading_checks::file_error_of([&] { EXPECT_EQ(IO::read_DICOM(folder / "").values.size(), 8U); });
      EXPECT_EQ(error.find('\n'), std::string::npos);
    }
}

} // namespace dicom_encodings_test
