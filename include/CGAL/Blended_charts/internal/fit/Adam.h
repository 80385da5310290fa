// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_ADAM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_ADAM_H

#include <CGAL/Blended_charts/Fit_report.h>
#include <CGAL/Blended_charts/internal/fit/Objective.h>
#include <CGAL/Blended_charts/internal/fit/weigh_curvature.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The paper's optimiser: Adam on the patches' own coefficients, with batches from a fixed set of random
/// samples and a learning rate that falls along a cosine. An iteration is one pass over the set.
class Adam {
public:
  Adam(const Fit_context& context, const Surface_core& surface)
      : m_context(context), m_surface(surface),
        m_objective(context, Objective_weights{0, 0, 0, default_border_weight, 0, false}.with(
                                 context.options, surface.degree())),
        m_random(context.options.seed),
        m_batch_size((std::min)(context.options.samples_per_face.value_or(default_samples), batch_size)),
        m_seen(context, m_batch_size), m_mean_gradient(surface.local().size()),
        m_mean_square(surface.local().size()) {
    if (const double weight = context.options.curvature_weight.value_or(0);
        surface.degree() > 0 && weight > 0) {
      m_objective.use_curvature(Objective::Curvature::both);
      m_objective.set_curvature_weights(fixed_curvature_weights(context.region, weight));
    }
    m_seen.set_with_shape(m_objective.needs_shape());
    for (int drawn = 0; drawn < context.options.samples_per_face.value_or(default_samples);
         drawn += m_batch_size)
      m_batches.emplace_back(context, random_pattern(m_batch_size, m_random), m_objective.order());
    if (m_batches.size() * m_seen.hints().size() <= most_hints)
      m_hints.resize(m_batches.size());
  }

  /// Returns the fitted surface, and sets the report's `iterations`, `converged` and `stopped`.
  Surface_core run(Fit_report& report) {
    const int epochs = m_context.options.iterations.value_or(default_epochs);
    std::vector<std::size_t> order(m_batches.size());
    std::iota(order.begin(), order.end(), 0);
    double previous = infinity;
    while (report.iterations < epochs && !report.stopped) {
      const double fall = (1 + std::cos(pi * report.iterations / epochs)) / 2;
      const double rate =
          m_context.options.learning_rate * (final_rate_share + (1 - final_rate_share) * fall);
      for (std::size_t i = order.size(); i > 1; --i)
        std::swap(order[i - 1], order[m_random.next() % i]);
      double mean = 0;
      for (const std::size_t batch : order)
        mean += step(batch, rate) / double(order.size());
      report.converged = std::abs(std::exchange(previous, mean) - mean) < 0.01 * mean;
      ++report.iterations;
      if (m_context.options.visitor)
        report.stopped = !m_context.options.visitor(
            {report.iterations, epochs, m_surface.number_of_faces(), mean * m_context.length});
    }
    return m_surface;
  }

private:
  // The paper's settings, and the usual ones of Adam.
  static constexpr int default_epochs = 20, default_samples = 10'000, batch_size = 100;
  static constexpr double final_rate_share = 0.01, gradient_decay = 0.9, square_decay = 0.999, epsilon = 1e-8;
  static constexpr double default_border_weight = 0.3;
  /// Beyond this many, the samples keep no hints of their own.
  static constexpr std::size_t most_hints = 50'000'000;
  /// A knee this low, and no square, make the distance term the paper's absolute value.
  static constexpr double knee = 1e-6;

  /// A sample's search starts where it last ended, or else where that of the nearest sample of the last batch
  /// did.
  void observe(std::size_t batch, const std::vector<float>& coefficients) {
    const bool has_hints = !m_hints.empty() && !m_hints[batch].empty();
    if (has_hints)
      m_seen.hints() = m_hints[batch];
    else
      m_seen.take_hints(Observations(m_seen),
                        nearest_samples(m_batches[batch].pattern(), m_batches[m_last_batch].pattern()));
    m_seen.observe(m_batches[batch], coefficients);
    if (!m_hints.empty())
      m_hints[batch] = m_seen.hints();
    m_last_batch = batch;
  }

