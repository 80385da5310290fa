// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

// Fits a function, a formula, a point cloud, an image and a network. Usage: example_targets [IMAGE]

#include <CGAL/Blended_charts/IO/read_image.h>
#include <CGAL/Blended_charts/targets/Any_target.h>
#include <CGAL/Blended_charts/targets/Formula.h>
#include <CGAL/Blended_charts/targets/Image_function.h>
#include <CGAL/Blended_charts/targets/Point_set_distance.h>

#include <CGAL/Blended_charts.h>
#include <CGAL/Random.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/point_generators_3.h>

#include <iostream>
#include <vector>

using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Blended_charts::Indexed_triangles<Point>;
namespace BC = CGAL::Blended_charts;

void fit(const char* name, const BC::Any_target& target) {
  //! [fit]
  Mesh proxy;
  BC::make_proxy(target, proxy, BC::parameters::number_of_faces(100));
  BC::Blended_chart_surface<Mesh> surface(proxy);
  const BC::Fit_report report = BC::fit_to_implicit(surface, target);
  //! [fit]
  std::cout << name << ": mean distance " << report.mean_distance << '\n';
}

// A noisy scan of a sphere with no normals. One point in a hundred is anywhere.
std::vector<Point> make_scan() {
  CGAL::Random random(1);
  CGAL::Random_points_on_sphere_3<Point> on_sphere(1, random);
  CGAL::Random_points_in_cube_3<Point> noise(0.01, random), stray(2, random);
  std::vector<Point> points(5000);
  for (std::size_t i = 0; i < points.size(); ++i)
    points[i] = i % 100 == 0 ? *stray++ : *on_sphere++ + (*noise++ - CGAL::ORIGIN);
  return points;
}

// The mask of a ball, in slices that are twice as thick as a pixel is wide.
BC::Voxel_image make_mask() {
  BC::Voxel_image mask{{40, 40, 20}};
  mask.axes[2] = {0, 0, 2};
  for (int z = -19; z < 20; z += 2)
    for (int y = -20; y < 20; ++y)
      for (int x = -20; x < 20; ++x)
        mask.values.push_back(x * x + y * y + z * z < 16 * 16 ? 1 : 0);
  return mask;
}

// Stands for a network in any runtime: it maps rows of three coordinates to one value each.
std::vector<float> run_network(const std::vector<float>& rows) {
  std::vector<float> values;
  for (std::size_t i = 0; i < rows.size(); i += 3)
    values.push_back(std::hypot(rows[i], rows[i + 1], 2 * rows[i + 2]) - 1);
  return values;
}

//! [batched]
struct Network {
  void evaluate(const std::vector<Point>& points, std::vector<double>& values) const {
    std::vector<float> rows;
    for (const Point& p : points)
      rows.insert(rows.end(), p.cartesian_begin(), p.cartesian_end());
    const std::vector<float> answers = run_network(rows);
    values.assign(answers.begin(), answers.end());
  }

  // The type `float` tells the fit how precise the values are.
  float operator()(const Point& p) const {
    return run_network({float(p.x()), float(p.y()), float(p.z())})[0];
  }
};
//! [batched]

int main(int argc, char* argv[]) {
  //! [function]
  // A saddle. The box cuts it, so it gets a border with four corners.
  const auto saddle = [](const Point& p) { return p.z() - p.x() * p.y(); };
  const BC::Bounded_function sheet(saddle, CGAL::Bbox_3(-1, -1, -2, 1, 1, 2));
  //! [function]
  fit("function", sheet);

  //! [formula]
  const BC::Formula formula("x^4 + y^4 + z^4 = 1");
  const BC::Bounded_function die(formula, CGAL::Bbox_3(-2, -2, -2, 2, 2, 2));
  //! [formula]
  fit("formula", die);

  //! [points]
  const BC::Point_set_distance scan(make_scan()); // any range of points
  std::cout << "noise: " << scan.noise() << ", outliers: " << scan.number_of_outliers() << '\n';
  //! [points]
  fit("points", scan);

  //! [image]
  const BC::Image_function image(argc > 1 ? BC::IO::read_image(argv[1]) : make_mask());
  std::cout << "iso value: " << image.iso_value() << '\n';
  //! [image]
  fit("image", image);

  fit("network", BC::Bounded_function(Network(), CGAL::Bbox_3(-2, -2, -2, 2, 2, 2)));
}
