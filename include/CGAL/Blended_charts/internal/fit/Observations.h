// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_OBSERVATIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_OBSERVATIONS_H

#include <CGAL/Blended_charts/internal/fit/Basis_tables.h>
#include <CGAL/Blended_charts/internal/fit/Sample.h>

#include <algorithm>
#include <array>
#include <functional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// For each sample of `pattern`, the nearest of `other`.
inline std::vector<std::size_t> nearest_samples(const std::vector<Barycentric>& pattern,
                                                const std::vector<Barycentric>& other) {
  std::vector<std::size_t> nearest;
  for (const Barycentric& sample : pattern) {
    const auto is_nearer = [&](const Barycentric& a, const Barycentric& b) {
      return corner_distance(a[1] - sample[1], a[2] - sample[2]) <
             corner_distance(b[1] - sample[1], b[2] - sample[2]);
    };
    nearest.push_back(std::min_element(other.begin(), other.end(), is_nearer) - other.begin());
  }
  return nearest;
}

/// What the target answered at each sample of the region, in the fit's units, rounded to floats to save
/// memory.
class Observations {
public:
  Observations(const Fit_context& context, std::size_t samples_per_face)
      : m_context(context), m_samples(samples_per_face),
        m_offsets(context.region.faces().size() * samples_per_face), m_normals(m_offsets.size()),
        m_hints(m_offsets.size(), no_index) {}

  /// Whether to ask for the shape operator from now on.
  void set_with_shape(bool with_shape) {
    m_shapes = std::vector<Small_shape>(with_shape ? m_offsets.size() : 0);
  }

  /// The target's hints, by face and sample.
  std::vector<Index>& hints() { return m_hints; }

  /// Starts the search of sample `s` of each face where that of sample `nearest[s]` of `other` ended.
  void take_hints(const Observations& other, const std::vector<std::size_t>& nearest) {
    for (std::size_t i = 0; i < m_hints.size(); ++i)
      m_hints[i] = other.m_hints[i / m_samples * other.m_samples + nearest[i % m_samples]];
  }

  /// What one `observe()` passes on to the next, to keep each sample on its sheet of the target.
  struct Trail {
    std::vector<Index> hints;
    std::vector<std::array<float, 3>> normals;
  };

  void save(Trail& trail) const {
    trail.hints = m_hints;
    trail.normals = m_normals;
  }

  void restore(Trail& trail) {
    m_hints.swap(trail.hints);
    m_normals.swap(trail.normals);
  }

  /// Asks the target about the surface with these `Orthonormal_basis::coefficients()`, and calls
  /// `then(place, values)` for each face with its `Basis_tables::evaluate()`.
  void observe(const Basis_tables& tables, const std::vector<float>& coefficients,
               const std::function<void(std::size_t, const std::vector<float>&)>& then = {}) {
    const std::size_t faces = m_context.region.faces().size();
    const auto run = [&](std::size_t first, std::size_t last) {
      observe_faces(tables, coefficients, first, last, then);
    };
    constexpr std::size_t piece = 512, batch = 32768;
    if (m_context.target.is_thread_safe())
      parallel_ranges(faces, piece / m_samples + 1, run);
    else
      for (std::size_t first = 0, step = batch / m_samples + 1; first < faces; first += step)
        run(first, (std::min)(first + step, faces));
  }

  /// The samples of the face at `place`, given its `values`. They last until the thread's next call.
  Span<Sample> load(const Basis_tables& tables, std::size_t place, const std::vector<float>& values) const {
    thread_local std::vector<Sample> samples;
    samples.resize(m_samples);
    const std::array<double, 3>& areas = m_context.region.faces()[place].corner_areas;
    const double scale = 2 * m_context.alignment.shrinkage();
    const std::size_t derivatives = tables.derivatives();
    for (std::size_t s = 0, i = place * m_samples; s < m_samples; ++s, ++i) {
      Sample& out = samples[s];
      for (std::size_t k = 0; k < derivatives; ++k)
        out.c[k] = widen(&values[4 * (s * derivatives + k)]);
      out.target.offset = widen(m_offsets[i].data());
      out.target.normal = widen(m_normals[i].data());
      const auto& [h, sag, smoothness] = m_shapes.empty() ? Small_shape() : m_shapes[i];
      out.target.shape = {h[0], h[1], h[2], h[3], h[4], h[5]};
      out.target.facet = {sag, smoothness};
      const std::array<double, 3>& weights = tables.weights(s);
      out.flat_jacobian = scale * (weights[0] * areas[0] + weights[1] * areas[1] + weights[2] * areas[2]);
      out.is_regular = false;
    }
    // In a loop of their own, the roots and divisions of several samples overlap.
    for (std::size_t s = 0; s < m_samples && derivatives > 1; ++s)
      samples[s].set_frame();
    return samples;
  }

