// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_LOADER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_LOADER_H

#include <CGAL/Blended_charts/internal/files/Binary_reader.h>
#include <CGAL/Blended_charts/internal/files/folders.h>

#include <algorithm>
#include <filesystem>
#include <string>
#include <string_view>
#include <tiny_gltf.h>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Has tinygltf parse a file, within the limits and the file's own folder, and without decoding textures.
class Gltf_loader {
public:
  explicit Gltf_loader(const Source& source)
      : m_source(source), m_folder(folder_of(std::string(source.path))) {}

  tinygltf::Model load() && {
    tinygltf::TinyGLTF parser;
    tinygltf::FsCallbacks files{};
    files.FileExists = [](const std::string& path, void* self) {
      return static_cast<Gltf_loader*>(self)->may_open(path);
    };
    files.ExpandFilePath = [](const std::string& path, void*) { return path; };
    files.ReadWholeFile = [](std::vector<unsigned char>* bytes, std::string* error, const std::string& path,
                             void*) { return tinygltf::ReadWholeFile(bytes, error, path, nullptr); };
    files.WriteWholeFile = tinygltf::WriteWholeFile;
    add_size_callback(files, 0);
    files.user_data = this;
    parser.SetFsCallbacks(files);
    parser.SetImageLoader([](tinygltf::Image*, int, std::string*, std::string*, int, int,
                             const unsigned char*, int, void*) { return true; },
                          nullptr);

    tinygltf::Model model;
    std::string error, warning;
    const std::string_view bytes = m_source.bytes;
    const bool is_binary = bytes.substr(0, 4) == "glTF";
    is_binary ? check_chunks() : check_json(bytes, 0);
    const bool is_read =
        is_binary ? parser.LoadBinaryFromMemory(&model, &error, &warning,
                                                reinterpret_cast<const unsigned char*>(bytes.data()),
                                                unsigned(bytes.size()), m_folder.string())
                  : parser.LoadASCIIFromString(&model, &error, &warning, bytes.data(), unsigned(bytes.size()),
                                               m_folder.string());
    check_extensions(model);
    if (!is_read && !m_refusal.empty())
      m_source.fail(m_refusal);
    if (!is_read)
      m_source.fail("this is not valid glTF 2: ",
                    error.substr(0, std::min<std::size_t>(error.find('\n'), longest_error)));
    return model;
  }

private:
  static constexpr std::size_t longest_error = 200;

  /// Later versions of tinygltf have this callback too, and ignore a set that lacks one.
  template <class Callbacks>
  static auto add_size_callback(Callbacks& files, int) -> decltype(void(files.GetFileSizeInBytes)) {
    files.GetFileSizeInBytes = [](std::size_t* size, std::string*, const std::string& path, void*) {
      std::error_code error;
      *size = std::filesystem::file_size(path, error);
      return !error;
    };
  }
  static void add_size_callback(tinygltf::FsCallbacks&, long) {}

  bool may_open(const std::string& path) {
    // tinygltf also tries the working folder.
    if (path.compare(0, m_folder.string().size(), m_folder.string()) != 0)
      return false;
    if (!is_within(path, m_folder)) {
      m_refusal = "the model names the file " + in_quotes(path.substr(m_folder.string().size() + 1)) +
                  ", which lies outside its folder and is not opened";
      return false;
    }
    std::error_code error;
    const std::uintmax_t size = std::filesystem::file_size(path, error);
    if (!error && (m_bytes_opened += size) > IO::limits::file_bytes)
      m_refusal =
          message("the model's files are larger than the limit of ", IO::limits::file_bytes, " bytes");
    return !error && m_bytes_opened <= IO::limits::file_bytes;
  }

  /// tinygltf lets the second chunk end eight bytes past the file.
  void check_chunks() const {
    Binary_reader in(m_source, 4);
    if (const auto version = in.read<std::uint32_t>(); version != 2)
      in.fail("the version ", version, " of glTF is not read");
    const std::uint64_t length = in.read<std::uint32_t>();
    const auto chunk = [&] {
      const std::uint64_t size = in.read<std::uint32_t>();
      in.take(4);
      return in.take(size);
    };
    const std::string_view json = chunk();
    check_json(json, m_source.bytes.size() - in.left() < length ? chunk().size() : 0);
  }

  /// tinygltf recurses into the text, and copies the binary chunk for each buffer.
  void check_json(std::string_view json, std::size_t chunk_size) const {
    constexpr int deepest = 100;
    std::string_view key;
    double buffers = 0;
    int depth = 0;
    for (std::size_t i = 0; i < json.size(); ++i) {
      if (json[i] == '"') {
        const std::size_t first = ++i;
        while (i < json.size() && json[i] != '"')
          i += json[i] == '\\' ? 2 : 1;
        key = depth == 1 ? json.substr(first, i - first) : key;
      } else if (json[i] == '[' || json[i] == '{') {
        buffers += depth == 2 && key == "buffers";
        if (++depth > deepest)
          m_source.fail("the JSON is nested more than ", deepest, " deep");
      } else if (json[i] == ']' || json[i] == '}') {
        depth = (std::max)(depth - 1, 0);
      }
    }
    if (buffers * double(chunk_size) > double(IO::limits::file_bytes))
      m_source.fail("the model's buffers are larger than the limit of ", IO::limits::file_bytes, " bytes");
  }

  /// Refuses the extensions without which the shape would be wrong.
  void check_extensions(const tinygltf::Model& model) const {
    const auto refuse = [&](const std::string& name) {
      m_source.fail("the model needs the extension ", in_quotes(name),
                    ", which is not read; export it from Blender without that");
    };
    for (const std::string& name : model.extensionsRequired) {
      const auto mentions = [&](const char* word) { return name.find(word) != std::string::npos; };
      if (!mentions("_materials_") && !mentions("_texture_") && !mentions("_lights_") &&
          name != "KHR_mesh_quantization")
        refuse(name);
    }
    for (const std::string& name : model.extensionsUsed)
      if (name == "EXT_mesh_gpu_instancing")
        refuse(name);
  }

  Source m_source;
  std::filesystem::path m_folder;
  std::uint64_t m_bytes_opened = 0;
  /// Why a file was not opened. That is no error if it is a texture.
  std::string m_refusal;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_LOADER_H
