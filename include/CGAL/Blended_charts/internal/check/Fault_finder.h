// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CHECK_FAULT_FINDER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CHECK_FAULT_FINDER_H

#include <CGAL/Blended_charts/internal/base/Lazy.h>
#include <CGAL/Blended_charts/internal/base/parallel.h>
#include <CGAL/Blended_charts/internal/certificate/Fault.h>
#include <CGAL/Blended_charts/internal/certificate/embedded_depth.h>
#include <CGAL/Blended_charts/internal/check/Net_contact.h>
#include <CGAL/Blended_charts/internal/check/sharpest_on.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>
#include <CGAL/Blended_charts/internal/mesh/find_crossings.h>
#include <CGAL/Blended_charts/internal/numerics/Box_tree.h>
#include <CGAL/Blended_charts/internal/surface/local_shape.h>

#include <algorithm>
#include <array>
#include <memory>
#include <optional>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Finds where a surface folds or passes through itself. It looks at a net of triangles on each face, and
/// where that leaves doubt, at others: the coarser ones that a user would tessellate with, and ever finer
/// ones. It keeps the first nets, so that a change of a few patches is quick to check.
class Fault_finder {
public:
  enum class Care {
    /// As `quick`, but crossings, which take ten times as long to find, are left out.
    folds,
    /// Doubt gets a coarser net, and grave doubt a finer one too.
    quick,
    /// Any doubt gets both. Grave doubt gets all nets between them, and closer looks.
    thorough,
    /// As `thorough`, and the certificate must hold with a margin, if the surface can have one.
    proof
  };

  /// Crossings of the faces that `may_cross` are not looked for.
  explicit Fault_finder(const Surface_core& surface, std::vector<bool> may_cross = {});

  /// The faults in which one of `faces` has a part. `surface` is on the same proxy as before, and since the
  /// last call has changed on no other face.
  std::vector<Fault> find(const Surface_core& surface, const std::vector<Index>& faces, Care care);

  bool allows_crossings() const { return any_of(m_may_cross); }

  /// Brings `faults` up to date after a change of `faces`, which are sorted.
  void update(const Surface_core& surface, const std::vector<Index>& faces, Care care,
              std::vector<Fault>& faults) {
    update_faults(faults, faces, find(surface, faces, care));
  }

  std::vector<Fault> find(const Surface_core& surface, Care care) {
    return find(surface, all_faces(surface.proxy()), care);
  }

private:
  /// The segments of the first net and of the finer one, and how often to look four times as closely again.
  static constexpr int first = 12, finer = 24, zooms = 3;
  /// A proxy with more faces than this is tessellated more coarsely than by default.
  static constexpr std::size_t many_faces = 5000;
  /// Triangles whose normals have less than this cosine, that of 157 degrees, have turned back.
  static constexpr double turned_back = -0.92;
  /// The regularity below which a net leaves doubt, and grave doubt.
  static constexpr double doubtful = 0.55, gravely_doubtful = 0.15;

  /// The radius of curvature at a vertex, over the diagonal, below which it is a scar. Elsewhere half as
  /// much is allowed. More would refine the rims of thin walls.
  static constexpr double least_radius = 4e-6;

  /// The radius about a vertex, in edges, within which its sectors must be seen to be apart. The certificate
  /// needs half of it.
  static constexpr double least_disc = 1.0 / 256;

  enum class Verdict { sound, doubt, grave_doubt, fault };

  /// The work on one face, and its pairs with others.
  struct Inspection {
    const Fault_finder& finder;
    const Surface_core& surface;
    Care care;
    Index face;
    std::vector<Fault>& faults;
    std::vector<Face_net> own_nets;
    Face_net other_net;

    const Face_net& net(Index f, int segments) {
      if (segments == first)
        return finder.m_nets[f];
      own_nets.resize(finer + 1);
      Face_net& made = f == face ? own_nets[segments] : other_net;
      if (f != face || made.points.empty())
        finder.maker(segments).make(surface, f, finder.m_origin, finder.m_scale, made);
      return made;
    }

    Verdict report(Fault::Kind kind, Index other, const Vec3& point) {
      faults.push_back({kind, face, other, finder.m_origin + point / finder.m_scale});
      return Verdict::fault;
    }

