// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_BENCHMARK_BASELINES_DISPLACEMENT_NETWORK_H
#define BLENDED_CHARTS_BENCHMARK_BASELINES_DISPLACEMENT_NETWORK_H

#include "Reference.h"

#include <Eigen/Core>

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

namespace baselines {

namespace BC = CGAL::Blended_charts;
using BC::internal::Answer, BC::internal::Location, BC::internal::Random, BC::internal::Triangles,
    BC::internal::Vec3, BC::internal::norm, BC::internal::normalized, BC::internal::pi,
    BC::internal::random_pattern;

/// The flat proxy, displaced by a network of its points with two hidden layers of 64 SiLU units: 4,611
/// numbers. Adam minimises the mean distance to the target.
class Displacement_network {
public:
  /// `proxy` must outlive this.
  Displacement_network(const Triangles& proxy, const Reference& reference, int steps)
      : m_proxy(proxy), m_centre(reference.centre()), m_diagonal(reference.diagonal()) {
    Random random(1);
    m_layers = {Layer(3, width, 2, random), Layer(width, width, 0.2, random), Layer(width, 3, 0, random)};
    std::vector<double> areas;
    for (std::size_t f = 0; f < proxy.faces.size(); ++f)
      areas.push_back((f > 0 ? areas.back() : 0) + norm(proxy.area_vector(f)));
    std::vector<Vec3> points(batch);
    for (int step = 1; step <= steps; ++step) {
      for (Vec3& p : points) {
        const auto face = std::lower_bound(areas.begin(), areas.end(), random.uniform() * areas.back());
        p = proxy.point(face - areas.begin(), random_pattern(1, random)[0]);
      }
      train(points, reference, step, learning_rate * (0.505 + 0.495 * std::cos(pi * step / steps)));
    }
  }

  Vec3 operator()(const Location& at) const {
    const Vec3 p = m_proxy.point(at.face, at.barycentric);
    Eigen::VectorXd x = input(p);
    for (const Layer& layer : m_layers) {
      x = layer.weights.leftCols(x.size()) * x + layer.weights.col(x.size());
      if (&layer != &m_layers.back())
        x = x.array() / (1 + (-x.array()).exp());
    }
    return displaced(p, x);
  }

private:
  using Matrix = Eigen::MatrixXd;

  static constexpr int width = 64, batch = 256;
  static constexpr double learning_rate = 3e-2;
  /// The units of the input and the output, in diagonals.
  static constexpr double input_unit = 0.05, output_unit = 0.005;

  /// The last column holds the biases.
  struct Layer {
    Layer() = default;
    Layer(int inputs, int outputs, double spread, Random& random)
        : weights(outputs, inputs + 1), mean(Matrix::Zero(outputs, inputs + 1)), variance(mean) {
      std::generate_n(weights.data(), weights.size(), [&] { return random.uniform(-spread, spread); });
    }

    void descend(const Matrix& gradient, int step, double rate) {
      mean = 0.9 * mean + 0.1 * gradient;
      variance = 0.999 * variance + 0.001 * gradient.cwiseAbs2();
      weights.array() -= rate * std::sqrt(1 - std::pow(0.999, step)) / (1 - std::pow(0.9, step)) *
                         mean.array() / (variance.array().sqrt() + 1e-8);
    }

    Matrix weights, mean, variance;
  };

  Eigen::Vector3d input(const Vec3& p) const {
    const Vec3 x = (p - m_centre) / (input_unit * m_diagonal);
    return {x.x, x.y, x.z};
  }

  Vec3 displaced(const Vec3& p, const Eigen::Vector3d& output) const {
    return p + output_unit * m_diagonal * Vec3{output[0], output[1], output[2]};
  }

  void train(std::vector<Vec3>& points, const Reference& reference, int step, double rate) {
    std::array<Matrix, 3> inputs{Matrix::Ones(4, batch), Matrix::Ones(width + 1, batch),
                                 Matrix::Ones(width + 1, batch)};
    std::array<Eigen::ArrayXXd, 2> slopes;
    for (int i = 0; i < batch; ++i)
      inputs[0].col(i).head<3>() = input(points[i]);
    for (int l = 0; l < 2; ++l) {
      const Eigen::ArrayXXd z = m_layers[l].weights * inputs[l], sigmoid = 1 / (1 + (-z).exp());
      inputs[l + 1].topRows(width) = z * sigmoid;
      slopes[l] = sigmoid * (1 + z * (1 - sigmoid));
    }
    Matrix error = m_layers[2].weights * inputs[2];
    for (int i = 0; i < batch; ++i)
      points[i] = displaced(points[i], error.col(i));
    const std::vector<Answer> answers = reference.nearest(points);
    for (int i = 0; i < batch; ++i) {
      const Vec3 away = normalized(answers[i].offset) / batch;
      error.col(i) << away.x, away.y, away.z;
    }
    for (int l = 2; l >= 0; --l) {
      const Matrix gradient = error * inputs[l].transpose();
      if (l > 0)
        error = (m_layers[l].weights.leftCols(width).transpose() * error).array() * slopes[l - 1];
      m_layers[l].descend(gradient, step, rate);
    }
  }

  const Triangles& m_proxy;
  Vec3 m_centre;
  double m_diagonal;
  std::array<Layer, 3> m_layers;
};

} // namespace baselines

#endif // BLENDED_CHARTS_BENCHMARK_BASELINES_DISPLACEMENT_NETWORK_H
