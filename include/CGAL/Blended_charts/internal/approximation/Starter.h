// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_STARTER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_STARTER_H

#include <CGAL/Blended_charts/internal/approximation/Approximation_options.h>
#include <CGAL/Blended_charts/internal/approximation/Effort.h>
#include <CGAL/Blended_charts/internal/approximation/Exact_regions.h>
#include <CGAL/Blended_charts/internal/approximation/Input_crossings.h>
#include <CGAL/Blended_charts/internal/approximation/Remesher.h>
#include <CGAL/Blended_charts/internal/approximation/carry_over.h>
#include <CGAL/Blended_charts/internal/fit/subdivided_patches.h>
#include <CGAL/Blended_charts/internal/fit/unfold.h>
#include <CGAL/Blended_charts/internal/proxy/Chart_mender.h>
#include <CGAL/Blended_charts/internal/regions/Exact_map.h>
#include <CGAL/Blended_charts/internal/surface/project_patches.h>

#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The numbers of faces that a proxy may have.
struct Face_range {
  std::size_t least = 0, most = limits::proxy_faces;
  /// Whether edits may go below the least, to be made up for at the end.
  bool fills_up = false;
};

/// Where a proxy is edited. Each edit takes it a little away from the input, and from a surface fitted on it.
enum class Mending { everywhere, at_faults };

/// Makes surfaces that are regular and embedded, for fits to start from.
class Starter {
public:
  using Care = Fault_finder::Care;

  /// All arguments must outlive this.
  Starter(const Exact_regions& exact, const Approximation_options& options, const Input_crossings& crossings,
          Effort& effort)
      : m_exact(exact), m_options(options), m_crossings(crossings), m_effort(effort) {}

  bool is_smooth(const Triangles& proxy) const { return m_exact.is_smooth(proxy); }

  /// A start on a proxy that decimation has made. Its subdivision is nearer to a smooth shape, and its flat
  /// faces to one with creases.
  Start on(Triangles proxy) const {
    const bool prefers_subdivision = is_smooth(proxy);
    return either(std::move(proxy), prefers_subdivision);
  }

  /// A start on a proxy whose flat faces may be the very shape.
  Start on_given(Triangles proxy) const { return either(std::move(proxy), false); }

  /// As `on()`, with `proxy` edited to suit its charts.
  Start mended(const Triangles& proxy, const Face_range& faces, Mending mending = Mending::everywhere) const {
    return regular(proxy, faces, mending, [&](Triangles edited) { return on(std::move(edited)); });
  }

  /// The surface of `remesher`, carried over to its new proxy. The `stale` patches are to be fitted again
  /// too. If `afresh`, all those begin as linear ones. Faults are looked for with `care`.
  Start after(const Remesher& remesher, const std::vector<bool>& stale, std::size_t most_faces,
              bool afresh = false, Care care = Care::quick) const {
    return regular(remesher.proxy(), {0, most_faces}, Mending::at_faults, [&](Triangles edited) {
      Start start = carry_over(remesher.locator(), std::move(edited), stale);
      for (Index v = 0; afresh && v < start.is_new.size(); ++v)
        if (start.is_new[v])
          start.surface.set_vertex(v, linear_patches(start.surface, v));
      return unfolded(std::move(start), care);
    });
  }

private:
  /// Patches that follow the flat faces of `proxy` or its subdivision: the kind that is preferred, unless
  /// the other has fewer faults.
  Start either(Triangles proxy, bool prefers_subdivision) const {
    if (m_exact.part() != nullptr)
      return on_regions(proxy);
    const Surface_core flat(std::move(proxy), m_options.degree, m_options.model, m_options.patch_scale);
    const auto start_with = [&](bool subdivision) {
      Start start{flat, std::vector<bool>(flat.proxy().points.size(), true)};
      if (subdivision && flat.degree() > 0)
        set_subdivided_patches(start.surface);
      return unfolded(std::move(start));
    };
    Start preferred = start_with(prefers_subdivision);
    if (preferred.faults.empty())
      return preferred;
    Start other = start_with(!prefers_subdivision);
    return other.faults.size() < preferred.faults.size() ? std::move(other) : std::move(preferred);
  }