    /// Asks `judge(segments)` for as long as there is doubt. Returns the verdict on the finest net, or
    /// `sound` if that was not needed.
    template <class Judge>
    Verdict subdivide(const Judge& judge) {
      Verdict verdict = judge(first);
      if (verdict == Verdict::sound || finder.m_is_flat)
        return verdict == Verdict::fault ? verdict : Verdict::sound;
      const Verdict middle = verdict, coarse = middle == Verdict::fault ? middle : judge(finder.m_coarsest);
      if (coarse == Verdict::fault)
        return coarse;
      if (care < Care::thorough)
        return (std::max)(middle, coarse) == Verdict::grave_doubt && judge(finer) == Verdict::fault
                   ? Verdict::fault
                   : Verdict::sound;
      const auto has_fault_between = [&](int low, int high) {
        while (++low < high)
          if (judge(low) == Verdict::fault)
            return true;
        return false;
      };
      if ((std::max)(middle, coarse) == Verdict::grave_doubt && has_fault_between(finder.m_coarsest, first))
        return Verdict::fault;
      const Verdict fine = judge(finer);
      if (fine == Verdict::fault || (std::max)(middle, fine) != Verdict::grave_doubt)
        return fine;
      return has_fault_between(first, finer) ? Verdict::fault : judge(finer);
    }

    Face_net zoomed_net(Index f, const Window& window) const {
      return finder.maker(finer).make(surface, f, window, finder.m_origin, finder.m_scale);
    }

    void look_for_fold() {
      Barycentric doubt{};
      const auto judge = [&](const Face_net& own) {
        doubt = own.lattice->points[own.least_regular];
        return own.flatness < turned_back ? report(Fault::fold, face, own.sharpest)
               : own.regularity < gravely_doubtful * (own.lattice->n == finer ? 1.5 : 1)
                   ? Verdict::grave_doubt
               : own.regularity < doubtful ? Verdict::doubt
                                           : Verdict::sound;
      };
      Verdict verdict = subdivide([&](int n) { return judge(net(face, n)); });
      Window window;
      for (int zoom = 0; zoom < zooms && verdict == Verdict::grave_doubt; ++zoom)
        verdict = judge(zoomed_net(face, window = window.zoomed(doubt)));
    }

    /// A face that nearly folds may be regular, and yet bend as if it were creased.
    void look_for_scar() {
      if (finder.m_is_flat || care < Care::thorough || finder.m_nets[face].regularity >= doubtful)
        return;
      if (const auto scar =
              scar_on(surface, face, *net(face, finer).lattice, least_radius / 2 / finder.m_scale))
        faults.push_back(*scar);
    }

    /// A patch can all but lose a tangent at its vertex, and the sectors of a crease can overlap there. No
    /// net would show either.
    void look_at_vertex(int c) {
      const Index chart = surface.atlas().corner(face, c).chart;
      if (finder.m_is_flat || surface.atlas().ring(chart)[0].corner != side_of(face, c))
        return;
      const Point_jet<2> jet = evaluate_patch<2>(surface, chart, 0, 0);
      if (!(larger_curvature(jet) * least_radius < finder.m_scale))
        faults.push_back({Fault::scar, face, face, jet[0]});
      else if (const Index v = surface.proxy().faces[face][c];
               surface.atlas().number_of_charts(v) > 1 && chart == surface.atlas().first_chart(v) &&
               !is_embedded_near(surface, v, least_disc, 1 / finder.m_scale, [](Index) { return 0.0; }))
        faults.push_back({Fault::fold, face, face, jet[0]});
    }

    void look_at_edge(Index side, Index across) {
      subdivide([&](int n) { return judge_edge(side, across, n); });
    }

    void look_for_crossing(Index other) {
      const Face &a = surface.proxy().faces[face], &b = surface.proxy().faces[other];
      const bool is_neighbour = std::find_first_of(a.begin(), a.end(), b.begin(), b.end()) != a.end();
      const auto kinship = borders_face_each_other(surface, face, other) ? Net_contact::Kinship::other_parts
                           : is_neighbour                                ? Net_contact::Kinship::neighbours
                           : finder.m_part[face] == finder.m_part[other] ? Net_contact::Kinship::same_part
                                                                         : Net_contact::Kinship::other_parts;
      if (kinship == Net_contact::Kinship::neighbours &&
          lie_over_one_plane(finder.m_nets[face], finder.m_nets[other]))
        return;
      std::array<Barycentric, 2> doubts{};
      const auto judge = [&](const Face_net& own, const Face_net& theirs) {
        const double reach = finder.reach(own.lattice->n);
        const Net_contact contact(own, theirs, kinship, reach);
        doubts = {own.lattice->points[contact.nearest(0)], theirs.lattice->points[contact.nearest(1)]};
        return contact.crossing_point()      ? report(Fault::crossing, other, *contact.crossing_point())
               : contact.clearance() < 1     ? Verdict::grave_doubt
               : contact.clearance() < reach ? Verdict::doubt
                                             : Verdict::sound;
      };
      Verdict verdict = subdivide([&](int n) { return judge(net(face, n), net(other, n)); });
      // Neighbours touch, so no subdivision would end the doubt.
      std::array<Window, 2> windows;
      for (int zoom = 0; zoom < zooms && verdict == Verdict::grave_doubt && !is_neighbour; ++zoom) {
        windows = {windows[0].zoomed(doubts[0]), windows[1].zoomed(doubts[1])};
        verdict = judge(zoomed_net(face, windows[0]), zoomed_net(other, windows[1]));
      }
    }

