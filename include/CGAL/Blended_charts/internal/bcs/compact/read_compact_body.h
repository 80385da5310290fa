// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_READ_COMPACT_BODY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_READ_COMPACT_BODY_H

#include <CGAL/Blended_charts/internal/bcs/Bcs_header.h>
#include <CGAL/Blended_charts/internal/bcs/compact/Patch_coder.h>

#include <memory>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// A body has at least a bit for each vertex and face, so a tiny file cannot claim much memory.
inline std::size_t least_compact_bytes(std::size_t vertices, std::size_t faces) {
  return (vertices + faces) / 8;
}

/// \throws Error
inline Surface_core read_compact_body(Binary_reader in, const Bcs_header& header,
                                      std::shared_ptr<const Chart_model> model) {
  Bit_coder::require(header.vertices > 0 && in.left() >= least_compact_bytes(header.vertices, header.faces),
                     "the counts in its header are wrong");
  Bit_decoder decoder(in);
  Compact_proxy proxy{0, std::vector<Integer_vector>(header.vertices), std::vector<Face>(header.faces)};
  code_proxy(decoder, proxy);
  Surface_core surface(proxy.triangles(), header.degree, std::move(model), header.patch_scale,
                       std::move(proxy.seeds));
  Compact_patches patches(surface);
  Patch_coder(decoder, surface, patches).code();
  Bit_coder::require(decoder.is_at_end(), "bytes follow the last coefficient");
  surface.set_local(patches.coefficients(surface.atlas()));
  return surface;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_COMPACT_READ_COMPACT_BODY_H
