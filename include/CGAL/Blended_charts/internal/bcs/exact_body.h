// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BCS_EXACT_BODY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BCS_EXACT_BODY_H

#include <CGAL/Blended_charts/internal/bcs/Bcs_header.h>
#include <CGAL/Blended_charts/internal/readers/checked_index.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

inline void store_vector(std::string& bytes, const Vec3& v) {
  for (const double value : {v.x, v.y, v.z})
    store(bytes, value);
}

/// Every number of a surface, as it is.
inline std::string exact_body(const Surface_core& surface) {
  const Triangles& proxy = surface.proxy();
  std::string bytes;
  for (const Vec3& point : proxy.points)
    store_vector(bytes, point);
  for (const Face& face : proxy.faces)
    for (const Index v : face)
      store(bytes, v);

  store(bytes, static_cast<std::uint32_t>(proxy.sharp_edges.size()));
  for (const Edge& edge : proxy.sharp_edges)
    for (const Index v : edge)
      store(bytes, v);
  store(bytes, static_cast<std::uint32_t>(proxy.corners.size()));
  for (const Index v : proxy.corners)
    store(bytes, v);

  store(bytes, static_cast<std::uint32_t>(surface.atlas().seeds().size()));
  for (const Chart_seed& seed : surface.atlas().seeds()) {
    store(bytes, seed.corner);
    store<std::uint8_t>(bytes, seed.flipped ? 1 : 0);
    store(bytes, static_cast<std::uint8_t>(seed.quarters));
  }
  bytes.append(proxy.points.size(), static_cast<char>(surface.degree()));
  for (const Vec3& coefficient : surface.local())
    store_vector(bytes, coefficient);
  return bytes;
}

inline Vec3 read_vector(Binary_reader& in) {
  const Vec3 v{in.read<double>(), in.read<double>(), in.read<double>()};
  if (!is_finite(v))
    in.fail("the file is damaged: a number is not finite");
  return v;
}

inline Triangles read_exact_proxy(Binary_reader& in, const Bcs_header& header) {
  const auto vertex = [&] { return checked_index(in, in.read<std::uint32_t>(), header.vertices); };
  Triangles proxy;
  for (std::uint32_t v = 0; v < header.vertices; ++v)
    proxy.points.push_back(read_vector(in));
  for (std::uint32_t f = 0; f < header.faces; ++f)
    proxy.faces.push_back({vertex(), vertex(), vertex()});
  for (auto left = in.read<std::uint32_t>(); left > 0; --left)
    proxy.sharp_edges.push_back({vertex(), vertex()});
  for (auto left = in.read<std::uint32_t>(); left > 0; --left)
    proxy.corners.push_back(vertex());
  return proxy;
}

/// \throws File_error, or what the constructor of `Surface_core` throws.
inline Surface_core read_exact_body(Binary_reader in, const Bcs_header& header,
                                    std::shared_ptr<const Chart_model> model) {
  Triangles proxy = read_exact_proxy(in, header);
  std::vector<Chart_seed> seeds;
  for (auto left = in.read<std::uint32_t>(); left > 0; --left)
    seeds.push_back({in.read<std::uint32_t>(), in.read<std::uint8_t>() != 0, in.read<std::uint8_t>()});
  if (seeds.empty())
    in.fail("the file is damaged: it has no charts");
  const std::string_view degrees = in.take(header.vertices);
  if (in.left() < seeds.size() * sizeof(Vec3))
    in.fail("the file is damaged: it has fewer coefficients than charts");

  Surface_core surface(std::move(proxy), header.degree, std::move(model), header.patch_scale,
                       std::move(seeds));
  std::vector<Vec3> local(surface.local().size());
  for (std::size_t chart = 0; chart < surface.atlas().number_of_charts(); ++chart) {
    const int degree = static_cast<unsigned char>(degrees[surface.atlas().chart(chart).vertex]);
    if (degree > surface.degree())
      in.fail("the file is damaged: a vertex has a higher degree than the surface");
    for (int k = 0; k < number_of_monomials(degree); ++k)
      local[chart * surface.monomials() + k] = read_vector(in);
  }
  if (in.left() > 0)
    in.fail("the file is damaged: ", in.left(), " bytes follow the last coefficient");
  surface.set_local(std::move(local));
  return surface;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BCS_EXACT_BODY_H
