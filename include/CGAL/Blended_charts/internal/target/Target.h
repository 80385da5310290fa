// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TARGET_H
#define CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TARGET_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/mesh/Triangles.h>
#include <CGAL/Blended_charts/internal/numerics/Sym3.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>
#include <CGAL/Blended_charts/internal/target/Data_source.h>

namespace CGAL::Blended_charts::internal {

class Mesh_target;

/// A point of the surface that asks where the target is.
struct Probe {
  Vec3 point;
  /// The surface's unit normal there, with the target's orientation if it has one; or zero.
  Vec3 normal;
  /// The target's own note from the last answer to this probe, to start the search from.
  Index hint = no_index;
  /// The smooth region of the target's mesh to which the answer must keep, if any.
  Index region = no_index;
};

/// How far a facet of a mesh can be trusted. The vertices are measurements, and the facets are not.
struct Facet {
  /// About how far it lies from a smooth surface through its vertices.
  double sag = 0;
  /// How surely the vertices about it show such a surface, from zero to one.
  double smoothness = 0;
};

/// The target near a probe.
struct Answer {
  /// From the nearest point of the target to the probe.
  Vec3 offset;
  /// The target's unit normal there, or zero where it has none.
  Vec3 normal;
  /// The derivative of `normal` in space. Only its action on tangents has a meaning.
  Sym3 shape;
  /// Of a mesh. It comes with `shape`.
  Facet facet = {};
};

/// How to answer a batch of probes.
struct Probe_options {
  /// The size of the features that the surface can follow: the proxy's typical edge length.
  double length = 1;
  bool with_shape = false;
  /// Whether a function does not change its sign at its zeros, so that it must be asked beside them.
  bool is_unsigned = false;
  /// Whether to find the nearest point of all. If not, an answer may stay on the sheet of its hint.
  bool global = false;
  /// If not, the least cosine between the probe's normal and that of a sheet that it prefers.
  double least_cosine = 0;
  /// How much farther than the nearest, in units of `length`, such a sheet may be.
  double sheet_reach = 0.2;
};

/// What a surface is fitted to, as the numerical code sees it.
class Target {
public:
  virtual ~Target() = default;

  /// The function whose zeros are the target, and its gradient.
  virtual double value(const Vec3& point) const = 0;
  virtual Vec3 gradient(const Vec3& point) const = 0;

  /// Answers each probe and updates its hint.
  virtual void answer(Span<Probe> probes, const Probe_options& options, Span<Answer> answers) const = 0;

  /// Moves each of `points`, which lie on those `sides` of its mesh, to the point of the crease that it
  /// stands for.
  virtual void onto_creases(Span<const Index> /*sides*/, Span<Vec3> /*points*/) const {}

  /// Whether `answer()` may run on several threads at once.
  virtual bool is_thread_safe() const = 0;

  /// Whether the normals point to one side throughout.
  virtual bool is_oriented() const = 0;

  /// The target as a dense mesh, from which proxies, borders, creases and samples come; null if it has none.
  virtual const Triangles* mesh() const = 0;

  /// That mesh as a target of its own, if it is the target or has its creases.
  virtual const Mesh_target* facets() const { return nullptr; }

  /// Whether the target is no more than its mesh.
  virtual bool is_mesh() const { return false; }

  /// Whether its mesh was cut from a grid.
  virtual bool is_contoured() const { return false; }

  virtual const Data_source& source() const {
    static const Data_source unknown;
    return unknown;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_TARGET_TARGET_H
