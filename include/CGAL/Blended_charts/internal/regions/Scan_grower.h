// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SCAN_GROWER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SCAN_GROWER_H

#include <CGAL/Blended_charts/internal/base/cancellation.h>
#include <CGAL/Blended_charts/internal/regions/Scanned_part.h>

#include <array>
#include <functional>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Grows a piece of a scanned part as far as its measurements lie on one primitive, within their noise.
class Scan_grower {
public:
  struct Piece {
    Primitive primitive;
    std::vector<Index> vertices;
  };

  /// Vertices that have one of `labels` are left out. Both arguments must outlive this.
  Scan_grower(const Scanned_part& part, const std::vector<Index>& labels)
      : m_part(part), m_labels(labels), m_marks(part.size()) {}

  /// The piece that begins with the vertices `disc`, if they lie on a primitive.
  std::optional<Piece> from(const std::vector<Index>& disc) {
    constexpr double most_deviations = 1.25;
    constexpr std::size_t fewest_points = 16;
    cancellation_point();
    const std::vector<Vec3> points = m_part.points(disc, sample_size);
    if (points.size() < fewest_points)
      return std::nullopt;
    const Primitive_guesser guesser(points, lines(disc));
    const double most = most_deviations * m_part.noise();
    for (const Region_kind kind : kinds)
      if (const Fitted_primitive fitted = guesser.fit(kind, most);
          fitted.sum_of_squares < squared(most) * double(points.size() - freedoms_of(kind).count()))
        return promoted(grown({fitted.primitive, disc}, reach, true));
    return std::nullopt;
  }

  /// By how many times `piece` would grow with several times the tolerance, and with no others in its way. A
  /// true face hardly does. A piece of a free-form one ends only where the tolerance does.
  double looseness(const Piece& piece) {
    constexpr double factor = 4;
    const auto size = [&](double deviations) {
      return double(grown(piece, deviations, false, 3 * piece.vertices.size()).vertices.size());
    };
    return size(factor * reach) / (std::max)(size(reach), 1.0);
  }

private:
  /// By rising number of freedoms.
  static constexpr std::array kinds{Region_kind::plane, Region_kind::sphere, Region_kind::cylinder,
                                    Region_kind::cone, Region_kind::torus};
  /// The points of a fit, and the standard deviations within which a vertex belongs.
  static constexpr std::size_t sample_size = 400;
  static constexpr double reach = 3;

  std::vector<Normal_line> lines(const std::vector<Index>& vertices) const {
    std::vector<Normal_line> all;
    for (std::size_t i = 0; i < vertices.size(); i += 1 + vertices.size() / sample_size)
      all.push_back({m_part.point(vertices[i]), m_part.normal(vertices[i])});
    return all;
  }

  Piece grown(Piece piece, double deviations, bool yields, std::size_t most = no_index) {
    // The normals of the mesh are blurred at sharp edges.
    constexpr double least_cosine = 0.8, least_growth = 1.03;
    constexpr int most_rounds = 12;
    const auto admit = [&](Index v) {
      if (yields && m_labels[v] != no_index)
        return false;
      const auto [misfit, cosine] = m_part.misfit(v, piece.primitive);
      return misfit < deviations && cosine > least_cosine;
    };
    for (int round = 0; round < most_rounds; ++round) {
      const auto before = double(piece.vertices.size());
      piece.vertices.erase(std::remove_if(piece.vertices.begin(), piece.vertices.end(), std::not_fn(admit)),
                           piece.vertices.end());
      // A fit foretells its surroundings only so far.
      piece.vertices =
          m_part.flood(std::move(piece.vertices), m_marks, admit, (std::min)(most, std::size_t(6 * before)));
      const std::vector<Vec3> points = m_part.points(piece.vertices, sample_size);
      if (points.size() <= freedoms_of(piece.primitive.kind).count())
        return {piece.primitive, {}};
      piece.primitive = fit_primitive(piece.primitive, {points}).primitive;
      if (round > 0 && double(piece.vertices.size()) < least_growth * before)
        break;
    }
    return piece;
  }

  /// A small disc of any surface lies on a plane. Once the piece has grown, a richer kind may fit it far
  /// better.
  Piece promoted(Piece piece) {
    constexpr double least_gain = 0.88;
    for (bool has_changed = !piece.vertices.empty(); std::exchange(has_changed, false);) {
      const std::vector<Vec3> points = m_part.points(piece.vertices, 2 * sample_size);
      const Primitive_guesser guesser(points, lines(piece.vertices));
      const auto variance = [&](const Primitive& p) {
        return sum_of_squares(p, points) /
               (std::max)(double(points.size()) - 4 * double(freedoms_of(p.kind).count()), 1e-9);
      };
      Primitive best = piece.primitive;
      for (const Region_kind kind : kinds)
        if (freedoms_of(kind).count() > freedoms_of(piece.primitive.kind).count() &&
            variance(best) > squared(0.9 * m_part.noise()))
          if (const Primitive other = guesser.fit(kind, m_part.noise()).primitive;
              variance(other) < least_gain * variance(best))
            best = other;
      if (best.kind != piece.primitive.kind) {
        piece = grown({best, std::move(piece.vertices)}, reach, true);
        has_changed = !piece.vertices.empty();
      }
    }
    return piece;
  }

  const Scanned_part& m_part;
  const std::vector<Index>& m_labels;

  Marks m_marks;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_SCAN_GROWER_H
