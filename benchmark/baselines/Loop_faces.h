// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_BENCHMARK_BASELINES_LOOP_FACES_H
#define BLENDED_CHARTS_BENCHMARK_BASELINES_LOOP_FACES_H

#include <CGAL/Blended_charts/internal/mesh/Triangles.h>

#include <opensubdiv/bfr/refinerSurfaceFactory.h>
#include <opensubdiv/bfr/surface.h>
#include <opensubdiv/far/topologyDescriptor.h>

#include <array>
#include <memory>
#include <vector>

namespace baselines {

namespace BC = CGAL::Blended_charts;
using BC::internal::Face, BC::internal::Triangles, BC::internal::Vec3;

/// The faces of a Loop surface in OpenSubdiv's `Bfr`, each with its patch points prepared.
class Loop_faces {
public:
  using Face = OpenSubdiv::Bfr::Surface<double>;

  explicit Loop_faces(const Triangles& control) : m_faces(control.faces.size()), m_points(m_faces.size()) {
    namespace Osd = OpenSubdiv;
    const std::vector<int> sizes(control.faces.size(), 3);
    std::vector<int> corners;
    for (const auto& face : control.faces)
      corners.insert(corners.end(), face.begin(), face.end());
    Osd::Far::TopologyDescriptor topology;
    topology.numVertices = int(control.points.size());
    topology.numFaces = int(sizes.size());
    topology.numVertsPerFace = sizes.data();
    topology.vertIndicesPerFace = corners.data();
    using Factory = Osd::Far::TopologyRefinerFactory<Osd::Far::TopologyDescriptor>;
    const std::unique_ptr<Osd::Far::TopologyRefiner> refiner(
        Factory::Create(topology, Factory::Options(Osd::Sdc::SCHEME_LOOP)));
    const Osd::Bfr::RefinerSurfaceFactory<> factory(*refiner);
    for (std::size_t f = 0; f < m_faces.size(); ++f)
      factory.InitVertexSurface(int(f), &m_faces[f]);
    set_control_points(control.points);
  }

  void set_control_points(const std::vector<Vec3>& points) {
    std::vector<double> flat;
    for (const Vec3& p : points)
      flat.insert(flat.end(), {p.x, p.y, p.z});
    for (std::size_t f = 0; f < m_faces.size(); ++f) {
      m_points[f].resize(std::size_t(3) * m_faces[f].GetNumPatchPoints());
      m_faces[f].PreparePatchPoints(flat.data(), 3, m_points[f].data(), 3);
    }
  }

  std::size_t size() const { return m_faces.size(); }
  const Face& operator[](std::size_t face) const { return m_faces[face]; }
  /// The control points of a face, and then the other points of its patches.
  const double* patch_points(std::size_t face) const { return m_points[face].data(); }

  /// The point, and its derivatives by the last two barycentric coordinates.
  std::array<Vec3, 3> evaluate(std::size_t face, double s, double t) const {
    const std::array<double, 2> uv{s, t};
    std::array<double, 3> p{}, ds{}, dt{};
    m_faces[face].Evaluate(uv.data(), patch_points(face), 3, p.data(), ds.data(), dt.data());
    return {{{p[0], p[1], p[2]}, {ds[0], ds[1], ds[2]}, {dt[0], dt[1], dt[2]}}};
  }

private:
  std::vector<Face> m_faces;
  std::vector<std::vector<double>> m_points;
};

} // namespace baselines

#endif // BLENDED_CHARTS_BENCHMARK_BASELINES_LOOP_FACES_H