    Verdict judge_edge(Index side, Index across, int segments) {
      const Face_net &own = net(face, segments), &theirs = net(across / 3, segments);
      const Net_maker& maker = finder.maker(own.lattice->n);
      const std::vector<Index>&own_rim = maker.rim(int(side % 3)), &their_rim = maker.rim(int(across % 3));
      const bool run_alike =
          side_source(surface.proxy().faces, side) == side_source(surface.proxy().faces, across);
      double least = 1;
      for (std::size_t k = 0; k < own_rim.size(); ++k) {
        const Vec3 normal = theirs.normal(their_rim[run_alike ? k : own_rim.size() - 1 - k]);
        least = (std::min)(least, (run_alike ? -1 : 1) * dot(own.normal(own_rim[k]), normal));
        constexpr double closed = -0.9999;
        if (least < turned_back)
          return report(surface.atlas().is_crease(side) && least > closed ? Fault::pinch : Fault::fold,
                        across / 3, own.points[own.lattice->on_side(int(side % 3), int(k))]);
      }
      constexpr double sharp = -0.5, very_sharp = -0.8;
      // A face that has all but collapsed can close a crease in one net, and show no sign in the next.
      if (least < very_sharp || (surface.atlas().is_crease(side) &&
                                 (std::min)(own.regularity, theirs.regularity) < gravely_doubtful))
        return Verdict::grave_doubt;
      return least < sharp ? Verdict::doubt : Verdict::sound;
    }
  };

  /// Whether two faces lie on opposite sides of a hole or a slit. They may then slide over each other, as
  /// separate parts can, without having turned.
  static bool borders_face_each_other(const Surface_core& surface, Index f, Index g) {
    const Triangles& proxy = surface.proxy();
    const auto along = [&](Index face, int c) {
      return normalized(proxy.point(face, next_corner(c)) - proxy.point(face, c));
    };
    const Adjacency& adjacency = surface.atlas().adjacency();
    for (int c = 0; c < 3 && f != g; ++c)
      for (int k = 0; k < 3 && adjacency.is_border(side_of(f, c)); ++k)
        if (adjacency.is_border(side_of(g, k)) && dot(along(f, c), along(g, k)) < 0)
          return true;
    return false;
  }

  /// Whether all normals of two nets are on one side of some plane, with room to spare. Neighbours that are
  /// graphs over one plane meet only where the proxy joins them.
  static bool lie_over_one_plane(const Face_net& a, const Face_net& b) {
    constexpr int tries = 3;
    constexpr float room = 0.15F;
    Vec3 up = a.axis + b.axis;
    for (int k = 0; k < tries; ++k) {
      up = normalized(up);
      const auto x = float(up.x), y = float(up.y), z = float(up.z);
      float least = room;
      const std::array<float, 3>* worst = nullptr;
      for (const Face_net* net : {&a, &b})
        for (const std::array<float, 3>& normal : net->normals)
          if (const float height = x * normal[0] + y * normal[1] + z * normal[2]; height < least) {
            least = height;
            worst = &normal;
          }
      if (worst == nullptr)
        return true;
      up += (2 * room - least) * Vec3{(*worst)[0], (*worst)[1], (*worst)[2]};
    }
    return false;
  }

  /// How many times its sag the surface, and the other nets that count, may be from a net.
  double reach(int segments) const {
    return 1 + (segments == first ? squared(double(first) / m_coarsest) : 0);
  }

  Box_tree tree_of_nets() const {
    return Box_tree::around(
        m_nets.size(), [&](Index f) { return padded_box(f); }, 1);
  }

  Box padded_box(Index face) const {
    return m_nets[face].box.padded(reach(first) * m_nets[face].greatest_sag);
  }

  const Net_maker& maker(int segments) const {
    return *m_makers[segments].get([&] { return std::make_unique<Net_maker>(*m_model, segments); });
  }

  std::vector<bool> m_may_cross;
  std::shared_ptr<const Chart_model> m_model;
  /// Patches of degree zero make flat triangles.
  bool m_is_flat;
  std::vector<Face_net> m_nets;
  int m_coarsest;
  std::vector<Lazy<std::unique_ptr<Net_maker>>> m_makers;
  Vec3 m_origin;
  double m_scale = 1;
  std::vector<Index> m_part;
};

} // namespace CGAL::Blended_charts::internal

#ifndef CGAL_BLENDED_CHARTS_COMPILED
#include <CGAL/Blended_charts/internal/check/Fault_finder_impl.h>
#endif

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CHECK_FAULT_FINDER_H
