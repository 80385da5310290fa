// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_REGULARIZER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_REGULARIZER_H

#include <CGAL/Blended_charts/internal/regions/Outlines.h>
#include <CGAL/Blended_charts/internal/regions/fit_primitive.h>

#include <algorithm>
#include <numeric>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A region as its measurements show it.
struct Measured_region {
  /// Points near the curve along which it is tangent to another region.
  struct Contact {
    Index neighbor;
    std::vector<Vec3> points;
  };

  Primitive primitive;
  std::vector<Vec3> points;
  std::vector<Contact> contacts = {};
};

/// Makes primitives parallel, perpendicular, coplanar, tangent, coaxial and equal in size wherever their
/// points cannot tell the difference. The best known of them go first, and each of the others is fitted again
/// to agree.
class Regularizer {
public:
  /// The points have the standard deviation `noise`, and may all be off alike by up to `bias`. `regions` must
  /// outlive this.
  Regularizer(std::vector<Measured_region>& regions, double noise, double bias)
      : m_regions(regions), m_noise(noise), m_bias(bias), m_fixed(regions.size()),
        m_is_settled(regions.size(), false) {}

  void run() {
    for (const Index r : by_variance([](Region_kind) { return freedom::tilt; }))
      if (m_regions[r].primitive.kind != Region_kind::sphere)
        settle_direction(r);
    std::vector<Index> order = by_variance(
        [](Region_kind kind) { return kind == Region_kind::plane ? freedom::slide : freedom::radius; });
    std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) {
      return m_regions[a].primitive.kind < m_regions[b].primitive.kind;
    });
    for (const Index r : order) {
      m_anchors.clear();
      if (m_regions[r].primitive.kind == Region_kind::plane) {
        settle_plane(r);
      } else {
        settle_tangents(r);
        settle_axis(r);
        settle_sizes(r);
      }
      m_is_settled[r] = true;
    }
  }

