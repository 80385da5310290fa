// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "targets/image_files.h"

#include <CGAL/Blended_charts/internal/image/contour_image.h>
#include <CGAL/Blended_charts/internal/image/read_voxels.h>

#include <cstdlib>
#include <sstream>

// The first byte chooses whether the rest is a whole file or changes a valid one, so that a run with no
// corpus gets past the magic numbers at once.
static std::string make_file(unsigned form, const std::string& data) {
  std::string file = data;
  if (form % 4 == 1) {
    file = image_files::inr_header(data) + data + std::string(24, '\1');
  } else if (form % 4 > 1) {
    file = image_files::Nifti{int(form % 4 - 1), form / 4 % 2 == 1}.header() + data + std::string(24, '\1');
    for (std::size_t i = 0; i + 2 < data.size(); i += 3) {
      const std::size_t place = 256 * std::size_t(data[i] & 3) + static_cast<unsigned char>(data[i + 1]);
      file[place % file.size()] = data[i + 2];
    }
  }
  return form / 8 % 2 == 1 ? image_files::gzipped(file) : file;
}

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  namespace BC = CGAL::Blended_charts;
  if (size == 0)
    return 0;
  std::istringstream in(make_file(static_cast<unsigned char>(data[0]), std::string(data + 1, size - 1)));
  try {
    BC::internal::Byte_stream file(in, "fuzzed");
    const BC::Voxel_image image = BC::internal::read_voxels(BC::internal::read_image_header(file), file);
    // What is read is a valid image: `Invalid_parameter` ends the run.
    BC::internal::check_image(image);
    if (data[0] / 16 == 7 && image.values.size() <= 64) // seldom, as it is slow
      BC::internal::contour_image(image, {{}, 4});
  } catch (const BC::File_error&) {
    return 0;
  } catch (const BC::Invalid_target&) {
    return 0;
  }
  return 0;
}
