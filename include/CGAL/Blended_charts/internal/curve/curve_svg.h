// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_SVG_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_SVG_H

#include <CGAL/Blended_charts/internal/curve/Curve_core.h>
#include <CGAL/Blended_charts/internal/numerics/Box.h>

#include <array>
#include <charconv>
#include <string>

namespace CGAL::Blended_charts::internal {

/// Text with numbers that read back exactly, whatever the locale.
class Svg_text {
public:
  Svg_text& operator<<(const char* text) {
    m_text += text;
    return *this;
  }
  Svg_text& operator<<(double x) {
    std::array<char, 32> digits{};
    m_text.append(digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), x).ptr);
    return *this;
  }
  Svg_text& operator<<(const Vec3& p) { return *this << " " << p.x << "," << p.y; }

  std::string release() { return std::move(m_text); }

private:
  std::string m_text;
};

/// The picture that `IO::write_SVG()` describes.
inline std::string curve_svg(const Curve_core& curve, int pieces, bool show_proxy) {
  if (pieces < 1 || pieces > limits::segments)
    throw Invalid_parameter(message("segments is ", pieces, ", but must be from 1 to ", limits::segments));

  Box box = show_proxy ? bounding_box(curve.vertices()) : Box();
  Svg_text path;
  for (std::size_t segment = 0; segment < curve.number_of_segments(); ++segment) {
    Curve_derivatives from = curve.evaluate(segment, 0);
    box.add(from[0]);
    path << (segment == 0 ? "M" : "\nL") << from[0]; // the exponential blending leaves a gap at each vertex
    for (int k = 1; k <= pieces; ++k) {
      const Curve_derivatives to = curve.evaluate(segment, double(k) / pieces);
      path << "\nC" << from[0] + from[1] / (3 * pieces) << to[0] - to[1] / (3 * pieces) << to[0];
      box.add(to[0]);
      from = to;
    }
  }

  const double line = box.diagonal() / 400, margin = 8 * line;
  const Vec3 size = box.high - box.low + 2 * Vec3{margin, margin, 0};
  const double pixels = 800 / max_norm(size);
  const char* end = curve.is_closed() ? " Z\"/>\n" : "\"/>\n";
  Svg_text svg;
  svg << R"(<svg xmlns="http://www.w3.org/2000/svg" width=")" << std::ceil(pixels * size.x) << R"(" height=")"
      << std::ceil(pixels * size.y) << R"(" viewBox=")" << box.low.x - margin << " " << -box.high.y - margin
      << " " << size.x << " " << size.y << "\">\n"
      << R"svg(<g transform="scale(1,-1)" fill="none" stroke-linecap="round" stroke-linejoin="round">)svg"
      << "\n";
  if (show_proxy) {
    svg << R"(<g id="proxy"><path stroke="#999999" stroke-width=")" << line / 2 << R"(" d="M)";
    for (const Vec3& p : curve.vertices())
      svg << p;
    svg << end;
    for (const Vec3& p : curve.vertices())
      svg << R"(<circle fill="#d95f02" cx=")" << p.x << R"(" cy=")" << p.y << R"(" r=")" << 1.8 * line
          << "\"/>\n";
    svg << "</g>\n";
  }
  svg << R"(<path id="curve" stroke="#1f4e9c" stroke-width=")" << line << R"(" d=")" << path.release().c_str()
      << end << "</g>\n</svg>\n";
  return svg.release();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CURVE_CURVE_SVG_H
