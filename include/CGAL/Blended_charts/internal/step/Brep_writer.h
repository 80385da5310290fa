// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_BREP_WRITER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_BREP_WRITER_H

#include <CGAL/Blended_charts/internal/step/Brep.h>
#include <CGAL/Blended_charts/internal/step/Geometry_writer.h>

#include <string>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// Writes the vertices, edges, faces and shells of a boundary representation as the entities of ISO 10303-42.
class Brep_writer {
public:
  Brep_writer(Exchange_file& file, Geometry_writer& geometry, const Brep& brep)
      : m_file(file), m_geometry(geometry), m_brep(brep) {
    for (const Vec3& p : brep.wireframe.vertices)
      m_vertices.push_back(file.add("VERTEX_POINT", {"''", geometry.point(p)}));
    for (const Cad_face& face : brep.faces)
      m_carriers.push_back(face.elementary() != nullptr ? geometry.surface(*face.elementary())
                                                        : geometry.surface(face.free_form()->spline));
    for (const Cad_edge& e : brep.wireframe.edges)
      m_edges.push_back(file.add(
          "EDGE_CURVE", {"''", m_vertices[e.vertices[0]], m_vertices[e.vertices[1]], curve(e), ".T."}));
  }

  /// Writes a solid for each closed shell that is no cavity.
  std::vector<std::string> solids(const std::string& name) {
    const std::vector<Shell>& shells = m_brep.shells;
    std::vector<std::vector<std::string>> voids(shells.size());
    for (const Shell& s : shells)
      if (s.cavity_of != no_index)
        voids[s.cavity_of].push_back(m_file.add("ORIENTED_CLOSED_SHELL", {"''", "*", shell(s), ".F."}));
    std::vector<std::string> bodies;
    for (std::size_t s = 0; s < shells.size(); ++s)
      if (shells[s].is_closed && shells[s].cavity_of == no_index)
        bodies.push_back(voids[s].empty()
                             ? m_file.add("MANIFOLD_SOLID_BREP", {name, shell(shells[s])})
                             : m_file.add("BREP_WITH_VOIDS", {name, shell(shells[s]), list(voids[s])}));
    return bodies;
  }

  /// Writes a surface model for each open shell.
  std::vector<std::string> sheets(const std::string& name) {
    std::vector<std::string> bodies;
    for (const Shell& s : m_brep.shells)
      if (!s.is_closed)
        bodies.push_back(m_file.add("SHELL_BASED_SURFACE_MODEL", {name, list({shell(s)})}));
    return bodies;
  }

private:
  std::string curve(const Cad_edge& edge) {
    const std::vector<Vec3>& vertices = m_brep.wireframe.vertices;
    if (edge.curves.conic)
      return m_geometry.curve(*edge.curves.conic);
    if (!edge.curves.in_space)
      return m_geometry.line(vertices[edge.vertices[0]], vertices[edge.vertices[1]]);
    const std::string in_space = m_geometry.curve(*edge.curves.in_space);
    std::vector<std::string> in_faces;
    for (int side = 0; side < 2; ++side)
      if (const auto& in_face = edge.curves.in_face[side])
        in_faces.push_back(m_geometry.curve_in_surface(*in_face, m_carriers[edge.faces[side]]));
    return in_faces.empty() ? in_space
                            : m_file.add("SURFACE_CURVE", {"''", in_space, list(in_faces), ".CURVE_3D."});
  }

  std::string face(Index f, bool is_forward) {
    const Primitive* primitive = m_brep.faces[f].primitive();
    // On a surface that closes up, no loop need be the outer one.
    const bool has_outer_loop = primitive == nullptr || primitive->kind == Region_kind::plane ||
                                m_brep.wireframe.loops[f].size() == 1;
    std::vector<std::string> bounds;
    for (const Edge_loop& loop : m_brep.wireframe.loops[f]) {
      std::vector<std::string> uses;
      for (const Edge_use& use : loop)
        uses.push_back(
            m_file.add("ORIENTED_EDGE", {"''", "*", "*", m_edges[use.edge], logical(use.is_forward)}));
      bounds.push_back(m_file.add(bounds.empty() && has_outer_loop ? "FACE_OUTER_BOUND" : "FACE_BOUND",
                                  {"''", m_file.add("EDGE_LOOP", {"''", list(uses)}), logical(is_forward)}));
    }
    if (bounds.empty()) {
      // A whole sphere or torus.
      const Vec3 point = primitive->kind == Region_kind::sphere
                             ? primitive->origin + primitive->radius * primitive->axis
                             : primitive->origin + (primitive->radius + primitive->minor_radius) *
                                                       m_brep.faces[f].elementary()->seam;
      const std::string vertex = m_file.add("VERTEX_POINT", {"''", m_geometry.point(point)});
      bounds.push_back(m_file.add("FACE_BOUND", {"''", m_file.add("VERTEX_LOOP", {"''", vertex}), ".T."}));
    }
    const bool is_concave = primitive != nullptr && primitive->is_concave;
    return m_file.add("ADVANCED_FACE",
                      {"''", list(bounds), m_carriers[f], logical(is_forward != is_concave)});
  }

  /// A closed shell always faces away from what it encloses. A solid turns those of its cavities round.
  std::string shell(const Shell& s) {
    std::vector<std::string> faces;
    faces.reserve(s.faces.size());
    for (const Index f : s.faces)
      faces.push_back(face(f, !s.faces_inward));
    return m_file.add(s.is_closed ? "CLOSED_SHELL" : "OPEN_SHELL", {"''", list(faces)});
  }

  Exchange_file& m_file;
  Geometry_writer& m_geometry;
  const Brep& m_brep;
  std::vector<std::string> m_vertices, m_carriers, m_edges;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_BREP_WRITER_H
