// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_SURFACE_CORE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_SURFACE_CORE_H

#include <CGAL/Blended_charts/Coordinate_system.h>
#include <CGAL/Blended_charts/exceptions.h>
#include <CGAL/Blended_charts/internal/atlas/shared_coefficients.h>
#include <CGAL/Blended_charts/internal/base/Lazy.h>
#include <CGAL/Blended_charts/internal/basis/Chart_model.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>
#include <CGAL/Blended_charts/internal/surface/Frame.h>
#include <CGAL/Blended_charts/internal/surface/Region_map.h>
#include <CGAL/Blended_charts/limits.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>
#include <variant>
#include <vector>

namespace CGAL::Blended_charts::internal {

class Cell_tree;

/// A place on a surface.
struct Location {
  Index face = 0;
  Barycentric barycentric{};
};

/// \throws Invalid_parameter if `degree` is out of range.
inline int checked_degree(int degree) {
  if (degree < 0 || degree > limits::degree)
    throw Invalid_parameter(
        message("the degree is ", degree, ", but must lie between 0 and ", limits::degree));
  return degree;
}

/// A surface, free of the user's types: the proxy, its atlas, and the coefficients. Copies share the atlas.
///
/// The coefficients of patch `c` are the `monomials()` entries from `c * monomials()` on. The local ones,
/// which are written in the vertex's frame, define the surface; the world ones follow from them. Both leave
/// out the vertex.
class Surface_core {
public:
  static constexpr int default_degree = 2;
  static constexpr double default_patch_scale = 0.5;

  /// All coefficients are zero: `make_surface_core()` gives a surface that is near its proxy.
  /// \throws Invalid_mesh, Invalid_parameter
  Surface_core(Triangles proxy, int degree, std::shared_ptr<const Chart_model> model,
               double patch_scale = default_patch_scale, std::vector<Chart_seed> seeds = {});

  const Triangles& proxy() const { return m_proxy; }
  const Atlas& atlas() const { return *m_atlas; }
  const std::shared_ptr<const Atlas>& shared_atlas() const { return m_atlas; }
  const Chart_model& model() const { return *m_model; }
  const std::shared_ptr<const Chart_model>& shared_model() const { return m_model; }
  int degree() const { return m_degree; }
  int monomials() const { return number_of_monomials(m_degree); }
  double patch_scale() const { return m_patch_scale; }
  std::size_t number_of_faces() const { return m_proxy.faces.size(); }
  const Coordinate_system& coordinate_system() const { return m_coordinate_system; }
  void set_coordinate_system(Coordinate_system system) { m_coordinate_system = std::move(system); }

  /// The faces that lie on elementary surfaces. An edit drops the regions over which it changes a patch.
  const Region_map& regions() const { return m_regions; }
  /// \throws Invalid_parameter as `check_regions()` does; then the regions are as they were.
  void set_regions(Region_map regions);

  const Frame& frame(Index vertex) const { return m_frames[vertex]; }

  const std::vector<Vec3>& local() const { return m_local; }
  const std::vector<Vec3>& world() const { return m_world; }
  const Vec3* local(std::size_t chart) const { return &m_local[chart * monomials()]; }
  const Vec3* world(std::size_t chart) const { return &m_world[chart * monomials()]; }

  /// The search structure of the queries. Every change of the surface drops it.
  const Lazy<Cell_tree>& cell_tree() const { return m_cell_tree; }

  /// Sets all coefficients. Where patches share one, the first of them decides.
  void set_local(std::vector<Vec3> coefficients) {
    m_local = std::move(coefficients);
    for (Index v = 0; v < m_frames.size(); ++v)
      refresh(v, 0);
    drop_edited_regions();
  }

  void set_world(std::vector<Vec3> coefficients) {
    for (std::size_t i = 0; i < coefficients.size(); ++i)
      coefficients[i] = m_frames[m_atlas->chart(i / monomials()).vertex].to_local(coefficients[i]);
    set_local(std::move(coefficients));
  }

  /// Sets the coefficients of one patch, and with them those that it shares.
  void set_local(Index chart, Span<const Vec3> coefficients) {
    std::copy(coefficients.begin(), coefficients.end(), &m_local[std::size_t(chart) * monomials()]);
    const Index vertex = m_atlas->chart(chart).vertex;
    refresh(vertex, chart - m_atlas->first_chart(vertex));
    drop_edited_regions();
  }

  /// Sets the local coefficients of all the patches at `vertex`.
  void set_vertex(Index vertex, Span<const Vec3> coefficients) {
    std::copy(coefficients.begin(), coefficients.end(),
              &m_local[std::size_t(m_atlas->first_chart(vertex)) * monomials()]);
    refresh(vertex, 0);
    drop_edited_regions();
  }

  /// Drops the higher terms, or adds ones that are zero.
  void set_degree(int degree);

  /// Moves vertices of the proxy, and with them their patches and their neighbours'.
  /// \throws Invalid_mesh if that leaves an edge with no length; then nothing has moved.
  void move(const std::vector<std::pair<Index, Vec3>>& moves);

private:
  void check_length(Index side) const {
    const Edge edge = side_edge(m_proxy.faces, side);
    const double length = norm(m_proxy.points[edge[0]] - m_proxy.points[edge[1]]);
    if (!(length > 0 && is_finite(length)))
      throw Invalid_mesh(message("the edge of the proxy between vertices ", edge[0], " and ", edge[1],
                                 length == 0 ? " has zero length" : " has no finite length"));
  }

  void refresh(Index vertex, Index leader);

  /// Marks the region of a patch as edited, if the patch's vertex or one of its world coefficients goes from
  /// `before` to `after` by more than rounding.
  void note_change(Index chart, const Vec3& before, const Vec3& after);
  void drop_edited_regions();

  Triangles m_proxy;
  std::shared_ptr<const Atlas> m_atlas;
  std::shared_ptr<const Chart_model> m_model;
  int m_degree;
  double m_patch_scale;
  std::vector<Frame> m_frames;
  std::vector<Vec3> m_local, m_world;
  Lazy<Cell_tree> m_cell_tree;
  Coordinate_system m_coordinate_system;
  Region_map m_regions;
  /// For each region. It is empty, but within an edit that has changed one.
  std::vector<bool> m_is_edited;
};

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/surface/Surface_core_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_SURFACE_SURFACE_CORE_H
