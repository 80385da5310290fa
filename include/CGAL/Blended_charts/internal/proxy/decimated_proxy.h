// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATED_PROXY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATED_PROXY_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <cstddef>
#include <optional>

namespace CGAL::Blended_charts::internal {

/// The proxy of `make_proxy()`.
Triangles decimated_proxy(const Triangles& mesh, std::optional<std::size_t> faces);

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/proxy/decimated_proxy_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATED_PROXY_H
