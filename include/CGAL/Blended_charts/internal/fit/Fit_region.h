// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_REGION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_REGION_H

#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/surface/Surface_core.h>

#include <algorithm>
#include <array>
#include <functional>
#include <iterator>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The area of a typical face, in the fit's unit of length.
inline constexpr double unit_face = sqrt3 / 4;

/// The patches that a fit may change, and the faces that they reach. Those patches are numbered as blocks of
/// unknowns, in the order of the atlas.
class Fit_region {
public:
  struct Face_info {
    Index face = 0;
    /// The corners by rising block, which keeps a face's matrix in the upper triangle; and their blocks, or
    /// `no_index`.
    std::array<int, 3> corner{};
    std::array<Index, 3> block{};
    /// The sides from corner 0 and the area on the proxy, in the fit's unit of length. Slivers get some area.
    std::array<Vec3, 2> sides;
    double area = 0;
    /// For each corner the same area, or less if its patch must also fit into a much smaller face.
    std::array<double, 3> corner_areas{};
    /// The mean area of the faces about it, as `blurred()` weighs them.
    double area_nearby = 0;

    /// One, or less for a small face: its weights are in its own edge lengths, or they would outweigh its
    /// distances.
    double size() const {
      // A face is small if its edges are shorter than the typical one by more than this factor.
      constexpr double small_face_factor = 2;
      return (std::min)(1.0, squared(small_face_factor) * area / unit_face);
    }

    /// The factor that makes up for a small area, in terms on an extreme: those take no account of area.
    double emphasis() const {
      constexpr double most = 100;
      return std::clamp(unit_face / area, 1.0, most);
    }

    /// Two orthonormal directions of the flat face, as combinations of its sides.
    std::array<std::array<double, 2>, 2> orthonormal_directions() const {
      const double first = norm(sides[0]), inverse = 0.5 / area;
      return {{{1 / first, 0}, {-dot(sides[0], sides[1]) / first * inverse, first * inverse}}};
    }
  };

  /// `movable` has an entry per vertex, or none for all.
  Fit_region(const Surface_core& surface, const std::vector<bool>& movable, double length)
      : m_block(surface.atlas().number_of_charts(), no_index) {
    const Atlas& atlas = surface.atlas();
    for (Index chart = 0; chart < m_block.size(); ++chart) {
      const Index vertex = atlas.chart(chart).vertex;
      if (!movable.empty() && !movable[vertex])
        continue;
      if (chart == atlas.first_chart(vertex))
        m_vertices.push_back(vertex);
      m_block[chart] = static_cast<Index>(m_charts.size());
      m_charts.push_back(chart);
    }
    m_place.assign(surface.number_of_faces(), no_index);
    for (Index f = 0; f < surface.number_of_faces(); ++f)
      add_face(surface, f, length);
    find_areas_nearby(atlas);
    colour_faces();
  }

  const std::vector<Face_info>& faces() const { return m_faces; }
  const std::vector<Index>& vertices() const { return m_vertices; }
  /// The chart of each block, and the block of a chart.
  const std::vector<Index>& charts() const { return m_charts; }
  Index block(Index chart) const { return m_block[chart]; }
  /// The place of a face of the proxy in `faces()`, or `no_index`.
  Index place(Index face) const { return m_place[face]; }

  /// The mean of a value for each place, by the area of the proxy.
  double mean(const std::vector<double>& values) const {
    double sum = 0, area = 0;
    for (std::size_t place = 0; place < values.size(); ++place) {
      sum += m_faces[place].area * values[place];
      area += m_faces[place].area;
    }
    return sum / area;
  }

  /// For each place, the mean by area of `values` over the faces of its three charts. So nothing passes a
  /// crease.
  std::vector<double> blurred(const Atlas& atlas, std::vector<double> values) const {
    std::vector<double> sums(atlas.number_of_charts(), 0), areas = sums;
    for (std::size_t place = 0; place < values.size(); ++place)
      for (int c = 0; c < 3; ++c) {
        const Index chart = atlas.corner(m_faces[place].face, c).chart;
        sums[chart] += m_faces[place].area * values[place];
        areas[chart] += m_faces[place].area;
      }
    for (std::size_t place = 0; place < values.size(); ++place) {
      values[place] = 0;
      for (int c = 0; c < 3; ++c) {
        const Index chart = atlas.corner(m_faces[place].face, c).chart;
        values[place] += sums[chart] / areas[chart] / 3;
      }
    }
    return values;
  }

  /// Calls `body(place)` for each place in `faces()`. Faces that share a block are never at work together,
  /// and their order does not depend on the threads.
  void for_each_face(const std::function<void(std::size_t)>& body) const {
    for (const std::vector<Index>& places : m_colours)
      parallel_for(places.size(), 1, [&](std::size_t i) { body(places[i]); });
  }

private:
  void add_face(const Surface_core& surface, Index f, double length) {
    const auto block_at = [&](int c) { return m_block[surface.atlas().corner(f, c).chart]; };
    Face_info info{f, {0, 1, 2}, {}, {}, 0};
    for (const int i : {0, 1, 0})
      if (block_at(info.corner[i]) > block_at(info.corner[i + 1]))
        std::swap(info.corner[i], info.corner[i + 1]);
    info.block = {block_at(info.corner[0]), block_at(info.corner[1]), block_at(info.corner[2])};
    if (info.block[0] == no_index)
      return;
    for (int k = 0; k < 2; ++k)
      info.sides[k] = (surface.proxy().point(f, k + 1) - surface.proxy().point(f, 0)) / length;
    info.area = (std::max)(norm(cross(info.sides[0], info.sides[1])) / 2,
                           1e-3 * (squared_norm(info.sides[0]) + squared_norm(info.sides[1])));
    for (int c = 0; c < 3; ++c) {
      constexpr double most_ratio = 3, least_share = 1e-6;
      double area = info.area;
      for (const Ring_walker::Step& step : surface.atlas().ring(surface.atlas().corner(f, c).chart))
        area = (std::min)(area,
                          most_ratio * norm(surface.proxy().area_vector(step.corner / 3) / squared(length)));
      info.corner_areas[c] = (std::max)(area, least_share * info.area);
    }
    m_place[f] = static_cast<Index>(m_faces.size());
    m_faces.push_back(info);
  }

  void find_areas_nearby(const Atlas& atlas) {
    std::vector<double> areas;
    for (const Face_info& face : m_faces)
      areas.push_back(face.area);
    areas = blurred(atlas, std::move(areas));
    for (std::size_t place = 0; place < areas.size(); ++place)
      m_faces[place].area_nearby = areas[place];
  }

  void colour_faces() {
    std::vector<std::vector<Index>> used(m_charts.size());
    for (Index place = 0; place < m_faces.size(); ++place) {
      std::vector<bool> taken(m_colours.size() + 1, false);
      for (const Index block : m_faces[place].block)
        if (block != no_index)
          for (const Index colour : used[block])
            taken[colour] = true;
      const auto colour = static_cast<Index>(std::find(taken.begin(), taken.end(), false) - taken.begin());
      m_colours.resize(std::max<std::size_t>(m_colours.size(), colour + 1));
      m_colours[colour].push_back(place);
      for (const Index block : m_faces[place].block)
        if (block != no_index)
          used[block].push_back(colour);
    }
  }

  std::vector<Index> m_block, m_charts, m_vertices, m_place;
  std::vector<Face_info> m_faces;
  std::vector<std::vector<Index>> m_colours;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_FIT_REGION_H
