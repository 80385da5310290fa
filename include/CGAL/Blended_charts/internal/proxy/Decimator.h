// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATOR_H
#define CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATOR_H

#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/base/message.h>
#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>
#include <CGAL/Blended_charts/internal/numerics/morton_order.h>
#include <CGAL/Blended_charts/internal/proxy/Collapser.h>
#include <CGAL/Blended_charts/internal/proxy/flip_edges.h>
#include <CGAL/Blended_charts/internal/proxy/relax.h>
#include <CGAL/Blended_charts/internal/proxy/ring_mesh_conversion.h>
#include <CGAL/Blended_charts/internal/proxy/vertex_quadrics.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The quick stage leaves this many faces for each of the proxy's. More is slower and a little more exact.
inline constexpr double draft_ratio = 12;
/// The weight of edge lengths against planes, times the proxy's faces. More evens the sizes of faces out.
inline constexpr double evenness_times_faces = 2;
/// The share of the vertices that a sweep tries, in the quick and in the careful stage.
inline constexpr double quick_share = 0.7;
inline constexpr double careful_share = 0.25;
/// Flips and relaxation start at this many faces for each of the proxy's.
inline constexpr double polish_ratio = 3;
/// The rounds of flips and relaxation at the end.
inline constexpr int final_rounds = 4;

/// Decimates in two stages. The constructor quickly thins the input out to a draft, from which any number of
/// proxies can then be made with care. CGAL's `edge_collapse()` needs an orientation, and does not flip
/// edges.
class Decimator {
public:
  /// Prepares for proxies of about `faces` faces.
  /// \throws Invalid_mesh if `mesh` is no manifold or has no area.
  Decimator(const Triangles& mesh, std::size_t faces);

  /// The draft, in the coordinates of the input.
  Triangles draft() const { return unscaled(m_draft); }

  /// A proxy with `faces` faces, or one fewer if it has no border and `faces` is odd. It has more only if no
  /// collapse is left that keeps the topology and spares what `least_care` says. `weights`, if any, scale the
  /// squared error at each vertex of the draft.
  Triangles decimate(std::size_t faces, Collapser::Care least_care, Span<const double> weights = {},
                     const Gentleness& gentleness = {}) const;

  /// The faces that gentle collapses would leave of `proxy`, which this has made, if they aimed at `faces`.
  std::size_t fewest_faces(Triangles proxy, std::size_t faces) const;

private:
  static Vec3 scaled(const Vec3& p, int exponent) {
    return {std::ldexp(p.x, exponent), std::ldexp(p.y, exponent), std::ldexp(p.z, exponent)};
  }

  static double evenness(std::size_t faces) { return evenness_times_faces / static_cast<double>(faces); }

  /// In a proxy of `faces` faces that is not much coarser than the input, sharp bends are the input's own,
  /// and flips and relaxation must not wear them down. In a coarser one they come from decimation, and are
  /// better evened out.
  void polish(Ring_mesh& mesh, std::vector<Quadric>& quadrics, std::size_t faces) const {
    const bool keeps_bends = double(m_input_faces) <= draft_ratio * double(faces);
    Crossing_guard guard(mesh);
    flip_all_edges(mesh, guard, keeps_bends);
    relax(mesh, guard, quadrics, keeps_bends);
  }

  /// Takes less care only when no collapse is left.
  void reduce(Ring_mesh& mesh, std::vector<Quadric>& quadrics, std::size_t faces, Collapser::Care least_care,
              const Gentleness& gentleness = {}) const {
    constexpr int most_idle_sweeps = 3;
    Collapser collapser(mesh, quadrics, Collapser::Placement::optimal, evenness(faces), gentleness);
    std::size_t left = count_faces(mesh);
    for (const auto care : {Collapser::Care::bends, Collapser::Care::sheets, Collapser::Care::nothing})
      for (int idle = 0; care >= least_care && left > faces && idle < most_idle_sweeps;) {
        const std::size_t old = std::exchange(left, collapser.sweep(careful_share, faces, care));
        // The last few collapses in a large mesh would each cost a sweep.
        idle = left + (care > least_care || care == Collapser::Care::nothing ? 0 : old / 500) < old
                   ? 0
                   : idle + 1;
        if (idle > 0 || left < polish_ratio * faces)
          polish(mesh, quadrics, faces);
      }
  }

