// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_SIZE_REFINEMENT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_SIZE_REFINEMENT_H

#include <CGAL/Blended_charts/internal/remeshing/Curved_elements.h>
#include <CGAL/Blended_charts/internal/remeshing/Deviation_meter.h>
#include <CGAL/Blended_charts/internal/remeshing/Isotropic_remesher.h>
#include <CGAL/Blended_charts/internal/remeshing/even_tessellation.h>
#include <CGAL/Blended_charts/internal/remeshing/to_tessellation.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Remeshes, and lowers the size about each triangle that strays too far or that a critic rejects, until none
/// does.
///
/// Triangles that were too coarse for a narrow slit may be tangled about it, and their splits inherit that.
/// So when refinement stops helping, it begins again from the start, with the sizes that it has learnt.
class Size_refinement {
public:
  /// All arguments must outlive it.
  Size_refinement(const Surface_core& surface, const Tessellation& start, const Even_options& options,
                  const Triangle_critic& critic)
      : m_surface(surface), m_start(start), m_options(options), m_critic(critic),
        m_state(std::make_unique<State>(surface, start, options.size)) {
    if (options.tolerance)
      m_meter.emplace(surface, *options.tolerance);
  }

  /// Each limit is a size and its vertex of the start.
  void limit_sizes(const std::vector<std::pair<double, Index>>& limits) {
    m_state->remesher.limit_sizes(limits);
  }

  /// \throws Invalid_parameter if the tolerance cannot be met.
  const Anchored_mesh& run() {
    // Each costs about as much as all the work before it.
    constexpr int most_restarts = 3;
    for (int restarts = 0;;) {
      remesh();
      std::vector<std::pair<Face, double>> failed = straying();
      const bool strays = !failed.empty();
      if (!strays)
        failed = rejected();
      if (failed.empty())
        return m_state->mesh;
      const Face* stuck = strays ? first_stuck(failed) : nullptr;
      if (stuck != nullptr && restarts == most_restarts)
        throw Invalid_parameter(message("even triangles cannot meet the tolerance near ",
                                        m_state->mesh.point((*stuck)[0]),
                                        ": give the tolerance without a size"));
      if (!strays)
        m_state->fewest_rejected = (std::min)(m_state->fewest_rejected, failed.size());
      m_state->remesher.refine(failed);
      if (restarts < most_restarts && (stuck != nullptr || (!strays && multiplies(failed.size())))) {
        restart();
        ++restarts;
      }
    }
  }

private:
  struct State {
    State(const Surface_core& surface, const Tessellation& start, double size)
        : mesh(surface, start), remesher(mesh, size) {}

    Anchored_mesh mesh;
    Isotropic_remesher remesher;
    std::size_t fewest_rejected = limits::tessellation_faces;
  };

  void remesh() {
    m_has_changed = m_state->remesher.run();
    m_triangles = from_ring_mesh(m_state->mesh.rings());
    const std::vector<Index> vertices = remaining_vertices(m_state->mesh.rings());
    m_faces.clear();
    for (const Face& f : m_triangles.faces)
      m_faces.push_back({vertices[f[0]], vertices[f[1]], vertices[f[2]]});
  }

  /// The triangles that are beyond the tolerance, each with the share that it should shrink to.
  std::vector<std::pair<Face, double>> straying() const {
    // Less takes fewer rounds, and more triangles.
    constexpr double least_share = 0.5, most_share = 0.85;
    std::vector<std::pair<Face, double>> failed;
    if (!m_meter)
      return failed;
    const std::vector<double> errors = m_meter->measure(m_state->mesh, m_triangles, m_faces, m_has_changed);
    for (Index t = 0; t < errors.size(); ++t)
      if (errors[t] > 1) // The error falls with the square of the size.
        failed.emplace_back(m_faces[t], std::clamp(1 / std::sqrt(errors[t]), least_share, most_share));
    return failed;
  }

  /// The same for those that the critic rejects: flat, or else in a triangle between the nodes of their
  /// curved element.
  std::vector<std::pair<Face, double>> rejected() const {
    // It halves the height of a triangle over the surface.
    constexpr double share = 0.7;
    std::vector<std::pair<Face, double>> failed;
    if (!m_critic)
      return failed;
    for (const Index t : m_critic(m_triangles))
      failed.emplace_back(m_faces[t], share);
    if (const int order = m_options.order; failed.empty() && order > 1)
      for (const Index piece :
           m_critic(Curved_elements(m_state->mesh, to_tessellation(m_state->mesh), order).take().mesh))
        failed.emplace_back(m_faces[piece / (order * order)], share);
    return failed;
  }

  /// A triangle that strays and that a lower size will not help, or null. Either it cannot be split, or it is
  /// far smaller than the tolerance and still does not get to a part of the surface.
  const Face* first_stuck(const std::vector<std::pair<Face, double>>& failed) const {
    // In sizes, and in tolerances. Wider bounds give up later.
    constexpr double longest_side = 16, least_size = 0.01;
    for (const auto& [face, share] : failed)
      if (const double size = m_state->remesher.size(face[0]);
          m_state->remesher.longest_side(face) > longest_side * size ||
          size < least_size * m_meter->tolerance())
        return &face;
    return nullptr;
  }

  /// Whether refinement has led to this many rejections from far fewer, by more than chance.
  bool multiplies(std::size_t count) const {
    constexpr std::size_t factor = 3, chance = 30;
    return count > factor * m_state->fewest_rejected + chance;
  }

  void restart() {
    const Triangle_tree tree(m_triangles);
    std::vector<std::pair<double, Index>> limits;
    for (Index v = 0; v < m_start.mesh.points.size(); ++v)
      for (const Index corner : m_faces[tree.closest(m_start.mesh.points[v]).face])
        limits.emplace_back(m_state->remesher.size(corner), v);
    m_state = std::make_unique<State>(m_surface, m_start, m_options.size);
    limit_sizes(limits);
  }

  const Surface_core& m_surface;
  const Tessellation& m_start;
  const Even_options& m_options;
  const Triangle_critic& m_critic;
  std::optional<Deviation_meter> m_meter;
  std::unique_ptr<State> m_state;
  /// The mesh after the last round, and its faces again by the numbers of the vertices in the state.
  Triangles m_triangles;
  std::vector<Face> m_faces;
  std::vector<bool> m_has_changed;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REMESHING_SIZE_REFINEMENT_H
