// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_TESSELLATION_SEGMENTER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_TESSELLATION_SEGMENTER_H

#include <CGAL/Blended_charts/internal/base/Union_find.h>
#include <CGAL/Blended_charts/internal/regions/Curved_piece_finder.h>

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Cuts a tessellated part into its regions. Every face lies on some piece, if only on its own plane. What
/// tells a free-form face is that its pieces are small, and meet neither sharply nor tangentially.
class Tessellation_segmenter {
public:
  /// The pieces in `taken` stay. `part` must outlive this.
  Tessellation_segmenter(const Tessellated_part& part, std::vector<Candidate_piece> taken)
      : m_part(part), m_taken(taken.size()), m_pieces(Curved_piece_finder(part, std::move(taken)).run()),
        m_owner(owners(m_pieces, part.mesh.faces.size())) {
    add_planes();
    join_pieces();
    doubt_blurred_pieces();
  }

  /// The pieces that are not free-form.
  std::vector<Candidate_piece> regions() const {
    const std::vector<bool> is_free_form = free_form_pieces();
    std::vector<Candidate_piece> kept;
    for (Index p = 0; p < m_pieces.size(); ++p)
      if (!m_pieces[p].faces.empty() && !is_free_form[p])
        kept.push_back(m_pieces[p]);
    return kept;
  }

private:
  /// Pieces that meet at a wider angle have an edge between them, whatever they are.
  static constexpr double shallow = 28 * pi / 180;
  /// How far the vertices of a spline edge may be from its faces.
  static constexpr double leeway = 2e-5;

  void add_planes() {
    for (Index seed = 0; seed < m_owner.size(); ++seed) {
      if (m_owner[seed] != no_index)
        continue;
      Candidate_piece piece{{m_part.facets.of(seed).plane, {seed}}};
      m_owner[seed] = Index(m_pieces.size());
      for (std::size_t i = 0; i < piece.faces.size(); ++i)
        for (int c = 0; c < 3; ++c)
          if (const Index next = m_part.beyond(side_of(piece.faces[i], c));
              next != no_index && m_owner[next] == no_index &&
              m_part.facets.number_of(next) == m_part.facets.number_of(seed)) {
            m_owner[next] = m_owner[seed];
            piece.faces.push_back(next);
          }
      piece.evidence = evidence_of_plane(piece.faces);
      m_pieces.push_back(std::move(piece));
    }
  }

  /// A ruled surface has flat strips, and symmetry makes some more, but they have few corners.
  Evidence evidence_of_plane(const std::vector<Index>& faces) const {
    constexpr int many_corners = 7;
    std::map<Index, double> angles;
    for (const Index f : faces)
      for (int c = 0; c < 3; ++c)
        angles[m_part.mesh.faces[f][c]] +=
            angle_between(m_part.mesh.point(f, next_corner(c)) - m_part.mesh.point(f, c),
                          m_part.mesh.point(f, previous_corner(c)) - m_part.mesh.point(f, c));
    const auto corners = std::count_if(angles.begin(), angles.end(), [](const auto& at) {
      return std::abs(std::remainder(at.second, pi)) > 0.01 || at.second < pi / 2;
    });
    return corners >= many_corners && m_part.tolerance < 1e-3 * width_of(faces) ? Evidence::ample
           : faces.size() > 1                                                   ? Evidence::fair
                                                                                : Evidence::bare;
  }

  /// The area over half the length of the outline.
  double width_of(const std::vector<Index>& faces) const {
    double area = 0, length = 0;
    for (const Index f : faces) {
      area += m_part.mesh.area(f);
      for (int c = 0; c < 3; ++c)
        if (const Index other = m_part.beyond(side_of(f, c));
            other == no_index || m_owner[other] != m_owner[f])
          length += norm(m_part.mesh.point(f, next_corner(c)) - m_part.mesh.point(f, c));
    }
    return length > 0 ? 2 * area / length : infinity;
  }

  /// CAD keeps the edges of a face less exactly than its surface, and slivers along them may tilt by any
  /// angle. So each piece takes in the neighbours that nearly lie on it, the surest first.
  void join_pieces() {
    std::vector<Index> order(m_pieces.size());
    std::iota(order.begin(), order.end(), Index(0));
    const auto key = [&](Index p) { return std::pair(m_pieces[p].evidence, m_pieces[p].faces.size()); };
    std::stable_sort(order.begin(), order.end(), [&](Index p, Index q) { return key(p) > key(q); });
    std::vector<Index> tried_by(m_pieces.size(), no_index);
    for (const Index p : order) {
      std::vector<Index>& faces = m_pieces[p].faces;
      const double width = width_of(faces), sag = sag_of(faces, m_pieces[p].primitive);
      for (std::size_t i = 0; i < faces.size(); ++i)
        for (int c = 0; c < 3; ++c) {
          const Index next = m_part.beyond(side_of(faces[i], c));
          if (next == no_index || m_owner[next] == p || std::exchange(tried_by[m_owner[next]], p) == p ||
              !(lies_on(m_pieces[m_owner[next]], m_pieces[p].primitive, width, sag) ||
                try_joint_fit(p, m_owner[next])))
            continue;
          for (const Index f : std::exchange(m_pieces[m_owner[next]].faces, {})) {
            m_owner[f] = p;
            faces.push_back(f);
          }
        }
    }
  }

