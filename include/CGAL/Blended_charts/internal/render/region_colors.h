// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_REGION_COLORS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_REGION_COLORS_H

#include <CGAL/Blended_charts/Region.h>
#include <CGAL/Blended_charts/internal/render/Margin.h>
#include <CGAL/Blended_charts/internal/surface/Region_map.h>

#include <array>
#include <cmath>
#include <cstddef>

namespace CGAL::Blended_charts::internal {

/// The colours are those of the kinds of region, in their order, and last that of free-form faces.
inline constexpr std::size_t free_form_color = std::size_t(Region_kind::torus) + 1;
using Region_palette = std::array<Rgb, free_form_color + 1>;

/// Blue, orange, green, pink, yellow and grey. They differ in lightness too, for those who confuse hues.
inline Region_palette region_palette() {
  return {from_oklch(0.72, 0.12, 245), from_oklch(0.76, 0.15, 58),  from_oklch(0.68, 0.13, 165),
          from_oklch(0.60, 0.17, 355), from_oklch(0.91, 0.16, 103), from_oklch(0.80, 0, 0)};
}

/// The place of a face's colour in the palette.
inline std::size_t region_color(const Region_map& regions, Index face) {
  return regions[face] == no_index ? free_form_color
                                   : std::size_t(regions.entries[regions[face]].primitive.kind);
}

/// Draws each colour with its name at the right of a picture.
inline void draw_region_legend(Picture& picture) {
  Margin margin(picture);
  const Region_palette palette = region_palette();
  const double unit = margin.unit(), left = std::round(picture.width - 94 * unit),
               side = std::round(14 * unit), pitch = std::round(22 * unit);
  double top = std::round((picture.height - free_form_color * pitch - side) / 2);
  for (std::size_t k = 0; k < palette.size(); ++k, top += pitch) {
    margin.paint({{left, top, 0}, {left + side, top + side, 0}},
                 [&](const Vec3&, const Rgb&) { return palette[k]; });
    margin.write(Lettering(k == free_form_color ? "free-form" : name_of(Region_kind(k))),
                 {left + side + 7 * unit, top + side / 2 + 4 * unit, 0}, {unit, 0, 0});
  }
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_REGION_COLORS_H
