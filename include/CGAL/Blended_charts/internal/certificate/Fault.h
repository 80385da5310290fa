// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_FAULT_H
#define CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_FAULT_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <algorithm>
#include <iterator>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// A place where a surface is not sound, or cannot be proven to be.
struct Fault {
  enum Kind {
    /// It turns back on itself.
    fold,
    crossing,
    /// A crease has all but closed. That is sound, but a fit should not bring it about.
    pinch,
    /// A patch has all but lost a tangent at its vertex. That is sound too, but far from fair.
    scar
  };

  Kind kind;
  /// The faces at fault, which may be one and the same.
  Index face, other;
  Vec3 point;
};

/// Brings `faults` up to date with those that were `found` on `faces`, which are sorted and alone have
/// changed.
inline void update_faults(std::vector<Fault>& faults, const std::vector<Index>& faces,
                          std::vector<Fault> found) {
  const auto has_changed = [&](Index f) { return std::binary_search(faces.begin(), faces.end(), f); };
  std::copy_if(faults.begin(), faults.end(), std::back_inserter(found),
               [&](const Fault& fault) { return !has_changed(fault.face) && !has_changed(fault.other); });
  faults = std::move(found);
}

/// For each vertex, whether one of its faces has a fault.
inline std::vector<bool> vertices_at_fault(const Triangles& proxy, const std::vector<Fault>& faults) {
  std::vector<bool> marks(proxy.points.size(), false);
  for (const Fault& fault : faults)
    for (const Index f : {fault.face, fault.other})
      for (const Index v : proxy.faces[f])
        marks[v] = true;
  return marks;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_CERTIFICATE_FAULT_H