  /// Curved pieces whose vertices were not exact enough for the first pass may be halves of one.
  bool try_joint_fit(Index p, Index q) {
    Primitive& primitive = m_pieces[p].primitive;
    const Primitive& other = m_pieces[q].primitive;
    if (m_taken == 0 || (std::min)(p, q) < m_taken || is_plane(p) || primitive.kind != other.kind ||
        primitive.is_concave != other.is_concave)
      return false;
    std::vector<Vec3> points;
    for (const Index piece : {p, q})
      for (const Index f : m_pieces[piece].faces)
        points.insert(points.end(),
                      {m_part.mesh.point(f, 0), m_part.mesh.point(f, 1), m_part.mesh.point(f, 2)});
    const Primitive joint = fit_primitive(primitive, {points}, {}, leeway).primitive;
    const bool is_one = largest_distance(joint, points) <= leeway;
    primitive = is_one ? joint : primitive;
    return is_one;
  }

  /// The largest distance of the middles of `faces` from `primitive`.
  double sag_of(const std::vector<Index>& faces, const Primitive& primitive) const {
    double sag = 0;
    for (const Index f : faces)
      sag = (std::max)(sag, std::abs(primitive.distance(m_part.mesh.point(f, {1.0 / 3, 1.0 / 3, 1.0 / 3}))));
    return sag;
  }

  /// `width` and `sag` are those of the faces that `primitive` has already.
  bool lies_on(const Piece& piece, const Primitive& primitive, double width, double sag) const {
    const double reach = (std::max)((std::min)(1e-3 * width, leeway), m_part.tolerance);
    for (const Index f : piece.faces)
      for (int c = 0; c < 3; ++c)
        if (!(std::abs(primitive.distance(m_part.mesh.point(f, c))) <= reach))
          return false;
    // The slivers along an edge lie on both its faces, and on many a cylinder of their own. A face that
    // spans a cut into the primitive has its vertices on it too, but lies deeper.
    constexpr std::size_t few_slivers = 8;
    constexpr double most_sags = 4;
    const bool is_flat = piece.primitive.kind == Region_kind::plane;
    if (piece.faces.size() <= (is_flat ? 1 : few_slivers) && primitive.kind != Region_kind::plane &&
        sag_of(piece.faces, primitive) <= most_sags * sag + reach)
      return true;
    return is_flat
               ? Piece_grower::is_chord_of(m_part, piece.faces, primitive, reach)
               : piece.primitive.kind == primitive.kind && piece.primitive.is_concave == primitive.is_concave;
  }

  /// A free-form face has curved pieces too, such as the band between two sections of a blend. But they are
  /// small, and most of their outline is a blurred one with their like.
  void doubt_blurred_pieces() {

    std::vector<bool> is_trusted;
    for (Index p = 0; p < m_pieces.size(); ++p)
      is_trusted.push_back(p < m_taken || (is_plane(p) && m_pieces[p].evidence == Evidence::ample));
    for (bool has_changed = true; std::exchange(has_changed, false);)
      for (Index p = 0; p < m_pieces.size(); ++p)
        if (!is_trusted[p] && !is_plane(p) && !is_blurred(m_pieces[p], is_trusted))
          is_trusted[p] = has_changed = true;
    for (Index p = 0; p < m_pieces.size(); ++p)
      if (!is_trusted[p] && !is_plane(p))
        m_pieces[p].evidence = Evidence::none;
  }

  bool is_plane(Index p) const { return m_pieces[p].primitive.kind == Region_kind::plane; }

  /// Whether `piece` goes nearly all round its axis.
  bool is_ring(const Piece& piece) const {
    constexpr double most_imbalance = 0.2;
    Vec3 sum;
    double all = 0;
    for (const Index f : piece.faces) {
      const Vec3 across = cross(m_part.mesh.area_vector(f), piece.primitive.axis);
      sum += across;
      all += norm(across);
    }
    return piece.primitive.kind != Region_kind::sphere && norm(sum) < most_imbalance * all;
  }

