// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "fuzzing.h"

#include <CGAL/Blended_charts/internal/bcs/bcs_bytes.h>
#include <CGAL/Blended_charts/internal/bcs/parse_bcs.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>

namespace internal = CGAL::Blended_charts::internal;

/// One on each side of the creases of the seeds.
static internal::Region_map two_regions() {
  using Kind = CGAL::Blended_charts::Region_kind;
  return {{{{Kind::cone, {}, {0, 0, 1}, 1, 0, 0.5}, 0.1}, {{Kind::torus, {}, {0, 1, 0}, 2, 1, 0, true}, 0}},
          {0, 0, 1, 1, 0}};
}

static std::vector<std::string> seeds() {
  internal::Triangles proxy{model_files::octahedron().points,
                            {{0, 1, 2}, {1, 3, 2}, {3, 4, 2}, {4, 0, 2}, {1, 0, 5}}};
  std::vector<std::string> files;
  for (const int degree : {0, 2}) {
    using Model = internal::Chart_model_of<CGAL::Blended_charts::Any_blending,
                                           CGAL::Blended_charts::Any_one_ring_parameterization>;
    internal::Surface_core surface(proxy, degree, std::make_shared<Model>());
    surface.set_local(std::vector<internal::Vec3>(surface.local().size(), {0.1, -0.7, 2}));
    if (surface.atlas().has_creases())
      surface.set_regions(two_regions());
    files.push_back(internal::exact_bcs(surface));
    files.push_back(internal::compact_bcs(surface, 0.01));
    proxy.sharp_edges = {{0, 2}, {2, 3}};
    proxy.corners = {2};
  }
  return files;
}

static void try_input(std::string_view bytes) {
  // The size and the checksum are made to fit, or nothing would get past them.
  std::string file(bytes);
  if (file.size() >= internal::bcs_header_bytes + internal::bcs_checksum_bytes) {
    file.replace(10, 4, model_files::binary<std::uint32_t>({file.size()}))
        .resize(file.size() - internal::bcs_checksum_bytes);
    internal::store(file, internal::bcs_checksum(file));
  }
  const internal::Surface_core surface = internal::parse_bcs({"a.bcs", file});
  for (internal::Index face = 0; face < surface.number_of_faces(); ++face)
    internal::evaluate_point(surface, {face, {0.5, 0.3, 0.2}});
  const std::string again = internal::exact_bcs(surface);
  fuzzing::require(internal::exact_bcs(internal::parse_bcs({"b.bcs", again})) == again);
}

static const fuzzing::Fuzzer fuzzer(seeds(), try_input);
