// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASURE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASURE_H

#include <CGAL/Blended_charts/internal/check/Measure_options.h>
#include <CGAL/Blended_charts/internal/check/Surface_samples.h>
#include <CGAL/Blended_charts/internal/check/on_input.h>
#include <CGAL/Blended_charts/internal/check/sample_target.h>
#include <CGAL/Blended_charts/internal/check/unchanged_faces.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Measures how near a surface is to a target, on samples of its own: both ways if the target has a mesh, and
/// then the mean is that of the two means. The distances of a cloud are those of its points alone.
///
/// It remembers the last surface, and of the next it measures only what has changed.
class Gauge {
public:
  /// `target` must outlive this.
  Gauge(const Target& target, const Measure_options& options) : m_target(target), m_options(options) {}

  /// \pre All surfaces have the same degree and model.
  Measurement measure(const Surface_core& surface, const Alignment& alignment);

private:
  /// The face that is nearest to a sample of the target, and its distance in units of `m_unit`.
  struct Foot {
    Index face = no_index;
    float distance = 0;
  };

  bool is_cloud() const { return !m_target.source().points.empty(); }
  const std::vector<Vec3>& samples() const {
    return is_cloud() && m_samples.empty() ? m_target.source().points : m_samples;
  }

  void choose_samples(double length) {
    const auto add = [&](const std::vector<Vec3>& points, std::size_t step = 1) {
      for (std::size_t i = 0; i < points.size(); i += step)
        if (const std::optional<Vec3> point = is_cloud() ? points[i] : on_input(m_target, points[i]))
          m_samples.push_back(*point);
    };
    m_unit = length;
    if (const std::vector<Vec3>& points = m_target.source().points; is_cloud()) {
      if (points.size() > m_options.most_vertices)
        add(points, 1 + points.size() / (std::max)(m_options.most_vertices, batch));
      m_even_samples = samples().size();
    } else if (m_target.mesh() != nullptr) {
      add(sample_target(m_target, m_options.target_samples, length, 2).points);
      m_even_samples = m_samples.size();
      if (m_options.most_vertices > 0)
        add(in_morton_order(used_points(*m_target.mesh())),
            1 + m_target.mesh()->points.size() / m_options.most_vertices);
      if (m_options.edge_samples > 0)
        add(in_morton_order(sample_edges(m_target, m_options.edge_samples, length)));
    }
    m_feet.resize(samples().size());
  }

  /// Forgets what is no longer true of `surface`, and returns the faces that must be measured.
  std::vector<Index> keep_unchanged(const Surface_core& surface) {
    const std::vector<Index> numbers = m_last ? unchanged_faces(*m_last, surface) : std::vector<Index>();
    std::vector<Face_error> faces(surface.number_of_faces());
    std::vector<bool> is_kept(faces.size(), false);
    for (Index f = 0; f < numbers.size(); ++f)
      if (numbers[f] != no_index) {
        faces[numbers[f]] = m_errors.faces[f];
        is_kept[numbers[f]] = true;
      }
    m_errors.faces = std::move(faces);
    m_on_surface.renumber(numbers, is_kept.size());
    m_on_target.renumber(numbers, is_kept.size());
    for (Foot& foot : m_feet)
      foot.face = foot.face == no_index ? no_index : numbers[foot.face];

    std::vector<Index> changed;
    m_errors.max = 0;
    for (Index f = 0; f < is_kept.size(); ++f) {
      m_errors.max = (std::max)(m_errors.max, m_errors.faces[f].max);
      if (!is_kept[f])
        changed.push_back(f);
    }
    return changed;
  }

  void from_surface(const Surface_samples& found, const std::vector<Index>& faces) {
    parallel_for(faces.size(), 16,
                 [&](std::size_t i) { m_errors.faces[faces[i]] = found.error_of(faces[i], m_unit); });
    for (std::size_t i = 0; i < found.size() && !is_cloud(); ++i) {
      const Gap gap = found.gap(i);
      m_errors.add(gap);
      m_on_surface.add(gap);
    }
  }