  /// Whether `piece` goes on into those that are not trusted: it nearly holds their vertices, or else, unless
  /// it is large or a ring, meets them neither sharply nor tangentially.
  bool is_blurred(const Candidate_piece& piece, const std::vector<bool>& is_trusted) const {
    constexpr double near_miss = 10;
    constexpr std::size_t many_faces = 64;
    constexpr double most_near = 0.1, most_soft = 0.35;
    std::map<Index, Vec3> leaving, arriving;
    double soft = 0, all = 0, near_sides = 0, sides = 0;
    for (const Index f : piece.faces)
      for (int c = 0; c < 3; ++c) {
        const Index other = m_part.beyond(side_of(f, c));
        if (other != no_index && m_owner[other] == m_owner[f])
          continue;
        const Vec3 &from = m_part.mesh.point(f, c), &to = m_part.mesh.point(f, next_corner(c));
        all += norm(to - from);
        ++sides;
        if (other == no_index || is_trusted[m_owner[other]])
          continue;
        const Primitive& neighbor = m_pieces[m_owner[other]].primitive;
        const Index apex =
            side_source(m_part.mesh.faces, previous_side(m_part.adjacency.opposite(side_of(f, c))));
        const bool is_near =
            std::abs(piece.primitive.distance(m_part.mesh.points[apex])) < near_miss * m_part.tolerance;
        if (angle_between(piece.primitive.normal(from), neighbor.normal(from)) < shallow) {
          near_sides += is_near ? 1 : 0;
          leaving[m_part.mesh.faces[f][c]] = arriving[m_part.mesh.faces[f][next_corner(c)]] = to - from;
          soft += are_tangent(piece.primitive, neighbor, from, to) ? 0 : norm(to - from);
        }
      }
    // The outline of a true face has few corners.
    constexpr double sharp_turn = 0.7;
    const auto jags = std::count_if(leaving.begin(), leaving.end(), [&](const auto& side) {
      const auto before = arriving.find(side.first);
      return before != arriving.end() && angle_between(before->second, side.second) > sharp_turn;
    });
    return (jags > 2 && std::size_t(5 * jags) > leaving.size()) || near_sides > most_near * sides ||
           (soft > most_soft * all && piece.faces.size() < many_faces && !is_ring(piece));
  }

  /// Pieces in doubt that meet at shallow angles form clusters. A few of them are a bevel or a draft, and
  /// more are the facets of a free-form face.
  std::vector<bool> free_form_pieces() const {
    constexpr double tangent = 2e-3;
    // A flat is this many times as wide as the facets of a free-form face that it runs into.
    constexpr double far_wider = 6;
    constexpr std::size_t most_in_cluster = 3;
    // The facets of a curved face lie no farther from it.
    constexpr double most_sag = 0.002;
    std::vector<double> widths, widest_beside(m_pieces.size(), 0);
    for (const Piece& piece : m_pieces)
      widths.push_back(width_of(piece.faces));
    std::vector<Edge> joints;
    for (Index side = 0; side < 3 * m_owner.size(); ++side) {
      const Index other = m_part.beyond(side), p = m_owner[side / 3];
      if (other == no_index || m_owner[other] == p)
        continue;
      const Index q = m_owner[other];
      const Vec3& point = m_part.mesh.point(side / 3, int(side % 3));
      const double angle =
          angle_between(m_pieces[p].primitive.normal(point), m_pieces[q].primitive.normal(point));
      const bool is_flat = is_plane(p) && is_plane(q);
      const bool is_too_coarse = (std::min)(widths[p], widths[q]) * angle / 8 > most_sag;
      if (angle < shallow && (angle > tangent || is_flat) && !is_too_coarse &&
          m_pieces[q].evidence < Evidence::ample) {
        joints.push_back({p, q});
        widest_beside[p] = (std::max)(widest_beside[p], widths[q]);
      }
    }
    const auto is_in_doubt = [&](Index p) {
      return m_pieces[p].evidence < Evidence::ample &&
             !(m_pieces[p].evidence == Evidence::fair && widths[p] > far_wider * widest_beside[p]);
    };
    Union_find clusters(m_pieces.size());
    for (const auto& [p, q] : joints)
      if (is_in_doubt(p) && is_in_doubt(q))
        clusters.unite(p, q);
    std::vector<std::size_t> sizes(m_pieces.size(), 0);
    for (Index p = 0; p < m_pieces.size(); ++p)
      sizes[clusters.root(p)] += m_pieces[p].faces.size() == 1 ? 2 : 1;
    std::vector<bool> is_free_form;
    for (Index p = 0; p < m_pieces.size(); ++p)
      is_free_form.push_back(sizes[clusters.root(p)] > most_in_cluster ||
                             m_pieces[p].evidence == Evidence::none);
    // A triangle beside a free-form face is one of its slivers, at whatever angle.
    for (bool has_changed = true; std::exchange(has_changed, false);)
      for (Index side = 0; side < 3 * m_owner.size(); ++side)
        if (const Index p = m_owner[side / 3], other = m_part.beyond(side);
            !is_free_form[p] && m_pieces[p].evidence == Evidence::bare && other != no_index &&
            is_free_form[m_owner[other]])
          is_free_form[p] = has_changed = true;
    return is_free_form;
  }

  const Tessellated_part& m_part;
  std::size_t m_taken;
  /// Those that others have taken in have no faces.
  std::vector<Candidate_piece> m_pieces;
  std::vector<Index> m_owner;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_TESSELLATION_SEGMENTER_H
