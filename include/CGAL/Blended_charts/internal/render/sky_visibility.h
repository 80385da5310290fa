// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_SKY_VISIBILITY_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_SKY_VISIBILITY_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/render/Camera.h>
#include <CGAL/Blended_charts/internal/render/Depth_buffer.h>

#include <algorithm>
#include <cmath>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The share of a bright sky that each point sees past `occluder`: soft shadows in hollows and under
/// overhangs. `normals` are on the side that is looked at.
inline std::vector<float> sky_visibility(const Triangles& occluder, Span<const Vec3> points,
                                         Span<const Vec3> normals) {
  // More directions and texels give smoother shadows, in proportion to the time.
  constexpr int directions = 96, texels = 192;
  // In texels: how far a point is lifted off its own surface, and the depth over which a shadow sets in.
  constexpr double lift = 1.5, softness = 3;
  const Box box = bounding_box(occluder.points);
  const double scale = (texels - 2) / (std::max)(box.diagonal(), 1e-300);
  const Vec3 centre = box.centre();
  std::vector<float> seen(points.size(), 0), whole(points.size(), 0);
  std::vector<Vec3> projected(occluder.points.size());
  for (int k = 0; k < directions; ++k) {
    const double z = 1 - (2 * k + 1.0) / directions, angle = k * pi * (3 - std::sqrt(5.0)),
                 r = std::sqrt(1 - z * z);
    const Vec3 light{r * std::cos(angle), r * std::sin(angle), z};
    const View_frame frame(light, any_orthogonal(light));
    const auto project = [&](const Vec3& p) {
      return scale * frame.to_view(p - centre) + Vec3{texels / 2.0, texels / 2.0, 0};
    };
    std::transform(occluder.points.begin(), occluder.points.end(), projected.begin(), project);
    Depth_buffer map(texels, 0, texels);
    for (const Face& f : occluder.faces)
      map.draw({projected[f[0]], projected[f[1]], projected[f[2]]}, 0);
    parallel_for(points.size(), 8192, [&](std::size_t v) {
      const double cosine = dot(normals[v], light);
      if (!(cosine > 0))
        return;
      const Vec3 p = project(points[v] + (lift / scale) * normals[v]);
      const double x = std::clamp(p.x - 0.5, 0.0, texels - 1.001),
                   y = std::clamp(p.y - 0.5, 0.0, texels - 1.001);
      const int i = int(x), j = int(y);
      const auto shade = [&](int di, int dj) {
        return std::clamp((map.at(i + di, j + dj).z - p.z) / softness, 0.0, 1.0);
      };
      const double s = x - i, t = y - j;
      const double shadow =
          (1 - t) * ((1 - s) * shade(0, 0) + s * shade(1, 0)) + t * ((1 - s) * shade(0, 1) + s * shade(1, 1));
      seen[v] += float(cosine * (1 - shadow));
      whole[v] += float(cosine);
    });
  }
  for (std::size_t v = 0; v < seen.size(); ++v)
    seen[v] = whole[v] > 0 ? seen[v] / whole[v] : 1;
  return seen;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_SKY_VISIBILITY_H
