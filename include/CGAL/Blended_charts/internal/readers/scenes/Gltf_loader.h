// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_LOADER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_LOADER_H

#include <CGAL/Blended_charts/IO/Read_report.h>
#include <CGAL/Blended_charts/internal/files/Binary_reader.h>
#include <CGAL/Blended_charts/internal/files/text/decode_text.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Gltf_files.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Gltf_json.h>
#include <CGAL/Blended_charts/internal/readers/scenes/gltf_extensions.h>

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <tiny_gltf.h>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Has tinygltf parse a file, within the limits and without decoding textures.
class Gltf_loader {
public:
  explicit Gltf_loader(const Source& source)
      : m_source(source), m_is_binary(source.bytes.substr(0, 4) == "glTF"), m_json(source.bytes) {
    if (m_is_binary)
      find_chunks();
    else if (const std::size_t width = detect_encoding(m_json).width; width > 1)
      source.fail("the text is in UTF-", 8 * width, ", and glTF must be in UTF-8: save it so");
  }

  /// `report` gets the model's other files, and the extensions that are passed over.
  tinygltf::Model load(IO::Read_report& report) const {
    const Gltf_json json(m_source, m_json);
    // tinygltf copies the binary chunk for each buffer.
    if (double(json.buffers().size()) * double(m_binary.size()) > double(IO::limits::file_bytes))
      m_source.fail("the model's buffers are larger than the limit of ", IO::limits::file_bytes, " bytes");
    const std::string repacked = m_is_binary && json.is_respelled() ? packed_with(json.text()) : "";
    const std::string_view bytes = !m_is_binary ? json.text() : repacked.empty() ? m_source.bytes : repacked;
    m_source.check_limit(bytes.size(), IO::limits::file_bytes, "bytes");

    Gltf_files files(m_source, json.buffers());
    tinygltf::TinyGLTF parser;
    parser.SetFsCallbacks(files.callbacks());
    parser.SetImageLoader([](tinygltf::Image*, int, std::string*, std::string*, int, int,
                             const unsigned char*, int, void*) { return true; },
                          nullptr);
    tinygltf::Model model;
    std::string error, warning;
    const std::string base(Gltf_files::base);
    const auto size = unsigned(bytes.size());
    const bool is_read =
        m_is_binary
            ? parser.LoadBinaryFromMemory(&model, &error, &warning,
                                          reinterpret_cast<const unsigned char*>(bytes.data()), size, base)
            : parser.LoadASCIIFromString(&model, &error, &warning, bytes.data(), size, base);
    check_gltf_extensions(m_source, model, is_read || !files.refusal().empty());
    if (!files.refusal().empty())
      m_source.fail(files.refusal());
    if (!is_read)
      m_source.fail("this is not valid glTF 2: ",
                    error.substr(0, (std::min)(error.find('\n'), longest_error)));
    report.other_files = files.paths();
    note_gltf_extensions(model, report.notes);
    return model;
  }

private:
  static constexpr std::size_t longest_error = 200;

  /// tinygltf lets the second chunk end eight bytes past the file.
  void find_chunks() {
    Binary_reader in(m_source, 4);
    if (const auto version = in.read<std::uint32_t>(); version != 2)
      in.fail("the version ", version, " of glTF is not read");
    const std::uint64_t length = in.read<std::uint32_t>();
    const auto chunk = [&] {
      const std::uint64_t size = in.read<std::uint32_t>();
      in.take(4);
      return in.take(size);
    };
    m_json = chunk();
    if (m_source.bytes.size() - in.left() < length)
      m_binary = chunk();
  }

  /// The GLB file with another text.
  std::string packed_with(std::string_view json) const {
    std::string file = "glTF";
    const auto append_word = [&](std::size_t value) { store(file, std::uint32_t(value)); };
    const auto padded = [](std::string_view chunk) { return (chunk.size() + 3) / 4 * 4; };
    const auto append_chunk = [&](std::string_view type, std::string_view chunk, char padding) {
      append_word(padded(chunk));
      file.append(type).append(chunk).append(padded(chunk) - chunk.size(), padding);
    };
    append_word(2);
    append_word(20 + padded(json) + (m_binary.empty() ? 0 : 8 + padded(m_binary)));
    append_chunk("JSON", json, ' ');
    if (!m_binary.empty())
      append_chunk({m_binary.data() - 4, 4}, m_binary, '\0');
    return file;
  }

  Source m_source;
  bool m_is_binary;
  std::string_view m_json, m_binary;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_LOADER_H
