// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_STEP_GUARD_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_STEP_GUARD_H

#include <CGAL/Blended_charts/internal/check/Fault_finder.h>
#include <CGAL/Blended_charts/internal/mesh/faces_about.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Keeps a fit from folding a surface or making it cross itself, by shortening its steps where they would. A
/// fold is hard to undo, so each step is checked for those. Sheets pass back through each other freely, so
/// they are parted once in a few steps, and at the end.
///
/// A face that has a fault already may keep it until the fit has undone it.
class Step_guard {
public:
  /// `faces` are those that the fit changes, and `faults` what `finder` has found on them in `start`.
  Step_guard(const Surface_core& start, Fault_finder& finder, std::vector<Index> faces,
             const std::vector<Fault>& faults)
      : m_proxy(start.proxy()), m_finder(finder), m_faces(std::move(faces)), m_first_faults(faults),
        m_faults(faults), m_parted(start) {
    allow(m_faults);
  }

  /// Takes patches of `to` part of the way back to `from`, or all, until it has no new fold. Returns the
  /// faces that had one.
  std::vector<Index> shorten(const Surface_core& from, Surface_core& to) {
    constexpr std::array<double, 2> shares{0.4, 0};
    return retreat(from, to, shares, Fault_finder::Care::folds);
  }

  /// The same for all faults, toward the surface of the last such call.
  std::vector<Index> part_sheets(Surface_core& surface) {
    constexpr std::array<double, 3> shares{0.7, 0.35, 0};
    std::vector<Index> blocked = retreat(m_parted, surface, shares, Fault_finder::Care::quick);
    // Leave is withdrawn, but never extended, or the faults would spread.
    const std::array<std::vector<bool>, 4> was_allowed = m_is_allowed;
    allow(m_faults);
    for (std::size_t kind = 0; kind < was_allowed.size(); ++kind)
      for (std::size_t f = 0; f < m_proxy.faces.size(); ++f)
        m_is_allowed[kind][f] = m_is_allowed[kind][f] && was_allowed[kind][f];
    m_parted = surface;
    return blocked;
  }

  /// Makes sure that a check with `care` finds no fault in `end` that it did not find in `start`. What the
  /// quick one has let pass is on the very edge, and a little of the way back mends it.
  void conclude(const Surface_core& start, Surface_core& end, Fault_finder::Care care) {
    part_sheets(end);
    if (care < Fault_finder::Care::thorough)
      return;
    constexpr std::array<double, 7> shares{0.96, 0.9, 0.8, 0.65, 0.45, 0.2, 0};
    m_faults.insert(m_faults.end(), m_first_faults.begin(), m_first_faults.end());
    allow(m_faults);
    retreat(start, end, shares, care);
  }

  bool may_fold(Index face) const { return m_is_allowed[Fault::fold][face]; }

  /// Whether the last call left no fault.
  bool is_sound() const { return m_faults.empty(); }

private:
  void allow(const std::vector<Fault>& faults) {
    for (std::vector<bool>& marks : m_is_allowed)
      marks.assign(m_proxy.faces.size(), false);
    for (const Fault& fault : faults)
      for (const Index f : {fault.face, fault.other})
        m_is_allowed[fault.kind][f] = true;
  }

  /// A crossing may slide over one of its sheets, or it would hold both still.
  bool is_allowed(const Fault& fault) const {
    const std::vector<bool>& marks = m_is_allowed[fault.kind];
    return fault.kind == Fault::crossing ? marks[fault.face] || marks[fault.other]
                                         : marks[fault.face] && marks[fault.other];
  }

  std::vector<Index> retreat(const Surface_core& from, Surface_core& to, Span<const double> shares,
                             Fault_finder::Care care) {
    const std::vector<Vec3> wanted = to.local();
    std::vector<std::size_t> retreats(m_proxy.points.size(), 0);
    std::vector<Index> blocked;
    m_faults.clear();
    for (std::vector<Index> faces = m_faces; !faces.empty();) {
      std::vector<bool> is_chosen(retreats.size(), false);
      m_finder.update(to, faces, care, m_faults);
      for (const Fault& fault : m_faults) {
        if (is_allowed(fault))
          continue;
        for (const Index f : {fault.face, fault.other}) {
          blocked.push_back(f);
          for (const Index v : m_proxy.faces[f])
            is_chosen[v] = retreats[v] < shares.size();
        }
      }
      for (Index v = 0; v < retreats.size(); ++v)
        if (is_chosen[v])
          set_share(from, wanted, v, shares[retreats[v]++], to);
      faces = faces_about(m_proxy, is_chosen);
    }
    std::sort(blocked.begin(), blocked.end());
    blocked.erase(std::unique(blocked.begin(), blocked.end()), blocked.end());
    return blocked;
  }

  static void set_share(const Surface_core& from, const std::vector<Vec3>& wanted, Index v, double share,
                        Surface_core& to) {
    const std::size_t first = std::size_t(from.atlas().first_chart(v)) * from.monomials();
    std::vector<Vec3> local(std::size_t(from.atlas().number_of_charts(v)) * from.monomials());
    for (std::size_t i = 0; i < local.size(); ++i)
      local[i] = from.local()[first + i] + share * (wanted[first + i] - from.local()[first + i]);
    to.set_vertex(v, local);
  }

  const Triangles& m_proxy;
  Fault_finder& m_finder;
  std::vector<Index> m_faces;

  std::vector<Fault> m_first_faults, m_faults;
  Surface_core m_parted;
  /// For each kind of fault, the faces on which it may occur.
  std::array<std::vector<bool>, 4> m_is_allowed;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_FIT_STEP_GUARD_H