  /// Patches that follow the exact shape.
  Start on_regions(const Triangles& proxy) const {
    // Higher terms would only ripple after the proxy's edges.
    constexpr int highest_degree = 2;
    const Region_map labels = m_exact.labels(proxy);
    const auto flat = [&](Index face, const Barycentric& b) { return proxy.point(face, b); };
    Start start{{proxy, m_options.degree, m_options.model, m_options.patch_scale},
                std::vector<bool>(proxy.points.size(), true)};
    const Exact_map exact(proxy, start.surface.atlas().adjacency(), labels, m_exact.part()->gap(), flat);
    project_patches(
        start.surface, [&](const Location& at) { return exact(at.face, at.barycentric, flat); },
        highest_degree);
    return unfolded(std::move(start));
  }

  /// Folds bring most crossings about, and are ten times as quick to find. So crossings wait until few are
  /// left.
  Start unfolded(Start start, Care last_care = Care::quick) const {
    constexpr std::size_t few_folds = 6;
    const Region_map labels = m_exact.labels(start.surface.proxy());
    const std::vector<const Primitive*> primitives = primitives_of(labels);
    for (Index v = 0; v < start.is_new.size() && !primitives.empty(); ++v)
      if (start.is_new[v])
        flatten_planes(start.surface, v, primitives);
    if (m_exact.part() != nullptr) {
      // The fits of a part keep what they are given. Asking for a proof here would take longer than they do.
      last_care = Care::thorough;
      m_effort.add(0, 0, start.surface.number_of_faces());
    }
    const std::vector<bool> is_free = m_crossings.faces_near(start.surface.proxy());
    Fault_finder finder(start.surface, is_free);
    // Where the input is tangled, a regular start can lie so far off that fits do not find their way back.
    const std::vector<bool> is_spared = m_effort.is_pressed() ? is_free : std::vector<bool>();
    for (const auto care : {Care::folds, last_care})
      if (start.faults.size() <= few_folds)
        start.faults = unfold(start.surface, finder, faces_about(start.surface.proxy(), start.is_new), care,
                              start.is_new, is_spared, primitives);
    return start;
  }

  /// Edits `proxy` where it suits its charts ill, and harder wherever `start_on(proxy)` has a fault. Returns
  /// the start with the fewest.
  template <class Start_on>
  static Start regular(const Triangles& proxy, const Face_range& faces, Mending mending,
                       const Start_on& start_on) {
    // The rounds that may remove less than a fifth of the faults. More find a regular start for more parts,
    // and take longer on the others.
    constexpr int most_idle = 4;
    Chart_mender mender(proxy);
    if (mending == Mending::at_faults)
      mender.wait_for_blame();
    std::optional<Start> best;
    for (int idle = 0; !best || (!best->faults.empty() && idle < most_idle);) {
      mender.mend(faces.fills_up ? 0 : faces.least, faces.most);
      mender.fill_up(faces.least);
      Start start = start_on(mender.proxy());
      start.rounded_edges = mender.rounded_edges();
      const Triangles& edited = start.surface.proxy();
      mender.blame(vertices_at_fault(edited, start.faults));
      for (const Fault& fault : start.faults)
        if (fault.kind == Fault::crossing) {
          mender.part(edited.faces[fault.face], edited.faces[fault.other]);
          mender.part(edited.faces[fault.other], edited.faces[fault.face]);
        }
      idle = !best || 5 * start.faults.size() < 4 * best->faults.size() ? 0 : idle + 1;
      if (!best || start.faults.size() < best->faults.size())
        best = std::move(start);
    }
    return std::move(*best);
  }

  const Exact_regions& m_exact;
  const Approximation_options& m_options;
  const Input_crossings& m_crossings;
  Effort& m_effort;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_APPROXIMATION_STARTER_H
