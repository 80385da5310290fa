// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_EXTENSIONS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_EXTENSIONS_H

#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/files/text/ascii.h>

#include <algorithm>
#include <string>
#include <tiny_gltf.h>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Whether the shape is right in spite of a glTF extension: it is read, or concerns only looks and behaviour.
inline bool is_harmless_gltf_extension(const std::string& name) {
  const auto mentions = [&](const char* word) { return name.find(word) != std::string::npos; };
  if (mentions("_materials_") || mentions("_texture_") || mentions("_lights_"))
    return !mentions("displacement");
  return is_one_of(name, {"khr_mesh_quantization", "khr_node_visibility", "khr_node_hoverability",
                          "khr_node_selectability", "khr_animation_pointer", "khr_techniques_webgl",
                          "khr_xmp_json_ld", "msft_packing_normalroughnessmetallic",
                          "msft_packing_occlusionroughnessmetallic"});
}

/// Whether some data are not in the file as such, but must be made by an extension.
inline bool has_placeholders(const tinygltf::Model& model) {
  const auto is_empty = [](const tinygltf::Accessor& a) { return a.bufferView < 0 && !a.sparse.isSparse; };
  const auto is_nowhere = [](const tinygltf::Buffer& buffer) { return buffer.uri.empty(); };
  // Only the first buffer can be the binary chunk.
  return std::any_of(model.accessors.begin(), model.accessors.end(), is_empty) ||
         (!model.buffers.empty() && std::any_of(model.buffers.begin() + 1, model.buffers.end(), is_nowhere));
}

/// Refuses the extensions without which the shape would be wrong. They are the likely cause
/// if tinygltf gave up, so `model` need not be whole.
inline void check_gltf_extensions(const Source& source, const tinygltf::Model& model, bool is_whole) {
  const auto refuse = [&](const std::string& name) {
    source.fail("the model needs the extension ", in_quotes(name),
                ", which is not read; export it from Blender without that");
  };
  const std::string instancing = "EXT_mesh_gpu_instancing";
  for (const std::string& name : model.extensionsRequired)
    if (!is_harmless_gltf_extension(name))
      refuse(name);
  const bool lacks_data = !is_whole || has_placeholders(model);
  for (const std::string& name : model.extensionsUsed)
    if (name == instancing || (lacks_data && name.find("_compression") != std::string::npos))
      refuse(name);
  for (const tinygltf::Node& node : model.nodes)
    if (node.extensions.count(instancing) != 0)
      refuse(instancing);
}

/// Says which optional extensions are passed over that may bear on the shape.
inline void note_gltf_extensions(const tinygltf::Model& model, std::vector<std::string>& notes) {
  constexpr std::size_t most_named = 5;
  std::string names;
  std::size_t count = 0;
  for (const std::string& name : model.extensionsUsed)
    if (!is_harmless_gltf_extension(name) && ++count <= most_named)
      names += (count > 1 ? ", " : "") + in_quotes(name);
  if (count > 0)
    notes.push_back("passed over " + count_of(count, "optional extension") + ": " + names);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_EXTENSIONS_H