  /// The mean distance, by the area of the proxy.
  double mean_distance() const {
    std::vector<double> sums(m_context.region.faces().size(), 0);
    parallel_for(sums.size(), 64, [&](std::size_t place) {
      for (std::size_t s = 0; s < m_samples; ++s)
        sums[place] += norm(widen(m_offsets[place * m_samples + s].data()));
    });
    return m_context.region.mean(sums) / double(m_samples);
  }

private:
  using Small_vector = std::array<float, 3>;

  struct Small_shape {
    std::array<float, 6> entries{};
    float sag = 0, smoothness = 0;
  };

  static Vec3 widen(const float* v) { return {v[0], v[1], v[2]}; }
  static Small_vector narrow(const Vec3& v) {
    return {static_cast<float>(v.x), static_cast<float>(v.y), static_cast<float>(v.z)};
  }

  void observe_faces(const Basis_tables& tables, const std::vector<float>& coefficients, std::size_t first,
                     std::size_t last,
                     const std::function<void(std::size_t, const std::vector<float>&)>& then) {
    const std::size_t count = last - first, stride = 4 * tables.derivatives();
    std::vector<std::vector<float>> values(count);
    std::vector<Vec3> mean_normals(count);
    std::vector<Probe> probes(count * m_samples);
    std::vector<Answer> answers(probes.size());
    // A batch for a serial target is large, and the work on both sides of it can be shared out.
    const std::size_t grain = m_context.target.is_thread_safe() ? count : 8;

    parallel_for(count, grain, [&](std::size_t k) {
      const Fit_region::Face_info& face = m_context.region.faces()[first + k];
      tables.evaluate(first + k, coefficients, values[k]);
      for (std::size_t s = 0, i = (first + k) * m_samples; s < m_samples; ++s, ++i) {
        const float* value = &values[k][s * stride];
        const Vec3 normal =
            stride > 4 ? cross(widen(value + 4), widen(value + 8)) : cross(face.sides[0], face.sides[1]);
        mean_normals[k] += normal;
        // In a fold the sample's normal is turned over. With the last answer's, it cancels, and no sheet is
        // preferred.
        const Vec3 wanted = normalized(normal) + (stride > 4 ? widen(m_normals[i].data()) : Vec3{});
        const bool is_known =
            m_context.alignment.probe_options().is_unsigned || (stride > 4 && squared_norm(wanted) > 0.9);
        probes[k * m_samples + s] = {m_context.proxy.point(face.face, 0) + m_context.length * widen(value),
                                     is_known ? m_context.alignment.probe_normal(face.face, wanted) : Vec3{},
                                     m_hints[i], m_context.alignment.region(face.face)};
      }
    });
    Probe_options options = m_context.alignment.probe_options();
    options.with_shape = !m_shapes.empty();
    // Where the target is inside out, the next sheet that agrees may lie beyond any bound. But a rough
    // fit starts so far off that both sides of a thin part would take to the same sheet.
    if (m_context.options.distance_bound > 0 && !m_context.options.is_rough)
      options.sheet_reach =
          (std::min)(options.sheet_reach, 2 * m_context.options.distance_bound / m_context.length);
    m_context.target.answer(probes, options, answers);
    parallel_for(count, grain, [&](std::size_t k) {
      for (std::size_t s = 0; s < m_samples; ++s)
        store(first + k, s, probes[k * m_samples + s], answers[k * m_samples + s], mean_normals[k]);
      if (then)
        then(first + k, values[k]);
    });
  }

  void store(std::size_t place, std::size_t s, const Probe& probe, const Answer& answer,
             const Vec3& mean_normal) {
    const std::size_t i = place * m_samples + s;
    double side = m_context.alignment.side(m_context.region.faces()[place].face);
    if (side == 0)
      side = dot(answer.normal, mean_normal) < 0 ? -1 : 1;
    m_offsets[i] = narrow((1 / m_context.length) * answer.offset);
    m_normals[i] = narrow(side * answer.normal);
    m_hints[i] = probe.hint;
    if (!m_shapes.empty()) {
      const Sym3 h = side * m_context.length * answer.shape;
      m_shapes[i] = {{float(h.xx), float(h.xy), float(h.xz), float(h.yy), float(h.yz), float(h.zz)},
                     float(answer.facet.sag / m_context.length),
                     float(answer.facet.smoothness)};
    }
  }

  const Fit_context& m_context;
  std::size_t m_samples;
  std::vector<Small_vector> m_offsets, m_normals;
  std::vector<Small_shape> m_shapes;
  std::vector<Index> m_hints;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_OBSERVATIONS_H
