// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_CURVED_PIECE_FINDER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_CURVED_PIECE_FINDER_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/regions/Evidence.h>
#include <CGAL/Blended_charts/internal/regions/Piece_grower.h>

#include <algorithm>
#include <numeric>
#include <queue>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A piece, and how surely it is one.
struct Candidate_piece : Piece {
  Evidence evidence = Evidence::none;
  /// Whether all its vertices lie on its outline.
  bool is_strip = true;
};

/// The piece of each of so many `faces`, or `no_index`.
inline std::vector<Index> owners(const std::vector<Candidate_piece>& pieces, std::size_t faces) {
  std::vector<Index> owner(faces, no_index);
  for (Index p = 0; p < pieces.size(); ++p)
    for (const Index f : pieces[p].faces)
      owner[f] = p;
  return owner;
}

/// Finds the cylinders, cones, spheres and tori of a tessellated part. It guesses a primitive from a few
/// faces about each seed, and grows it. Where pieces overlap, the larger one wins.
///
/// CGAL's `Shape_detection` does not serve: it judges by samples and their normals, which on coarse facets
/// are off the true surface, and its region growing knows neither cones nor tori. On 200,000 samples of each
/// of 19 real parts, its RANSAC found 56 % of their surfaces.
class Curved_piece_finder {
public:
  /// The faces of the pieces in `taken` are left alone. `part` must outlive this.
  Curved_piece_finder(const Tessellated_part& part, std::vector<Candidate_piece> taken)
      : m_part(part), m_owner(owners(taken, part.mesh.faces.size())), m_pieces(std::move(taken)),
        m_grower(part, m_owner), m_faces(m_owner.size()), m_vertices(part.mesh.points.size()) {}

  /// Once pieces are taken, the seeds beside them no longer reach across their outlines.
  std::vector<Candidate_piece> run() && {
    std::vector<Index> seeds(m_owner.size());
    std::iota(seeds.begin(), seeds.end(), Index(0));
    while (!seeds.empty()) {
      const std::size_t before = m_pieces.size();
      choose(candidates(seeds, Evidence::fair));
      seeds = free_faces_beside(before);
    }
    choose(candidates(free_faces_beside(0), Evidence::bare));
    return std::move(m_pieces);
  }

private:
  /// How the faces about a seed are gathered: along a strip, or all round.
  enum class Way { along, round };

  std::vector<Index> free_faces_beside(std::size_t first_piece) const {
    std::vector<Index> faces;
    for (Index side = 0; side < 3 * m_owner.size(); ++side)
      if (const Index other = m_part.beyond(side);
          m_owner[side / 3] == no_index && other != no_index && m_owner[other] != no_index &&
          m_owner[other] >= first_piece && (faces.empty() || faces.back() != side / 3))
        faces.push_back(side / 3);
    return faces;
  }

  std::vector<Candidate_piece> candidates(const std::vector<Index>& seeds, Evidence least) {
    m_candidates.clear();
    m_cover.assign(m_owner.size(), no_index);
    m_visits.assign(m_owner.size(), 0);
    // A free-form face would take long if all its triangles were seeds.
    constexpr int enough_visits = 3;
    for (const Index seed : seeds)
      if (m_visits[seed] < enough_visits || m_part.facets.of(seed).faces.size() > 1)
        for (const Way way : {Way::along, Way::round})
          if (m_owner[seed] == no_index && m_part.unit_of(seed)[0] == seed && !is_explained(seed)) {
            cancellation_point();
            try_seed(seed, way, least);
          }
    return std::move(m_candidates);
  }

  /// A strip may be a band of a sphere or a torus.
  bool is_explained(Index face) const {
    return m_cover[face] != no_index && !m_candidates[m_cover[face]].is_strip;
  }

  /// Gathers faces about `seed`, and tries each kind when there are just enough for it.
  void try_seed(Index seed, Way way, Evidence least) {
    const double smooth = std::cos(45 * pi / 180), size = m_part.mesh.area(seed);
    std::vector<std::size_t> counts{18, 12, 8};
    if (least == Evidence::bare)
      counts = {12, 9, 6};
    std::vector<Index> faces;
    std::vector<Vec3> points;
    m_faces.clear();
    m_vertices.clear();
    std::priority_queue<std::pair<double, Index>> front;
    for (front.emplace(0, seed); !front.empty() && !counts.empty() && !is_explained(seed);) {
      const auto [merit, next] = front.top();
      front.pop();
      if (m_faces.contains(next))
        continue;
      for (const Index f : m_part.unit_of(next)) {
        m_faces.insert(f);
        faces.push_back(f);
        m_visits[f] += way == Way::round ? 1 : 0;
        for (int c = 0; c < 3; ++c) {
          if (m_vertices.insert(m_part.mesh.faces[f][c]))
            points.push_back(m_part.mesh.point(f, c));
          const Index other = m_part.beyond(side_of(f, c));
          if (other == no_index || m_owner[other] != no_index ||
              dot(m_part.normal(f), m_part.normal(other)) < smooth)
            continue;
          // The faces of one surface are much alike.
          const double unlike = std::abs(std::log(m_part.mesh.area(other) / size));
          const double length = norm(m_part.mesh.point(f, next_corner(c)) - m_part.mesh.point(f, c));
          front.emplace(way == Way::along ? std::log(length) - unlike - 0.01 * double(faces.size())
                                          : merit - 1 - unlike,
                        other);
        }
      }
      if (points.size() >= counts.back() || front.empty())
        if (try_faces(faces, points, least))
          counts.pop_back();
    }
  }

