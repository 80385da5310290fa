// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_RENDER_LETTERING_H
#define CGAL_BLENDED_CHARTS_INTERNAL_RENDER_LETTERING_H

#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <array>
#include <cmath>
#include <initializer_list>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A straight piece of a pen's path.
using Stroke = std::array<Vec3, 2>;

/// Writes the few characters of a colour bar or a legend as strokes, so that no font file is needed. Digits
/// are ten units high, `y` points up, and the text begins at the origin.
class Lettering {
public:
  explicit Lettering(std::string_view text) {
    for (const char c : text) {
      const double advance = c >= '0' && c <= '9' ? digit(c) : other(c);
      m_width += advance + spacing;
    }
    m_width -= spacing;
  }

  const std::vector<Stroke>& strokes() const { return m_strokes; }
  double width() const { return m_width; }

private:
  static constexpr double spacing = 2.3;

  void line(std::initializer_list<Vec3> points) {
    for (const Vec3* p = points.begin() + 1; p != points.end(); ++p)
      m_strokes.push_back({p[-1] + Vec3{m_width, 0, 0}, p[0] + Vec3{m_width, 0, 0}});
  }

  /// Part of an ellipse, between two angles in degrees.
  void arc(const Vec3& centre, double rx, double ry, double from = 0, double to = 360) {
    constexpr int pieces = 20;
    const auto at = [&](int k) {
      const double angle = (from + (to - from) * k / pieces) * pi / 180;
      return centre + Vec3{rx * std::cos(angle), ry * std::sin(angle), 0};
    };
    for (int k = 0; k < pieces; ++k)
      line({at(k), at(k + 1)});
  }

  // Each draws one character, and returns its width.
  // clang-format off
  double digit(char c) {
    switch (c) {
    case '0': arc({3, 5}, 3, 5); break;
    case '1': line({{1, 8}, {3.6, 10}, {3.6, 0}}); break;
    case '2': arc({3, 7.3}, 2.8, 2.7, 165, -35); line({{5.29, 5.75}, {0.2, 0}, {6, 0}}); break;
    case '3': arc({2.9, 7.6}, 2.6, 2.4, 155, -95); arc({2.9, 2.6}, 3, 2.6, 95, -160); break;
    case '4': line({{4.6, 0}, {4.6, 10}, {0, 2.8}, {6.3, 2.8}}); break;
    case '5': line({{5.4, 10}, {1.1, 10}, {0.6, 5.3}}); arc({2.8, 3.1}, 3.1, 3.1, 135, -150); break;
    case '6': arc({3, 3.1}, 3, 3.1); arc({3.9, 3.6}, 3.9, 6.4, 72, 185); break;
    case '7': line({{0, 10}, {6, 10}, {2, 0}}); break;
    case '8': arc({3, 7.65}, 2.5, 2.35); arc({3, 2.65}, 3, 2.65); break;
    default: arc({3, 6.9}, 3, 3.1); arc({2.1, 6.4}, 3.9, 6.4, -108, 5);
    }
    return 6;
  }

  double other(char c) {
    switch (c) {
    case '.': arc({0.4, 0.3}, 0.25, 0.25); return 0.8;
    case '-': line({{0, 4.4}, {4.4, 4.4}}); return 4.4;
    case 'G': arc({4.4, 5}, 4.4, 5, 42, 355); line({{4.8, 4.56}, {8.78, 4.56}}); return 8.6;
    case 'a': arc({3, 3.5}, 3, 3.5); line({{6, 7}, {6, 0}}); return 6;
    case 'c': arc({3.2, 3.5}, 3.2, 3.5, 48, 312); return 5.2;
    case 'd': arc({3, 3.5}, 3, 3.5); line({{6, 10.5}, {6, 0}}); return 6;
    case 'e': arc({3, 3.5}, 3, 3.5, 0, 318); line({{0, 3.5}, {6, 3.5}}); return 5.8;
    case 'f': line({{1.3, 0}, {1.3, 8.8}}); arc({3, 8.8}, 1.7, 1.7, 180, 65); line({{-0.2, 7}, {3.6, 7}}); return 3.6;
    case 'h': arch(0, 5.4); line({{0, 0}, {0, 10.5}}); return 5.4;
    case 'i': line({{0.3, 0}, {0.3, 7}}); arc({0.3, 9.7}, 0.2, 0.2); return 0.6;
    case 'l': line({{0.3, 0}, {0.3, 10.5}}); return 0.6;
    case 'm': arch(0, 4.4); arch(4.4, 4.4); line({{0, 0}, {0, 7}}); return 8.8;
    case 'n': arch(0, 5.4); line({{0, 0}, {0, 7}}); return 5.4;
    case 'o': arc({3.1, 3.5}, 3.1, 3.5); return 6.2;
    case 'p': arc({3, 3.5}, 3, 3.5); line({{0, 7}, {0, -3.2}}); return 6;
    case 'r': line({{0, 0}, {0, 7}}); arc({3, 4}, 3, 3, 80, 180); return 3;
    case 's': arc({2.4, 5.25}, 2.2, 1.75, 25, 270); arc({2.4, 1.75}, 2.4, 1.75, 90, -160); return 4.8;
    case 't': line({{1.3, 9.3}, {1.3, 1.7}}); arc({3, 1.7}, 1.7, 1.7, 180, 295); line({{-0.2, 7}, {3.6, 7}}); return 3.6;
    case 'u': line({{0, 7}, {0, 2.6}}); arc({2.7, 2.6}, 2.7, 2.6, 180, 360); line({{5.4, 7}, {5.4, 0}}); return 5.4;
    case 'v': line({{-0.3, 7}, {2.6, 0}, {5.5, 7}}); return 5.2;
    case 'y': line({{-0.3, 7}, {2.6, 0}}); line({{5.5, 7}, {1.3, -3.2}}); return 5.2;
    default: return 2.5;
    }
  }
  // clang-format on

  void arch(double x, double width) {
    arc({x + width / 2, 4.5}, width / 2, 2.5, 0, 180);
    line({{x + width, 4.5}, {x + width, 0}});
  }

  std::vector<Stroke> m_strokes;
  double m_width = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_RENDER_LETTERING_H