  /// Returns the mean distance before the step.
  double step(std::size_t batch, double rate) {
    const Basis_tables& tables = m_batches[batch];
    const std::vector<float> coefficients = m_context.basis.coefficients(m_surface, m_context.length);
    observe(batch, coefficients);
    const double mean = m_seen.mean_distance();
    m_objective.reweight(m_surface, mean, {knee, 0}, m_steps % m_batches.size() == 0);

    std::vector<float> gradient(m_context.unknowns(), 0);
    m_context.region.for_each_face([&](std::size_t place) {
      thread_local Face_rows rows;
      thread_local std::vector<float> values;
      std::array<float, batch_size> areas{};
      if (tables.derivatives() > 1)
        tables.evaluate(place, coefficients, values);
      else
        values.resize(4 * tables.samples()); // no term reads the point itself
      m_objective.linearise(m_surface, tables, m_seen, place, values, areas.data(), rows);
      add_face_gradient(m_context, place, rows, gradient);
    });
    update(local_gradient(gradient), rate);
    return mean;
  }

  /// The gradient by the local coefficients, as that of a mean absolute distance in edge lengths.
  std::vector<Vec3> local_gradient(const std::vector<float>& gradient) const {
    const std::size_t size = m_context.monomials;
    const double scale =
        1 / (m_objective.slope() * m_context.length * double(m_context.region.faces().size()));
    std::vector<Vec3> out(m_surface.local().size());
    for (std::size_t block = 0; block < m_context.region.charts().size(); ++block) {
      const Index chart = m_context.region.charts()[block];
      const Cholesky& factor = m_context.basis.factor(m_context.atlas.chart(chart).quarters);
      const Frame& frame = m_surface.frame(m_context.atlas.chart(chart).vertex);
      const float* in = &gradient[block * m_context.block_width];
      for (std::size_t i = 0; i < size; ++i) {
        Vec3 sum;
        for (std::size_t j = 0; j <= i; ++j)
          sum += factor(i, j) * Vec3{in[j], in[size + j], in[2 * size + j]};
        out[chart * size + i] =
            scale * frame.scale * Vec3{dot(frame.x, sum), dot(frame.y, sum), dot(frame.z, sum)};
      }
    }
    for (const Index vertex : m_context.region.vertices())
      if (m_context.atlas.number_of_charts(vertex) > 1)
        sum_shared(vertex, &out[m_context.atlas.first_chart(vertex) * size]);
    return out;
  }

  /// Gives coefficients that are one and the same the sum of their gradients.
  void sum_shared(Index vertex, Vec3* gradient) const {
    const std::vector<Coefficient_source> sources =
        coefficient_sources(m_context.atlas, vertex, m_surface.degree());
    std::vector<Vec3> sums(sources.size());
    for (std::size_t i = 0; i < sources.size(); ++i)
      sums[sources[i].free] += sources[i].sign * gradient[i];
    for (std::size_t i = 0; i < sources.size(); ++i)
      gradient[i] = sources[i].sign * sums[sources[i].free];
  }

  void update(const std::vector<Vec3>& gradient, double rate) {
    const auto steps = static_cast<double>(++m_steps);
    const double gradient_bias = 1 - std::pow(gradient_decay, steps),
                 square_bias = 1 - std::pow(square_decay, steps);
    std::vector<Vec3> local = m_surface.local();
    for (std::size_t i = 0; i < local.size(); ++i)
      for (int axis = 0; axis < 3; ++axis) {
        double &mean = m_mean_gradient[i][axis], &square = m_mean_square[i][axis];
        mean = gradient_decay * mean + (1 - gradient_decay) * gradient[i][axis];
        square = square_decay * square + (1 - square_decay) * squared(gradient[i][axis]);
        local[i][axis] -= rate * mean / gradient_bias / (std::sqrt(square / square_bias) + epsilon);
      }
    m_surface.set_local(std::move(local));
  }

  const Fit_context& m_context;
  Surface_core m_surface;
  Objective m_objective;
  Random m_random;
  int m_batch_size;
  Observations m_seen;
  std::vector<Basis_tables> m_batches;
  std::vector<std::vector<Index>> m_hints;
  std::vector<Vec3> m_mean_gradient, m_mean_square;
  std::size_t m_steps = 0, m_last_batch = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_ADAM_H
