// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_GLB_H
#define CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_GLB_H

#include <CGAL/Blended_charts/internal/base/coordinate_systems.h>
#include <CGAL/Blended_charts/internal/files/Output_file.h>
#include <CGAL/Blended_charts/internal/files/bytes.h>
#include <CGAL/Blended_charts/internal/writers/Export_mesh.h>

#include <cstdint>
#include <sstream>
#include <string>
#include <tiny_gltf.h>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Adds `bytes` to the buffer of `gltf`, with a view and an accessor, and returns the accessor's number.
inline int add_accessor(tinygltf::Model& gltf, const std::string& bytes, int target, int component, int type,
                        std::size_t count) {
  std::vector<unsigned char>& buffer = gltf.buffers.at(0).data;
  tinygltf::BufferView& view = gltf.bufferViews.emplace_back();
  view.buffer = 0;
  view.byteOffset = buffer.size();
  view.byteLength = bytes.size();
  view.target = target;
  buffer.insert(buffer.end(), bytes.begin(), bytes.end());

  tinygltf::Accessor& accessor = gltf.accessors.emplace_back();
  accessor.bufferView = static_cast<int>(gltf.bufferViews.size() - 1);
  accessor.componentType = component;
  accessor.type = type;
  accessor.count = count;
  return static_cast<int>(gltf.accessors.size() - 1);
}

/// The same for the vectors `value(0)` to `value(count - 1)`, as floats, with the bounds that positions need.
template <class Value>
int add_vectors(tinygltf::Model& gltf, std::size_t count, const Value& value) {
  std::string bytes;
  std::vector<double> low(3, infinity), high(3, -infinity);
  for (std::size_t i = 0; i < count; ++i)
    for (int axis = 0; axis < 3; ++axis) {
      store(bytes, static_cast<float>(value(i)[axis]));
      const double stored = load<float>(&bytes[bytes.size() - sizeof(float)]);
      low[axis] = (std::min)(low[axis], stored);
      high[axis] = (std::max)(high[axis], stored);
    }
  const int accessor = add_accessor(gltf, bytes, TINYGLTF_TARGET_ARRAY_BUFFER, TINYGLTF_COMPONENT_TYPE_FLOAT,
                                    TINYGLTF_TYPE_VEC3, count);
  gltf.accessors.back().minValues = low;
  gltf.accessors.back().maxValues = high;
  return accessor;
}

/// glTF has only floats, so a model that they would spoil is stored about its centre, and its node moves it
/// back.
inline Vec3 glb_origin(const Triangles& mesh) {
  const Box box = bounding_box(mesh.points);
  return suits_floats(box) ? Vec3{} : box.centre();
}

/// Binary glTF 2.0.
inline void write_glb(Output_file& file, const Export_mesh& model) {
  tinygltf::Model gltf;
  gltf.asset.version = "2.0";
  gltf.asset.generator = "Blended_charts";
  gltf.buffers.emplace_back();
  gltf.scenes.emplace_back().nodes = {0};
  gltf.defaultScene = 0;
  tinygltf::Node& node = gltf.nodes.emplace_back();
  node.mesh = 0;

  const Vec3 origin = glb_origin(model.mesh);
  // glTF is in metres. The vertices keep their unit, and the node converts it.
  const double scale = facts_of(model.system.unit.value_or(Length_unit::meter)).meters;
  if (scale != 1)
    node.scale = {scale, scale, scale};
  if (origin != Vec3{})
    node.translation = {scale * origin.x, scale * origin.y, scale * origin.z};

  // glTF's default material is a metal that shows only its front; a surface may have borders.
  tinygltf::Material& material = gltf.materials.emplace_back();
  material.doubleSided = true;
  material.pbrMetallicRoughness.baseColorFactor = {0.8, 0.8, 0.8, 1};
  material.pbrMetallicRoughness.metallicFactor = 0;
  material.pbrMetallicRoughness.roughnessFactor = 0.5;

  tinygltf::Primitive& primitive = gltf.meshes.emplace_back().primitives.emplace_back();
  primitive.mode = TINYGLTF_MODE_TRIANGLES;
  primitive.material = 0;
  primitive.attributes["POSITION"] =
      add_vectors(gltf, model.split_size(), [&](std::size_t i) { return model.split_point(i) - origin; });
  if (!model.samples.empty())
    primitive.attributes["NORMAL"] =
        add_vectors(gltf, model.samples.size(), [&](std::size_t i) { return model.samples[i].normal; });
  std::string indices;
  for (const Face& face : model.split_faces())
    for (const Index v : face)
      store(indices, v);
  primitive.indices =
      add_accessor(gltf, indices, TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER, TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT,
                   TINYGLTF_TYPE_SCALAR, 3 * model.mesh.faces.size());

  std::ostringstream stream;
  if (!tinygltf::TinyGLTF().WriteGltfSceneToStream(&gltf, stream, false, true) || !stream)
    throw File_error("tinygltf could not encode the mesh");
  file.write(stream.str());
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_WRITERS_WRITE_GLB_H
