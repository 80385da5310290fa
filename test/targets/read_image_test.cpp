// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "checks.h"
#include "image_files.h"

#include <CGAL/Blended_charts/IO/read_image.h>
#include <CGAL/Blended_charts/internal/base/Random.h>

#include <cstdio>
#include <fstream>

namespace read_image_test {

namespace BC = CGAL::Blended_charts;
using BC::internal::Image_frame, BC::internal::Random, BC::internal::message, BC::internal::norm;
using image_files::Nifti, image_files::gzipped, image_files::inr_header, image_files::put;
using target_checks::refuses_with;

/// A file that lasts as long as the object.
struct Scratch_file {
  std::string path;
  Scratch_file(const std::string& extension, const std::string& bytes)
      : path(std::string(testing::UnitTest::GetInstance()->current_test_info()->name()) + extension) {
    std::ofstream(path, std::ios::binary) << bytes;
  }
  ~Scratch_file() { std::remove(path.c_str()); }
};

BC::Voxel_image read(const std::string& bytes) {
  return BC::IO::read_image(Scratch_file(".nii", bytes).path);
}

std::string some_voxels() {
  return std::string(24, '\7');
}

/// For 2 x 3 x 4 voxels.
std::string nrrd_header(const std::string& fields, const std::string& type = "unsigned char") {
  return "NRRD0004\ntype: " + type + "\ndimension: 3\nsizes: 2 3 4\n" + fields + "\n\n";
}

void expect_frame(const BC::Voxel_image& image, const Image_frame& expected) {
  const Image_frame frame = Image_frame::of(image);
  EXPECT_LT(norm(frame.origin - expected.origin), 1e-6);
  for (int a = 0; a < 3; ++a)
    EXPECT_LT(norm(frame.axes[a] - expected.axes[a]), 1e-6) << "axis " << a << " is " << frame.axes[a];
}

template <class Number>
void expect_round_trips(int datatype, const std::string& inr_type) {
  Random random(datatype);
  for (unsigned form = 0; form < 12; ++form) {
    SCOPED_TRACE(message("type ", datatype, ", form ", form));
    const bool is_big_endian = form % 2 == 1, is_packed = form / 2 % 2 == 1;
    const std::array<std::size_t, 3> size{2 + random.next() % 9, 2 + random.next() % 9,
                                          2 + random.next() % 9};
    Nifti nifti{int(form / 4), is_big_endian};
    nifti.dim = {4, double(size[0]), double(size[1]), double(size[2]), 1};
    nifti.datatype = datatype;
    std::string bytes = form >= 4
                            ? nifti.header()
                            : inr_header(message("XDIM=", size[0], "\nYDIM=", size[1], "\nZDIM=", size[2],
                                                 "\nTYPE=", inr_type, "\nPIXSIZE=", 8 * sizeof(Number),
                                                 " bits\nCPU=", is_big_endian ? "sun" : "decm"));
    std::vector<float> values;
    while (values.size() < size[0] * size[1] * size[2]) {
      const auto number = Number(0.99 * random.uniform(std::is_signed_v<Number> ? -1 : 0, 1) *
                                 std::min(1e30, double(std::numeric_limits<Number>::max())));
      put(bytes, bytes.size(), number, is_big_endian);
      values.push_back(float(double(number)));
    }
    const BC::Voxel_image image = read(is_packed ? gzipped(bytes) : bytes);
    EXPECT_EQ(image.size, size);
    EXPECT_EQ(image.values, values);
  }
}

TEST(ReadImage, EveryTypeComesBackInEveryFormatAndByteOrder) {
  expect_round_trips<std::uint8_t>(2, "unsigned fixed");
  expect_round_trips<std::uint16_t>(512, "unsigned fixed");
  expect_round_trips<std::uint32_t>(768, "unsigned fixed");
  expect_round_trips<std::uint64_t>(1280, "unsigned fixed");
  expect_round_trips<std::int8_t>(256, "signed fixed");
  expect_round_trips<std::int16_t>(4, "signed fixed");
  expect_round_trips<std::int32_t>(8, "signed fixed");
  expect_round_trips<std::int64_t>(1024, "signed fixed");
  expect_round_trips<float>(16, "float");
  expect_round_trips<double>(64, "float");
}

TEST(ReadImage, NiftiIsPlacedByItsMatrixOrElseItsQuaternionOrElseItsSpacing) {
  for (const int version : {1, 2}) {
    Nifti nifti{version};
    nifti.pixdim = {-1, 2, 3, 4};
    expect_frame(read(nifti.header() + some_voxels()), {{}, {{{2, 0, 0}, {0, 3, 0}, {0, 0, 4}}}});
    nifti.qform = {0, 0, std::sqrt(0.5), 10, 20, 30}; // a quarter turn about z
    expect_frame(read(nifti.header() + some_voxels()), {{10, 20, 30}, {{{0, 2, 0}, {-3, 0, 0}, {0, 0, -4}}}});
    nifti.qform = {std::sqrt(0.5), std::sqrt(0.5), 0, 0, 0, 0}; // a half turn, which swaps x and y
    expect_frame(read(nifti.header() + some_voxels()), {{}, {{{0, 2, 0}, {3, 0, 0}, {0, 0, 4}}}});
    nifti.sform = {1, 2, 3, 4, 0, 6, 7, 8, 0, 0, -11, 12};
    expect_frame(read(nifti.header() + some_voxels()), {{4, 8, 12}, {{{1, 0, 0}, {2, 6, 0}, {3, 7, -11}}}});
  }
}

TEST(ReadImage, NiftiValuesAreScaled) {
  Nifti nifti;
  nifti.scaling = {2, -1024};
  EXPECT_EQ(read(nifti.header() + some_voxels()).values[5], -1010);
  nifti.scaling = {std::nan(""), std::nan("")};
  EXPECT_EQ(read(nifti.header() + some_voxels()).values[5], 7);
}

TEST(ReadImage, InrIsPlacedByItsSpacingTranslationAndRotation) {
  expect_frame(
      read(inr_header("VX=0,5\r\nVY = 2\nVZ=3e0\nTX=-4\nTZ=6\nRZ=1.5707963268\n#VX=9") + some_voxels()),
      {{-4, 0, 6}, {{{0, 0.5, 0}, {-2, 0, 0}, {0, 0, 3}}}});
}

TEST(ReadImage, EitherFileOfAPairMayBeNamed) {
  Nifti nifti;
  nifti.is_pair = true;
  nifti.vox_offset = 0;
  const Scratch_file header(".hdr", nifti.header().substr(0, 348)), data(".img.gz", gzipped(some_voxels()));
  for (const std::string& path : {header.path, data.path}) {
    EXPECT_TRUE(BC::IO::is_image_file(path));
    EXPECT_EQ(BC::IO::read_image(path).values, std::vector<float>(24, 7));
  }
  EXPECT_TRUE(BC::IO::is_image_file("a.b/HEAD.INR.GZ"));
  EXPECT_FALSE(BC::IO::is_image_file("a.nii/scan.ply.gz"));
}

TEST(ReadImage, ASpacingOfZeroCountsAsOneAndIsNoted) {
  Nifti nifti;
  nifti.pixdim = {1, 2, 0, 4};
  Nifti with_matrix = nifti;
  with_matrix.sform = {2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 4, 0};
  for (const std::string& header : {nifti.header(), with_matrix.header(), inr_header("VX=2\nVY=0\nVZ=4"),
                                    nrrd_header("spacings: 2 nan 4\nencoding: raw")}) {
    BC::IO::Read_report report;
    expect_frame(BC::IO::read_image(Scratch_file(".nii", header + some_voxels()).path, &report),
                 {{}, {{{2, 0, 0}, {0, 1, 0}, {0, 0, 4}}}});
    EXPECT_THAT(report.notes, testing::Contains(testing::HasSubstr("no spacing along y")));
  }
}

TEST(ReadImage, NrrdComesBackInEveryEncodingAndByteOrder) {
  std::string big, little, text;
  std::vector<float> values;
  for (int i = 0; i < 24; ++i) {
    const auto value = std::int16_t(0x1f8b - 700 * i); // The first looks like the start of gzip.
    put(big, big.size(), value, true);
    put(little, little.size(), value, false);
    text += std::to_string(value) + (i % 2 == 0 ? " " : "\r\n");
    values.push_back(value);
  }
  const std::pair<std::string, std::string> cases[] = {
      {"raw\nendian: big", big},
      {"raw\r\nendian: little\r\nbyte skip: -1", "junk" + little},
      {"gzip\nendian: big\nlineskip: 1\nbyte skip: 2", "a line\n" + gzipped("ab" + big)},
      {"ASCII", text}};
  for (const auto& [fields, data] : cases) {
    EXPECT_EQ(read(nrrd_header("encoding: " + fields, "signed short int").append(data)).values, values)
        << fields;
    const Scratch_file detached(".raw", data);
    const std::string header =
        nrrd_header(message("data file: ./", detached.path, "\nencoding: ", fields), "int16");
    EXPECT_EQ(read(header).values, values) << fields;
  }
}

TEST(ReadImage, NrrdIsPlacedInItsSpace) {
  BC::IO::Read_report report;
  const Scratch_file file(
      ".nrrd", nrrd_header("space: left-posterior-superior\nspace directions: (0,2,0) ( -3, 0, 1 ) (0,0,4)\n"
                           "space origin: (7,8,9)\n# sizes: 9\nsizes:=9\nencoding: raw") +
                   some_voxels());
  EXPECT_TRUE(BC::IO::is_image_file(file.path));
  expect_frame(BC::IO::read_image(file.path, &report), {{7, 8, 9}, {{{0, 2, 0}, {-3, 0, 1}, {0, 0, 4}}}});
  EXPECT_EQ(report.frame, "LPS");
}

TEST(ReadImage, TheLayersOfASegmentationMergeAndAFavouredSegmentStaysWhole) {
  const Scratch_file file(".seg.nrrd", "NRRD0004\ntype: uchar\ndimension: 4\nsizes: 2 2 2 2\nencoding: text\n"
                                       "space directions: none (1,0,0) (0,1,0) (0,0,1)\n"
                                       "Segment0_Name:=liver\nSegment0_Layer:=0\nSegment0_LabelValue:=1\n"
                                       "Segment1_Name:=cyst\nSegment1_Layer:=1\nSegment1_LabelValue:=1\n\n"
                                       "0 0  1 0  1 1  0 1  0 0  0 0  0 0  0 0");
  BC::IO::Read_report report;
  EXPECT_THAT(BC::IO::read_image(file.path, &report).values, testing::ElementsAre(0, 1, 2, 2, 0, 0, 0, 0));
  EXPECT_THAT(report.notes.at(0), testing::HasSubstr(R"(1 "liver", 2 "cyst")"));
  EXPECT_THAT(BC::IO::read_image(file.path, nullptr, {1}).values,
              testing::ElementsAre(0, 1, 1, 2, 0, 0, 0, 0));
}

TEST(ReadImage, GzipMembersAreJoined) {
  EXPECT_EQ(read(gzipped(Nifti().header()) + gzipped(some_voxels()) + std::string(9, '\0')).values[23], 7);
}

TEST(ReadImage, EveryTruncationIsRefused) {
  for (const std::string& whole :
       {Nifti().header() + some_voxels(), inr_header("") + some_voxels(),
        gzipped(Nifti{2}.header() + some_voxels()), nrrd_header("encoding: raw") + some_voxels(),
        nrrd_header("encoding: gz") + gzipped(some_voxels())})
    for (std::size_t size = 0; size < whole.size(); ++size)
      EXPECT_THROW(read(whole.substr(0, size)), BC::File_error) << size;
}

TEST(ReadImage, RefusalsNameTheFileAndTheCause) {
  const auto nifti_with = [](const std::function<void(Nifti&)>& change) {
    Nifti nifti;
    change(nifti);
    return nifti.header();
  };
  std::string wrong_checksum = gzipped(inr_header("") + some_voxels());
  wrong_checksum[wrong_checksum.size() - 6] ^= 1;
  const std::pair<std::string, std::string> cases[] = {
      {"<html>", "neither an INR nor a NIfTI"},
      {wrong_checksum, "damaged"},
      {nifti_with([](Nifti& n) {
         n.dim = {3, 1000, 1000, 1000};
       }),
       "the file is shorter"},
      {gzipped(nifti_with([](Nifti& n) {
         n.dim = {3, 400, 400, 400};
       })) +
           std::string(70'000, '\0'),
       "the file is shorter"},
      {nifti_with([](Nifti& n) {
         n.dim = {3, 30000, 30000, 30000};
       }),
       "the limit is 1073741824"},
      {nifti_with([](Nifti& n) {
         n.dim = {3, -2, -3, 4};
       }),
       "from 2 up"},
      {nifti_with([](Nifti& n) {
         n.dim = {4, 2, 2, 2, 3};
       }),
       "3 volumes"},
      {nifti_with([](Nifti& n) {
         n.dim = {2, 4, 6};
       }),
       "2 dimensions"},
      {nifti_with([](Nifti& n) { n.datatype = 128; }), "data type 128"},
      {nifti_with([](Nifti& n) {
         n.pixdim = {1, 1, INFINITY, 1};
       }),
       "spacing"},
      {nifti_with([](Nifti& n) { n.vox_offset = 1e30; }), "at byte 1e+30"},
      {Nifti().header().replace(344, 3, "   "), "Analyze"},
      {nrrd_header("encoding: bzip2"), "unu save"},
      {nrrd_header("encoding: raw", "short"), "does not give \"endian\""},
      {nrrd_header("encoding: raw\nspace directions: (1,0) (0,1) (1,1)"),
       "line 6: \"space directions\" must be 9 numbers"},
      {nrrd_header("encoding: raw\ndata file: ../other.raw"), "outside the header's folder"},
      {"NRRD0004\ntype: uchar\ndimension: 3\nsizes: 2000 2000 2000\nencoding: gzip\n\n",
       "the limit is 1073741824"},
      {"NRRD0004\ntype: uchar\ndimension: 4\nsizes: 3 2 2 2\nencoding: raw\n\n", "colours"},
      {inr_header("VDIM=3"), "line 8: VDIM"},
      {inr_header("VX=1mm"), "line 8: VX must be a number"},
      {inr_header("PIXSIZE=16 bits"), "does not give CPU"},
      {inr_header("TYPE=float"), "32 or 64 bits"},
      {inr_header("XDIM=1e300\nYDIM=1e300"), "the limit"}};
  for (const auto& c : cases)
    EXPECT_THAT([&] { read(c.first + some_voxels()); },
                testing::ThrowsMessage<BC::File_error>(
                    testing::AllOf(testing::HasSubstr(".nii: "), testing::HasSubstr(c.second))));
  EXPECT_THAT([] { BC::IO::read_image("missing.inr"); },
              refuses_with<BC::File_error>("missing.inr: cannot open"));
  EXPECT_THROW(BC::IO::read_image("."), BC::File_error);
}

} // namespace read_image_test
