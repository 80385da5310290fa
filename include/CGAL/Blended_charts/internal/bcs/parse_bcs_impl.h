// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_PARSE_BCS_IMPL_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_PARSE_BCS_IMPL_H

#include <CGAL/Blended_charts/internal/base/entry_point.h>
#include <CGAL/Blended_charts/internal/bcs/bcs_sections.h>
#include <CGAL/Blended_charts/internal/bcs/compact/read_compact_body.h>
#include <CGAL/Blended_charts/internal/bcs/exact_body.h>
#include <CGAL/Blended_charts/internal/bcs/parse_bcs.h>
#include <CGAL/Blended_charts/internal/files/read_file.h>

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace CGAL::Blended_charts::internal {

CGAL_BLENDED_CHARTS_INLINE std::string read_bcs_bytes(const std::string& path) {
  return read_file(path, IO::limits::file_bytes, [&](std::string_view head, std::uint64_t size) {
    if (size > head.size())
      checked_bcs_header({path, head, size - head.size()});
  });
}

CGAL_BLENDED_CHARTS_INLINE Surface_core parse_bcs(const Source& file, const Model_maker& make_model) {
  const Bcs_header header = checked_bcs_header(file);
  Binary_reader body({file.path, file.bytes.substr(0, file.bytes.size() - bcs_checksum_bytes)},
                     bcs_header_bytes);
  Bcs_notes notes = header.version > 1 ? read_bcs_sections(body) : Bcs_notes();
  try {
    const std::shared_ptr<const Chart_model> model = make_model(header.model);
    check_model(file, header.model, *model);
    Surface_core surface =
        (header.form == Bcs_form::exact ? read_exact_body : read_compact_body)(body, header, model);
    surface.set_coordinate_system(std::move(notes.coordinate_system));
    surface.set_regions(region_map(notes.regions, surface));
    return surface;
  } catch (const File_error&) {
    throw;
  } catch (const Error& error) {
    file.fail("the file is damaged: ", error.what());
  }
}

CGAL_BLENDED_CHARTS_INLINE Surface_core parse_bcs(const Source& file) {
  return parse_bcs(file, [&](const Model_codes& codes) {
    return std::make_shared<const Chart_model_of<Any_blending, Any_one_ring_parameterization>>(
        blending_named(file, codes), parameterization_named(file, codes));
  });
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_PARSE_BCS_IMPL_H