private:
  template <class Freedoms_of>
  std::vector<Index> by_variance(const Freedoms_of& freedoms) const {
    std::vector<double> variances;
    for (const Measured_region& region : m_regions)
      variances.push_back(
          Linearized_primitive(region.primitive, freedoms_of(region.primitive.kind), {region.points})
              .variance(freedoms(region.primitive.kind)));
    std::vector<Index> order(m_regions.size());
    std::iota(order.begin(), order.end(), Index(0));
    std::stable_sort(order.begin(), order.end(),
                     [&](Index a, Index b) { return variances[a] < variances[b]; });
    return order;
  }

  /// Fits region `r` from `start` on with more freedoms `fixed`, and keeps that unless its points speak
  /// against it.
  bool try_fixing(Index r, const Primitive& start, Freedoms fixed) {
    // Chance adds this much to chi-square once in thousands of times, even if the other primitive is no
    // better known.
    constexpr double most_chi_square = 30;
    // An anchor counts for ten times as much as all the points.
    Measured_region& region = m_regions[r];
    const auto count = double(region.points.size());
    const Weighted_points points{region.points, m_anchors, 10 * count};
    const Fitted_primitive fitted = fit_primitive(start, points, m_fixed[r] | fixed);
    const double before = sum_of_squares(region.primitive, region.points);
    const double allowed =
        most_chi_square * (std::max)(squared(m_noise), before / count) + count * squared(m_bias);
    if (!(fitted.sum_of_squares <= before + allowed))
      return false;
    region.primitive = fitted.primitive;
    m_fixed[r] |= fixed;
    return true;
  }

  /// The settled primitive for which `distance` is least, if that is finite for any.
  template <class Distance>
  const Primitive* nearest_settled(const Distance& distance) const {
    const Primitive* best = nullptr;
    double least = infinity;
    for (Index r = 0; r < m_regions.size(); ++r)
      if (const double own = m_is_settled[r] ? distance(m_regions[r].primitive) : infinity; own < least) {
        least = own;
        best = &m_regions[r].primitive;
      }
    return best;
  }

  bool try_direction(Index r, const Vec3& direction) {
    constexpr double widest = 0.1;
    Primitive start = centred(m_regions[r].primitive, centroid_of(m_regions[r].points));
    if (direction == Vec3{} || norm(cross(direction, start.axis)) > widest)
      return false;
    start.axis = dot(direction, start.axis) < 0 ? -direction : direction;
    return try_fixing(r, start, freedom::tilt);
  }

  void settle_direction(Index r) {
    const Vec3 axis = m_regions[r].primitive.axis;
    const auto most = [&](const auto& merit) {
      return *std::max_element(m_directions.begin(), m_directions.end(),
                               [&](const Vec3& a, const Vec3& b) { return merit(a) < merit(b); });
    };
    if (try_direction(r, most([&](const Vec3& d) { return -norm(cross(d, axis)); })))
      return;
    const Vec3 first = most([&](const Vec3& d) { return -std::abs(dot(d, axis)); });
    const Vec3 second =
        most([&](const Vec3& d) { return norm(cross(d, first)) < 0.5 ? -1 : -std::abs(dot(d, axis)); });
    if (!try_direction(r, normalized(cross(first, second))))
      try_direction(r, normalized(axis - dot(axis, first) * first));
    m_directions.push_back(m_regions[r].primitive.axis);
    m_fixed[r] |= freedom::tilt;
  }

  static bool are_parallel(const Primitive& a, const Primitive& b) {
    return a.axis == b.axis || a.axis == -b.axis;
  }

  void settle_plane(Index r) {
    Primitive start = m_regions[r].primitive;
    if (const Primitive* other = nearest_settled([&](const Primitive& p) {
          return are_parallel(p, start) ? std::abs(p.distance(start.origin)) : infinity;
        })) {
      start.origin = other->project(start.origin);
      try_fixing(r, start, freedom::slide);
    }
  }

  /// A primitive that passes through the points of a neighbour at which the two are parallel is tangent to
  /// it.
  void settle_tangents(Index r) {
    constexpr int rounds = 3;
    std::vector<const Measured_region::Contact*> kept;
    for (const Measured_region::Contact& contact : m_regions[r].contacts) {
      if (!m_is_settled[contact.neighbor])
        continue;
      kept.push_back(&contact);
      for (int round = 0; round < rounds; ++round) {
        const std::vector<Vec3> before = std::exchange(m_anchors, anchors(r, kept));
        if (!try_fixing(r, m_regions[r].primitive, {})) {
          m_anchors = before;
          kept.pop_back();
          break;
        }
      }
    }
  }

  std::vector<Vec3> anchors(Index r, const std::vector<const Measured_region::Contact*>& contacts) const {
    std::vector<Vec3> points;
    for (const Measured_region::Contact* contact : contacts) {
      const Primitive& neighbor = m_regions[contact->neighbor].primitive;
      Meeting meeting;
      meeting.add(&m_regions[r].primitive, &neighbor, true);
      for (const Vec3& point : contact->points)
        points.push_back(neighbor.project(meeting.nearest(point)));
    }
    return points;
  }

  void settle_axis(Index r) {
    Primitive start = m_regions[r].primitive;
    const bool is_sphere = start.kind == Region_kind::sphere;
    const Primitive* other = nearest_settled([&](const Primitive& p) {
      const bool has_axis = p.kind != Region_kind::plane && p.kind != Region_kind::sphere;
      return (is_sphere ? has_axis : p.kind != Region_kind::plane && are_parallel(p, start))
                 ? p.meridian(start.origin).distance
                 : infinity;
    });
    if (other == nullptr)
      return;
    start.origin = other->origin + other->meridian(start.origin).height * other->axis;
    start.axis = is_sphere ? other->axis : start.axis;
    try_fixing(r, start, freedom::shift);
  }

  void settle_sizes(Index r) {
    // A fillet is a cylinder, a torus and a sphere by turns.
    const auto fillet = [](const Primitive& p) {
      return p.kind == Region_kind::torus                                       ? p.minor_radius
             : p.kind == Region_kind::cylinder || p.kind == Region_kind::sphere ? p.radius
                                                                                : infinity;
    };
    const Region_kind kind = m_regions[r].primitive.kind;
    if (kind == Region_kind::cone)
      share(r, &Primitive::slope, freedom::profile,
            [&](const Primitive& p) { return p.kind == kind ? p.slope : infinity; });
    else if (kind != Region_kind::torus)
      share(r, &Primitive::radius, freedom::radius, fillet);
    else {
      share(r, &Primitive::minor_radius, freedom::profile, fillet);
      share(r, &Primitive::radius, freedom::radius,
            [&](const Primitive& p) { return p.kind == kind ? p.radius : infinity; });
    }
  }

  template <class Value>
  void share(Index r, double Primitive::*size, Freedoms freedom, const Value& value_of) {
    Primitive start = m_regions[r].primitive;
    if (const Primitive* other =
            nearest_settled([&](const Primitive& p) { return std::abs(value_of(p) - start.*size); })) {
      start.*size = value_of(*other);
      try_fixing(r, start, freedom);
    }
  }

  std::vector<Measured_region>& m_regions;
  double m_noise, m_bias;
  std::vector<Freedoms> m_fixed;
  std::vector<bool> m_is_settled;
  std::vector<Vec3> m_directions{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  /// The points through which the region that is being settled must pass.
  std::vector<Vec3> m_anchors;
};

/// Runs a `Regularizer` on `regions`, with the tangent chains of `outlines`. `middle_of(side)` is a point of
/// a side.
template <class Middle>
void regularize(std::vector<Measured_region>& regions, const Outlines& outlines, const Middle& middle_of,
                double noise, double bias) {
  for (const Outlines::Chain& chain : outlines.chains())
    for (int side = 0; side < 2 && chain.is_tangent; ++side)
      regions[chain.regions[side]].contacts.push_back(
          {chain.regions[1 - side], Outlines::samples(chain, middle_of)});
  Regularizer(regions, noise, bias).run();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_REGIONS_REGULARIZER_H
