// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLOR_BAR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLOR_BAR_H

#include <CGAL/Blended_charts/Picture.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/render/Color_scale.h>
#include <CGAL/Blended_charts/internal/render/Lettering.h>
#include <CGAL/Blended_charts/internal/render/Margin.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// A multiple of the round `step` with no more digits than that needs, in a range whose largest size is
/// `largest`.
inline std::string tick_label(double value, double step, double largest) {
  const auto exponent_of = [](double x) { return int(std::floor(std::log10(x) + 1e-9)); };
  if (std::abs(value) < step / 2)
    return "0";
  const int exponent = largest >= 1e5 || largest < 1e-2 ? exponent_of(largest) : 0;
  const int decimals = (std::max)(exponent - exponent_of(step), 0);
  std::string label = std::to_string(std::llround(std::abs(value) * std::pow(10.0, decimals - exponent)));
  if (decimals > 0) {
    label.insert(0, (std::max)(decimals + 1 - int(label.size()), 0), '0');
    label.insert(label.size() - decimals, 1, '.');
  }
  return message(value < 0 ? "-" : "", label, exponent == 0 ? "" : message('e', exponent));
}

/// Draws a scale, with its numbers and its title, at the right of a picture.
inline void draw_color_bar(Picture& picture, const Color_scale& scale, std::string_view title) {
  Margin margin(picture);
  const double unit = margin.unit();
  const double left = std::round(picture.width - 76 * unit), right = std::round(left + 13 * unit);
  const double top = std::round(0.18 * picture.height), bottom = picture.height - top,
               range = scale.high() - scale.low();
  margin.paint({{left, top, 0}, {right, bottom, 0}}, [&](const Vec3& p, const Rgb&) {
    return scale(scale.low() + range * (bottom - p.y) / (bottom - top));
  });

  const double largest = (std::max)(-scale.low(), scale.high());
  const double step =
      round_step((std::max)(range, 1e-9 * largest), std::clamp(int((bottom - top) / (24 * unit)), 2, 8));
  for (double k = std::ceil(scale.low() / step - 1e-6); k <= scale.high() / step + 1e-6; ++k) {
    const double y = std::clamp(std::floor(bottom - (bottom - top) * (k * step - scale.low()) / range), top,
                                (std::max)(top, bottom - 1)) +
                     0.5;
    margin.pen({{Vec3{right, y, 0}, Vec3{right + 3 * unit, y, 0}}}, 0.4 * unit);
    const Lettering label(tick_label(k * step, step, largest));
    const double size = unit * (std::min)(1.0, 53 / label.width());
    margin.write(label, {right + 7 * unit, y + 5 * size, 0}, {size, 0, 0});
  }
  const Lettering caption(title);
  margin.write(caption, {left - 8 * unit, (picture.height + unit * caption.width()) / 2, 0}, {0, -unit, 0});
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_COLOR_BAR_H