  Triangles unscaled(const Ring_mesh& mesh) const {
    Triangles out = from_ring_mesh(mesh);
    for (Vec3& p : out.points)
      p = scaled(p, m_exponent);
    return out;
  }

  /// Gives near vertices near numbers, which keeps sweeps in the cache and their blocks compact.
  void sort_in_space() {
    m_draft.renumber(in_morton_order(remaining_vertices(m_draft), [&](Index v) { return m_draft.point(v); }));
  }

  static Box bounding_box_of(const Ring_mesh& mesh) {
    Box box;
    for (const Index v : remaining_vertices(mesh))
      box.add(mesh.point(v));
    return box;
  }

  void thin_out(std::size_t faces, double edge_length) {
    const auto kept =
        static_cast<std::size_t>(draft_ratio * static_cast<double>(std::max<std::size_t>(faces, 200)));
    if (count_faces(m_draft) > kept) {
      sort_in_space();
      // Most meshes thin out with no crossing, and one look at the end costs less than one at each collapse.
      Ring_mesh dense = m_draft;
      collapse_to(kept, edge_length, Collapser::Care::nothing);
      if (any_of(crossing_faces(from_ring_mesh(m_draft)))) {
        m_draft = std::move(dense);
        collapse_to(kept, edge_length, Collapser::Care::sheets);
      }
    }
    m_draft.renumber(remaining_vertices(m_draft));
  }

  void collapse_to(std::size_t faces, double edge_length, Collapser::Care care) {
    std::vector<Quadric> quadrics = vertex_quadrics(m_draft, edge_length);
    Collapser collapser(m_draft, quadrics, Collapser::Placement::at_end, evenness(faces));
    for (std::size_t left = count_faces(m_draft), old = left + 1; left < old && left > faces + faces / 8;)
      old = std::exchange(left, collapser.sweep(quick_share, faces, care));
  }

  bool split_edges_longer_than(double length) {
    std::vector<std::pair<double, Edge>> edges;
    for_each_edge(m_draft, [&](Index a, Index b) {
      if (const double own = norm(m_draft.point(a) - m_draft.point(b)); own > length)
        edges.push_back({-own, {a, b}});
    });
    std::sort(edges.begin(), edges.end());
    for (const auto& [key, edge] : edges)
      m_draft.split(edge[0], edge[1], 0.5 * (m_draft.point(edge[0]) + m_draft.point(edge[1])));
    return !edges.empty();
  }

  /// Adds one face, if there is a border.
  static void split_longest_border_edge(Ring_mesh& mesh, std::vector<Quadric>& quadrics) {
    Edge longest{};
    double length = 0;
    for_each_edge(mesh, [&](Index a, Index b) {
      const auto [c, d] = mesh.wings(a, b);
      if (const double own = norm(mesh.point(a) - mesh.point(b));
          own > length && (std::max)(c, d) == no_index) {
        longest = {a, b};
        length = own;
      }
    });
    if (length == 0)
      return;
    const Vec3 half = 0.5 * (mesh.point(longest[1]) - mesh.point(longest[0]));
    mesh.split(longest[0], longest[1], mesh.point(longest[0]) + half);
    quadrics.push_back(quadrics[longest[0]].moved_by(half) + quadrics[longest[1]].moved_by(-half));
  }

  Ring_mesh m_draft;
  std::size_t m_input_faces;
  int m_exponent = 0;
};

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/proxy/Decimator_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_PROXY_DECIMATOR_H
