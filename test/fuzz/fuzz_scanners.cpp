// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "IO/dicom_files.h"
#include "IO/scanner_files.h"
#include "fuzzing.h"

#include <CGAL/Blended_charts/internal/image/dicom/Codestream.h>
#include <CGAL/Blended_charts/internal/image/dicom/place_frames.h>
#include <CGAL/Blended_charts/internal/image/read_voxels.h>
#include <CGAL/Blended_charts/internal/readers/parse_las.h>
#include <CGAL/Blended_charts/internal/readers/parse_pcd.h>
#include <CGAL/Blended_charts/internal/readers/scenes/parse_3mf.h>
#include <CGAL/Blended_charts/internal/readers/scenes/parse_gltf.h>

#include <sstream>

// One program for PCD, LAS, NRRD, glTF, 3MF and DICOM without GDCM. The first byte tells which.

static std::vector<std::string> seeds() {
  using model_files::Vec3, model_files::octahedron;
  using scanner_files::dicom_slice, scanner_files::glb, scanner_files::gltf, scanner_files::las,
      scanner_files::model_3mf, scanner_files::pcd;
  const std::vector<Vec3> points = octahedron().points;
  const std::string nrrd = "NRRD0004\ntype: short\nendian: big\n",
                    scene = gltf("{'children':[1],'scale':[1,-1,1]},{'mesh':0}");
  return {'P' + pcd(points, "ascii"),
          'P' + pcd(points, "binary"),
          'P' + pcd(points, "binary_compressed"),
          'L' + las(points, 2, 1, 28),
          'L' + las(points, 4, 6, 30),
          nrrd + "dimension: 3\nsizes: 2 2 2\nspacings: 1 nan 2\naxis mins: 0 1 2\nencoding: ascii\nline "
                 "skip: 1\n\n\n1 2 3 4 5 6 7 8",
          nrrd +
              "dimension: 4\nsizes: 2 2 2 2\nspace directions: none (1,0,0) (0,1,0) (0,0,1)\nencoding: "
              "raw\nbyte skip: -1\nSegment0_ID:=a\nSegment0_LabelValue:=257\n\n" +
              std::string(40, '\1'),
          scene,
          glb(scene),
          model_3mf("inch",
                    "<object id='2'><component objectid='1' transform='1 0 0 0 1 0 0 0 -1 0 0 0'/></object>",
                    "<item objectid='2'/>"),
          'D' + dicom_slice(1),
          'D' + dicom_slice(1, 1, true),
          'R' + dicom_files::run_length({"abcdefgh", "aaaaaaaa"}),
          'J' + dicom_files::lossless_jpeg({1, 2, 3, 4}, 2, 12)};
}

static void try_input(std::string_view bytes) {
  using CGAL::Blended_charts::internal::Byte_stream, CGAL::Blended_charts::internal::Codestream,
      CGAL::Blended_charts::internal::Dicom_file, CGAL::Blended_charts::internal::place_frames,
      CGAL::Blended_charts::internal::unpack_rle, CGAL::Blended_charts::internal::parse_3mf,
      CGAL::Blended_charts::internal::parse_gltf, CGAL::Blended_charts::internal::parse_las,
      CGAL::Blended_charts::internal::parse_pcd, CGAL::Blended_charts::internal::read_image_header,
      CGAL::Blended_charts::internal::read_voxels;
  const char kind = bytes.empty() ? '\0' : bytes[0];
  if (kind == 'P' || kind == 'L') {
    fuzzing::check_parsed((kind == 'P' ? parse_pcd : parse_las)({"a", bytes.substr(1)}));
  } else if (kind == 'N') {
    std::istringstream in{std::string(bytes)};
    Byte_stream file(in, "a");
    const auto image = read_voxels(read_image_header(file), file);
    fuzzing::require(image.values.size() == image.size[0] * image.size[1] * image.size[2]);
  } else if (kind == '{' || kind == 'g') {
    fuzzing::check(parse_gltf(
        {"no such folder/a", kind == 'g' ? std::string(bytes) : scanner_files::glb(std::string(bytes))}));
  } else if (kind == '<') {
    fuzzing::check(parse_3mf({"a", scanner_files::archive_3mf(std::string(bytes))}));
  } else if (kind == 'D') {
    const Dicom_file file("a", std::string(bytes.substr(1)));
    const auto frames = place_frames(file);
    fuzzing::require(frames.stacks.empty() != frames.obstacle.empty());
  } else if (kind == 'R') {
    for (const std::string& segment : unpack_rle({"a", bytes.substr(1)}, 2, 8))
      fuzzing::require(segment.size() <= 8);
  } else if (kind == 'J') {
    fuzzing::require(Codestream({"a", bytes.substr(1)}).bytes().size() < bytes.size());
  }
}

static const fuzzing::Fuzzer fuzzer(seeds(), try_input);
