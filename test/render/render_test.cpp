// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include "support/random_surface.h"

#include <CGAL/Blended_charts/IO/write_PNG.h>
#include <CGAL/Blended_charts/internal/render/Color_bar.h>
#include <CGAL/Blended_charts/internal/render/Color_scale.h>
#include <CGAL/Blended_charts/render.h>

#include <gtest/gtest.h>
#include <stb_image.h>

#include <cstdio>
#include <set>

namespace render_test {

namespace BC = CGAL::Blended_charts;
using support::Point, support::Soup, support::Surface, support::Vector, support::cube, support::grid,
    support::length, support::mobius, support::vertex_at;
using Mode = BC::Render_mode;
using Pixel = std::array<int, 3>;

constexpr int width = 240, height = 140;
/// The columns at the right that a colour bar takes in a small picture.
constexpr int bar_width = 85;
constexpr Pixel white{255, 255, 255};

Pixel pixel(const BC::Picture& picture, int x, int y) {
  const std::uint8_t* p = &picture.rgb[3 * (std::size_t(y) * picture.width + x)];
  return {p[0], p[1], p[2]};
}

template <class Predicate>
int count(const BC::Picture& picture, const Predicate& predicate) {
  int found = 0;
  for (int y = 0; y < picture.height; ++y)
    for (int x = 0; x < picture.width; ++x)
      found += predicate(pixel(picture, x, y)) ? 1 : 0;
  return found;
}

int covered(const BC::Picture& picture) {
  return count(picture, [](const Pixel& p) { return p != white; });
}

int dark(const BC::Picture& picture) {
  return count(picture, [](const Pixel& p) { return std::max({p[0], p[1], p[2]}) < 90; });
}

auto from_above(Mode mode) {
  return BC::parameters::render_mode(mode)
      .image_size(std::array{width, height})
      .view_direction(Vector(0, 0, 1));
}

/// The square from -1 to 1, lifted to `z = -bend (x^2 + y^2) / 2`.
Soup sheet(double bend) {
  return grid(4, 4, [=](double u, double v) {
    const double x = 2 * u - 1, y = 2 * v - 1;
    return Point(x, y, -bend * (x * x + y * y) / 2);
  });
}

/// The value that the bar gives to the colour in the middle of the model, from 0 at its foot to 1 at its top.
double read_off_bar(const BC::Picture& picture) {
  const Pixel seen = pixel(picture, (width - bar_width) / 2, height / 2);
  const int x = width - 59;
  int top = 0, best = 0, least = 1000;
  while (pixel(picture, x, top) == white)
    ++top;
  for (int y = top; y < height - top; ++y) {
    const Pixel p = pixel(picture, x, y);
    if (const int d = std::abs(p[0] - seen[0]) + std::abs(p[1] - seen[1]) + std::abs(p[2] - seen[2]);
        d < least) {
      least = d;
      best = y;
    }
  }
  return (height - top - best - 0.5) / (height - 2 * top);
}

TEST(Render, FramesTheModelOnWhiteFromEitherSide) {
  const Soup proxy = sheet(0);
  const Surface surface(proxy, BC::parameters::crease_angle(40));
  for (const double side : {1, -1}) {
    const BC::Picture picture =
        BC::render(surface, from_above(Mode::shaded).view_direction(Vector(0, 0, side)));
    ASSERT_EQ(picture.rgb.size(), std::size_t(3) * width * height);
    EXPECT_NEAR(std::sqrt(covered(picture)), 0.92 * height, 2);
    EXPECT_EQ(dark(picture), 0);
  }
  EXPECT_NEAR(std::sqrt(covered(BC::render(surface, from_above(Mode::shaded).zoom(0.5)))), 0.46 * height, 2);
}

TEST(Render, ShowsTheNormalOfTheNearestSheet) {
  const Soup proxy = cube(2);
  const Surface surface(proxy, BC::parameters::crease_angle(40));
  const BC::Picture picture = BC::render(surface, from_above(Mode::normals).view_direction(Vector(1, 1, 1)));
  const auto expect_at = [&](int x, int y, const Pixel& expected) {
    for (int c = 0; c < 3; ++c)
      EXPECT_NEAR(pixel(picture, width / 2 + x, height / 2 + y)[c], expected[c], 1);
  };
  expect_at(25, 15, {255, 128, 128});
  expect_at(0, -30, {128, 255, 128});
  expect_at(-25, 15, {128, 128, 255});
}

TEST(Render, ColoursTheMeanCurvatureAsItsBarSays) {
  for (const double bend : {-0.5, 0.5}) {
    const Soup proxy = sheet(0);
    Surface surface(proxy);
    // The patch in the middle becomes a paraboloid whose mean curvature at the top is `bend`.
    const std::size_t middle = vertex_at(proxy, {0, 0, 0});
    const Vector zero(0, 0, 0), down(0, 0, -bend / 8);
    const auto old = surface.patch(middle).coefficients;
    const Vector u = old[1] / length(old[1]), v = CGAL::cross_product(Vector(0, 0, 1), u);
    surface.set_patch(middle, {{0, 0, 0}, {zero, u / 2, v / 2, down, zero, down}});
    const BC::Picture picture =
        BC::render(surface, from_above(Mode::curvature).color_range(std::array{-1.0, 1.0}));
    EXPECT_NEAR(2 * read_off_bar(picture) - 1, bend, 0.05);
  }
}

TEST(Render, ColoursTheGaussianCurvatureAsItsBarSays) {
  for (const double second_bend : {-0.5, 0.5}) {
    const Soup proxy = sheet(0);
    Surface surface(proxy);
    // The patch in the middle gets the principal curvatures 1 and `second_bend`.
    const std::size_t middle = vertex_at(proxy, {0, 0, 0});
    const Vector zero(0, 0, 0), down(0, 0, -1.0 / 8), old = surface.patch(middle).coefficients[1];
    const Vector u = old / length(old), v = CGAL::cross_product(Vector(0, 0, 1), u);
    surface.set_patch(middle, {{0, 0, 0}, {zero, u / 2, v / 2, down, zero, second_bend * down}});
    const BC::Picture picture =
        BC::render(surface, from_above(Mode::gaussian_curvature).color_range(std::array{-1.0, 1.0}));
    EXPECT_NEAR(2 * read_off_bar(picture) - 1, second_bend, 0.1);
  }
}

TEST(Render, ColoursTheErrorAsItsBarSays) {
  const Soup proxy = sheet(0);
  for (const double offset : {-0.02, 0.07}) {
    // It is no true distance, but the picture must show one.
    const auto plane = [=](const Point& p) { return 5 * (p.z() - offset); };
    const BC::Picture picture =
        BC::render(Surface(proxy), from_above(Mode::error).target(plane).color_range(std::array{0.0, 0.1}));
    EXPECT_NEAR(0.1 * read_off_bar(picture), std::abs(offset), 0.003);
  }
}

TEST(Render, DrawsStripesOnlyWhereTheSurfaceBends) {
  const auto stripes = [](double bend) {
    const Soup proxy = sheet(bend);
    const BC::Picture picture = BC::render(Surface(proxy), from_above(Mode::zebra));
    int found = 0;
    for (int y = 1; y < height; ++y)
      found += pixel(picture, width / 2, y - 1)[0] >= 128 && pixel(picture, width / 2, y)[0] < 128 ? 1 : 0;
    return found;
  };
  // The reflection turns by 0.24 over the flat sheet, and by about 2.3 over the other. A stripe takes 0.35.
  EXPECT_LE(stripes(0), 2);
  EXPECT_NEAR(stripes(0.6), 6.5, 1.5);
}

TEST(Render, GivesPatchesSeveralColoursAndTheProxyItsEdges) {
  const Soup proxy = sheet(0);
  const Surface surface(proxy, BC::parameters::crease_angle(40));
  const auto strongest_channels = [&](Mode mode) {
    std::set<std::ptrdiff_t> channels;
    count(BC::render(surface, from_above(mode)), [&](const Pixel& p) {
      const auto [least, most] = std::minmax_element(p.begin(), p.end());
      return *most > *least + 30 && channels.insert(most - p.begin()).second;
    });
    return channels.size();
  };
  EXPECT_EQ(strongest_channels(Mode::patches), 3U);
  EXPECT_EQ(strongest_channels(Mode::shaded), 1U);

  // A row that meets no vertex crosses three inner edges along y and four diagonals.
  for (const Mode mode : {Mode::proxy, Mode::shaded}) {
    const BC::Picture picture = BC::render(surface, from_above(mode).show_proxy(mode == Mode::shaded));
    const int y = height / 2 + 16, level = pixel(picture, width / 2 + 8, y)[2] - 25;
    int lines = 0;
    for (int x = width / 2 - 60; x < width / 2 + 60; ++x)
      lines += pixel(picture, x - 1, y)[2] >= level && pixel(picture, x, y)[2] < level ? 1 : 0;
    EXPECT_EQ(lines, 7);
  }
}

TEST(Render, ColoursRegionsAsTheLegendSaysAndOutlinesThem) {
  // Four strips side by side: two planes, a cylinder, and one that is free-form.
  Soup proxy = grid(4, 1, [](double u, double v) { return Point(u, v, 0); });
  for (const double x : {0.25, 0.5, 0.75})
    proxy.sharp_edges.push_back({vertex_at(proxy, {x, 0, 0}), vertex_at(proxy, {x, 1, 0})});
  Surface surface(proxy, BC::parameters::crease_angle(40));
  constexpr auto none = BC::internal::no_index;
  BC::internal::Access::core(surface).set_regions(
      {{{}, {}, {{BC::Region_kind::cylinder, {}, {0, 1, 0}, 1}}}, {0, 0, 1, 1, 2, 2, none, none}});
  const BC::Picture picture = BC::render(surface, from_above(Mode::regions));

  // Each strip follows a dark line.
  std::vector<Pixel> strips;
  for (int x = 1; x < width - bar_width - 8; ++x) {
    const auto is_line = [&](int column) {
      const Pixel p = pixel(picture, column, height / 3);
      return std::max({p[0], p[1], p[2]}) < 150;
    };
    if (is_line(x - 1) && !is_line(x))
      strips.push_back(pixel(picture, x + 8, height / 3));
  }
  std::vector<Pixel> legend;
  for (int y = 1; y < height; ++y)
    if (pixel(picture, width - 75, y - 1) == white && pixel(picture, width - 75, y) != white)
      legend.push_back(pixel(picture, width - 75, y));
  ASSERT_EQ(legend.size(), 6U);

  // Shading leaves the proportions of a colour much as they are.
  const auto row_in_legend = [&](const Pixel& p) {
    const auto likeness = [&](const Pixel& q) {
      return Vector(p[0], p[1], p[2]) * Vector(q[0], q[1], q[2]) / length(Vector(q[0], q[1], q[2]));
    };
    return std::max_element(legend.begin(), legend.end(),
                            [&](const Pixel& a, const Pixel& b) { return likeness(a) < likeness(b); }) -
           legend.begin();
  };
  std::vector<std::ptrdiff_t> rows(strips.size());
  std::transform(strips.begin(), strips.end(), rows.begin(), row_in_legend);
  EXPECT_EQ(rows, (std::vector<std::ptrdiff_t>{0, 0, 1, 5}));
}

TEST(Render, CopesWithAOneSidedSurfaceAndASinglePixelInEveryMode) {
  const Soup proxy = mobius(2);
  const Surface surface(proxy);
  for (const Mode mode : {Mode::shaded, Mode::normals, Mode::curvature, Mode::zebra, Mode::error,
                          Mode::patches, Mode::proxy, Mode::gaussian_curvature, Mode::regions}) {
    const auto np = BC::parameters::render_mode(mode).target(std::cref(surface));
    EXPECT_GT(covered(BC::render(surface, np.image_size(std::array{width, height}))), 2000);
    EXPECT_EQ(BC::render(surface, np.image_size(std::array{1, 1})).rgb.size(), 3U);
  }
}

TEST(Render, RefusesBadParameters) {
  const Soup proxy = sheet(0);
  const Surface surface(proxy);
  const auto np = from_above(Mode::shaded);
  EXPECT_THROW(BC::render(surface, from_above(Mode::error)), BC::Invalid_parameter);
  EXPECT_THROW(BC::render(surface, np.image_size(std::array{0, 10})), BC::Invalid_parameter);
  EXPECT_THROW(BC::render(surface, np.view_direction(Vector(0, 0, 0))), BC::Invalid_parameter);
  EXPECT_THROW(BC::render(surface, np.up_direction(Vector(0, 0, 2))), BC::Invalid_parameter);
  EXPECT_THROW(BC::render(surface, np.zoom(NAN)), BC::Invalid_parameter);
  EXPECT_THROW(BC::render(surface, np.color_range(std::array{1.0, 1.0})), BC::Invalid_parameter);
}

TEST(ColorBar, HasRoundLabelsAndARangeThatIgnoresOutliers) {
  using BC::internal::tick_label;
  EXPECT_EQ(tick_label(3 * 0.1, 0.1, 1), "0.3");
  EXPECT_EQ(tick_label(-40, 20, 100), "-40");
  EXPECT_EQ(tick_label(1e-17, 0.1, 1), "0");
  EXPECT_EQ(tick_label(5e-5, 5e-5, 2e-4), "0.5e-4");

  std::vector<std::pair<double, double>> values{{1e9, 1}, {-1e9, 1}};
  for (int k = 0; k <= 200; ++k)
    values.emplace_back(-2 + 0.05 * k, 1);
  EXPECT_EQ(BC::internal::robust_range(values, 1, false), (std::array{-2.0, 8.0}));
}

TEST(WritePNG, IsReadBackByADecoder) {
  const BC::Picture picture{3, 2, {0, 1, 2, 3, 4, 5, 6, 7, 8, 250, 251, 252, 253, 254, 255, 9, 10, 11}};
  const std::string path = testing::TempDir() + "render_test.png";
  BC::IO::write_PNG(path, picture);
  EXPECT_THROW(BC::IO::write_PNG(path, BC::Picture{4, 2, picture.rgb}), BC::Invalid_parameter);
  int columns = 0, rows = 0, channels = 0;
  std::uint8_t* read = stbi_load(path.c_str(), &columns, &rows, &channels, 0);
  std::remove(path.c_str());
  ASSERT_NE(read, nullptr);
  EXPECT_EQ(columns, 3);
  EXPECT_EQ(std::vector<std::uint8_t>(read, read + std::ptrdiff_t(columns) * rows * channels), picture.rgb);
  stbi_image_free(read);
}

} // namespace render_test
