// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_GRADED_DECIMATOR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_GRADED_DECIMATOR_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/mesh/Triangle_tree.h>
#include <CGAL/Blended_charts/internal/proxy/Decimator.h>
#include <CGAL/Blended_charts/internal/proxy/decimate.h>

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Makes ever finer proxies of a mesh, which must outlive it, and learns from each where the next needs its
/// faces.
class Graded_decimator {
public:
  explicit Graded_decimator(const Triangles& mesh) : m_mesh(mesh) {}

  /// A proxy with `faces` faces, or with as many more, up to `budget`, as it takes to bend gently.
  /// \throws Invalid_parameter if the budget is too small for the topology.
  Triangles decimate(std::size_t faces, std::size_t budget) {
    prepare(faces);
    // The cost of a face goes with the cube of its area.
    constexpr double most_level = 7;
    std::vector<double> weights;
    for (const double level : m_levels)
      weights.push_back(std::exp(3 * (std::min)(level, most_level)));
    weigh_details(faces, weights);
    Triangles proxy = m_decimator->decimate(faces, Collapser::Care::bends, weights);
    if (proxy.faces.size() > budget) {
      proxy = m_decimator->decimate(budget, Collapser::Care::nothing, weights);
      check_face_count(*m_decimator, proxy, budget);
    }
    return proxy;
  }

  /// The same, with still more faces if that leaves none to spare.
  Triangles decimate_with_room(std::size_t faces, std::size_t budget) {
    Triangles proxy = decimate(faces, budget);
    const auto tight = static_cast<std::size_t>(static_cast<double>(faces) / room_ratio);
    const std::size_t fewest =
        proxy.faces.size() > faces ? proxy.faces.size() : m_decimator->fewest_faces(proxy, tight);
    if (fewest <= tight || faces == budget)
      return proxy;
    return decimate((std::min)(static_cast<std::size_t>(room_ratio * static_cast<double>(fewest)), budget),
                    budget);
  }

  /// A piece of the mesh that is small, and so counts for little in decimation, but must not be lost.
  struct Detail {
    Vec3 centre;
    double radius;
    /// For how many of the proxy's vertices it counts.
    double weight;
  };

  void keep(const Detail& detail) { m_details.push_back(detail); }

  /// Asks for `factors[f]` faces in the place of each face `f` of `proxy`.
  void multiply_density(const Triangles& proxy, const std::vector<double>& factors) {
    prepare(1);
    std::vector<double> means(proxy.points.size(), 0), counts = means;
    for (std::size_t f = 0; f < factors.size(); ++f)
      for (const Index v : proxy.faces[f])
        means[v] += (factors[f] - means[v]) / ++counts[v];
    const std::vector<double> wanted = on_draft(proxy, means);
    for (std::size_t v = 0; v < wanted.size(); ++v)
      m_levels[v] += std::log(wanted[v]);

    const double least = *std::min_element(m_levels.begin(), m_levels.end());
    for (double& level : m_levels)
      level -= least;
  }

private:
  /// Thinning a scan out takes long, so one draft serves proxies of several sizes.
  void prepare(std::size_t faces) {
    if (faces <= m_draft_faces + m_draft_faces / 2)
      return;
    // On a huge mesh, a second draft would take longer than all proxies do from a larger one.
    constexpr std::size_t most_thinning = 600;
    m_draft_faces =
        std::max<std::size_t>({faces, default_number_of_faces, m_mesh.faces.size() / most_thinning});
    m_decimator.emplace(m_mesh, m_draft_faces);
    const Triangles old = std::exchange(m_draft, m_decimator->draft());
    m_levels = old.faces.empty() ? std::vector<double>(m_draft.points.size(), 0) : on_draft(old, m_levels);
  }

  void weigh_details(std::size_t faces, std::vector<double>& weights) const {
    if (m_details.empty())
      return;
    const Triangle_tree tree(m_draft);
    double mean = 0; // the weighted area of a face of the proxy
    for (std::size_t f = 0; f < m_draft.faces.size(); ++f)
      mean += std::cbrt(weights[m_draft.faces[f][0]]) * m_draft.area(f) / static_cast<double>(faces);
    std::vector<double> raised = weights;
    for (const Detail& detail : m_details) {
      cancellation_point();
      const double reach =
          (std::max)(squared(detail.radius), 1.01 * tree.closest(detail.centre).squared_distance);
      std::vector<Index> within;
      double area = 0;
      tree.boxes().visit_near(detail.centre, reach, [&](Index f) {
        if (closest_on_face(m_draft, f, detail.centre).squared_distance <= reach) {
          within.push_back(f);
          area += m_draft.area(f);
        }
      });
      constexpr double most_weight = 1e6;
      for (const Index f : within)
        for (const Index v : m_draft.faces[f])
          raised[v] =
              (std::max)(raised[v], (std::min)(detail.weight * mean / area * squared(std::cbrt(weights[v])),
                                               most_weight));
    }
    weights = std::move(raised);
  }

  /// Carries `values` from the vertices of `mesh` to those of the draft.
  std::vector<double> on_draft(const Triangles& mesh, const std::vector<double>& values) const {
    const Triangle_tree tree(mesh);
    std::vector<double> out(m_draft.points.size(), 0);
    parallel_for(out.size(), 1024, [&](std::size_t v) {
      const Closest_point nearest = tree.closest(m_draft.points[v]);
      for (int c = 0; c < 3; ++c)
        out[v] += nearest.barycentric[c] * values[mesh.faces[nearest.face][c]];
    });
    return out;
  }

  const Triangles& m_mesh;
  std::optional<Decimator> m_decimator;
  std::size_t m_draft_faces = 0;
  Triangles m_draft;
  /// The logarithm of the wanted density at each vertex of the draft, over what plain decimation gives.
  std::vector<double> m_levels;
  std::vector<Detail> m_details;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_GRADED_DECIMATOR_H