  void from_target(const Tessellated_surface& tessellated) {
    for (std::size_t next = 0; next < m_feet.size();) {
      std::vector<std::size_t> chosen;
      std::vector<Vec3> points;
      for (; next < m_feet.size() && chosen.size() < batch; ++next)
        if (m_feet[next].face == no_index) {
          chosen.push_back(next);
          points.push_back(samples()[next]);
        }
      const std::vector<Tessellated_surface::Nearest> nearest = tessellated.nearest(points);
      for (std::size_t i = 0; i < points.size(); ++i) {
        const Gap gap{nearest[i].at, points[i], norm(nearest[i].offset)};
        m_feet[chosen[i]] = {gap.at.face, float(gap.distance / m_unit)};
        m_errors.add(gap);
        m_on_target.add(gap);
      }
    }
  }

  /// The first `step` of a climb is in edges of the proxy.
  void climb_peaks(const Tessellated_surface& tessellated, const Alignment& alignment, double step) {
    const double largest = m_errors.max;
    const auto add = [&](const std::vector<Gap>& summits) {
      for (const Gap& summit : summits)
        m_errors.add(summit);
    };
    add(m_on_surface.climb_highest(m_options.peaks, largest, [&](std::vector<Gap> gaps) {
      return climb_surface(std::move(gaps), step, tessellated.core(), m_target, alignment);
    }));
    add(m_on_target.climb_highest(m_options.peaks, largest, [&](std::vector<Gap> gaps) {
      return climb_target(std::move(gaps), (std::min)(step * alignment.length(), 2 * largest), tessellated,
                          m_target, alignment, m_errors);
    }));
  }

  Measurement summary() const {
    Measurement out = m_errors;
    double area = 0, made_up_area = 0;
    for (Face_error& face : out.faces) {
      area += face.area;
      made_up_area += face.made_up_area;
      out.mean += face.area * face.mean;
      out.flipped_percent += 100 * face.flipped_area;
      for (double* part : {&face.area, &face.flipped_area, &face.flipped_in_front, &face.made_up_area})
        *part *= squared(m_unit);
    }
    out.mean /= area > made_up_area ? area - made_up_area : area;
    out.flipped_percent /= area;
    out.is_of_points = is_cloud();

    double mean = 0;
    for (std::size_t i = 0; i < m_even_samples; ++i)
      mean += m_feet[i].distance * m_unit / double(m_even_samples);
    if (m_even_samples > 0)
      out.mean = is_cloud() ? mean : (out.mean + mean) / 2;
    for (std::size_t i = 0; i < m_feet.size() && m_options.bound > 0; ++i)
      if (m_feet[i].distance * m_unit > m_options.bound)
        out.beyond_bound.push_back(samples()[i]);
    return out;
  }

  /// The most points that are in work at once.
  static constexpr std::size_t batch = 1 << 18;

  const Target& m_target;
  Measure_options m_options;
  std::optional<Surface_core> m_last;

  /// The typical edge of the first surface.
  double m_unit = 1;
  /// The samples of the target, unless they are all the points of a cloud. The first are spread evenly.
  std::vector<Vec3> m_samples;
  std::size_t m_even_samples = 0;
  std::vector<Foot> m_feet;
  /// The faces, with areas in squares of the unit, and the largest distance.
  Measurement m_errors;
  Peak_list m_on_surface, m_on_target;
};

inline Measurement measure(const Surface_core& surface, const Target& target, const Alignment& alignment,
                           const Measure_options& options = {}) {
  return Gauge(target, options).measure(surface, alignment);
}

inline Measurement measure(const Surface_core& surface, const Target& target,
                           const Measure_options& options = {}) {
  return measure(surface, target, Alignment(surface, target, std::nullopt), options);
}

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/check/measure_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_MEASURE_H