  /// \returns whether `faces` bend enough to be tried
  bool try_faces(const std::vector<Index>& faces, const std::vector<Vec3>& points, Evidence least) {
    std::vector<Index> facets;
    std::vector<Normal_line> lines;
    for (const Index f : faces)
      if (std::find(facets.begin(), facets.end(), m_part.facets.number_of(f)) == facets.end()) {
        facets.push_back(m_part.facets.number_of(f));
        lines.push_back(m_part.normal_line(f));
      }
    if (lines.size() < (least == Evidence::bare ? 2 : 3))
      return false;
    if (m_cover[faces[0]] != no_index &&
        std::all_of(faces.begin(), faces.end(), [&](Index f) { return m_cover[f] == m_cover[faces[0]]; }))
      return true;
    const Primitive_guesser guesser(points, std::move(lines));
    for (const Region_kind kind :
         {Region_kind::cylinder, Region_kind::cone, Region_kind::sphere, Region_kind::torus}) {
      if (points.size() <= freedoms_of(kind).count() + (kind == Region_kind::torus ? 1 : 0))
        continue;
      const double most = m_part.tolerance / 2;
      const Fitted_primitive fitted = guesser.fit(kind, most);
      if (!(fitted.sum_of_squares <= squared(most) * double(points.size() - freedoms_of(kind).count())))
        continue;
      if (Candidate_piece piece = grown(fitted.primitive, faces[0]); piece.evidence >= least) {
        add_candidate(std::move(piece));
        break;
      }
    }
    return true;
  }

  Candidate_piece grown(const Primitive& primitive, Index seed) {
    Candidate_piece piece{m_grower.grow(primitive, seed)};
    const std::vector<Vec3>& points = m_grower.points();
    if (points.size() <= freedoms_of(primitive.kind).count())
      return piece;
    const double deviation = std::sqrt(sum_of_squares(piece.primitive, points) / double(points.size()));
    piece.primitive = simplest(piece.primitive, points, (std::max)(1.5 * deviation, m_part.tolerance / 4));

    // A disc with one inner vertex has one face fewer than vertices, and a ring with none has as many.
    piece.is_strip = piece.faces.size() <= points.size() && piece.faces.size() + 1 != points.size();
    piece.evidence = evidence_for(piece.primitive, points, piece.is_strip, m_part.tolerance);
    return piece;
  }

  void add_candidate(Candidate_piece piece) {
    for (const Index f : piece.faces)
      if (m_cover[f] == no_index || rank_of(m_candidates[m_cover[f]]) < rank_of(piece))
        m_cover[f] = Index(m_candidates.size());
    m_candidates.push_back(std::move(piece));
  }

  /// Of pieces that are as large, the simplest is first.
  static std::pair<std::size_t, int> rank_of(const Piece& piece) {
    return {piece.faces.size(), -int(piece.primitive.kind)};
  }

  void choose(std::vector<Candidate_piece> heap) {
    const auto is_less = [](const Piece& a, const Piece& b) { return rank_of(a) < rank_of(b); };
    const auto is_free = [&](Index f) { return m_owner[f] == no_index; };
    std::make_heap(heap.begin(), heap.end(), is_less);
    while (!heap.empty()) {
      std::pop_heap(heap.begin(), heap.end(), is_less);
      Candidate_piece piece = std::move(heap.back());
      heap.pop_back();
      if (std::all_of(piece.faces.begin(), piece.faces.end(), is_free)) {
        if (piece.evidence > Evidence::bare || is_tangent_to_neighbor(piece)) {
          for (const Index f : piece.faces)
            m_owner[f] = Index(m_pieces.size());
          m_pieces.push_back(std::move(piece));
        }
      } else if (const auto seed = std::find_if(piece.faces.begin(), piece.faces.end(), is_free);
                 seed != piece.faces.end()) {
        if (Candidate_piece rest = grown(piece.primitive, *seed);
            rest.evidence >= (std::min)(piece.evidence, Evidence::fair)) {
          heap.push_back(std::move(rest));
          std::push_heap(heap.begin(), heap.end(), is_less);
        }
      }
    }
  }

  /// That is no chance, and so it confirms a piece that has too few vertices to do so.
  bool is_tangent_to_neighbor(const Piece& piece) {

    m_faces.clear();
    for (const Index f : piece.faces)
      m_faces.insert(f);
    for (const Index f : piece.faces)
      for (int c = 0; c < 3; ++c) {
        const Index other = m_part.beyond(side_of(f, c));
        if (other == no_index || m_faces.contains(other))
          continue;
        const Primitive& neighbor =
            m_owner[other] != no_index ? m_pieces[m_owner[other]].primitive : m_part.facets.of(other).plane;
        if (are_tangent(piece.primitive, neighbor, m_part.mesh.point(f, c),
                        m_part.mesh.point(f, next_corner(c))))
          return true;
      }
    return false;
  }

  const Tessellated_part& m_part;
  /// The piece that has taken each face, and the largest candidate that would.
  std::vector<Index> m_owner, m_cover;
  std::vector<Candidate_piece> m_pieces, m_candidates;
  std::vector<int> m_visits;
  Piece_grower m_grower;
  Marks m_faces, m_vertices;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_CURVED_PIECE_FINDER_H
