// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_FILES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_FILES_H

#include <CGAL/Blended_charts/internal/files/folders.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Gltf_json.h>
#include <CGAL/Blended_charts/internal/readers/scenes/percent_decoded.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <deque>
#include <filesystem>
#include <fstream>
#include <set>
#include <string>
#include <string_view>
#include <tiny_gltf.h>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Gives tinygltf the files that a model names, within the limits and the model's own folder. tinygltf asks
/// for the buffers in their order, and then for the textures, which are found but not opened.
class Gltf_files {
public:
  Gltf_files(const Source& source, const std::vector<Gltf_json::Buffer>& buffers)
      : m_folder(folder_of(std::string(source.path))) {
    for (const Gltf_json::Buffer& buffer : buffers)
      if (buffer.is_file)
        m_awaited.push_back(buffer.bytes);
  }

  /// The folder to name to tinygltf. It tells the requests apart from those in the working folder.
  static constexpr std::string_view base = "model/";

  tinygltf::FsCallbacks callbacks() {
    tinygltf::FsCallbacks files{};
    files.ExpandFilePath = [](const std::string& request, void*) { return request; };
    files.FileExists = [](const std::string& request, void* self) {
      return request.compare(0, base.size(), base) == 0 &&
             static_cast<Gltf_files*>(self)->find(request.substr(base.size()));
    };
    files.ReadWholeFile = [](std::vector<unsigned char>* bytes, std::string*, const std::string&,
                             void* self) { return static_cast<Gltf_files*>(self)->read_buffer(*bytes); };
    files.WriteWholeFile = tinygltf::WriteWholeFile;
    add_size_callback(files, 0);
    files.user_data = this;
    return files;
  }

  /// Why a buffer was not read, or nothing.
  const std::string& refusal() const { return m_refusal; }
  /// The buffers and the textures.
  std::vector<std::string> paths() const { return {m_paths.begin(), m_paths.end()}; }

private:
  /// Later versions of tinygltf have this callback too, and ignore a set that lacks one.
  template <class Callbacks>
  static auto add_size_callback(Callbacks& files, int) -> decltype(void(files.GetFileSizeInBytes)) {
    files.GetFileSizeInBytes = [](std::size_t* size, std::string*, const std::string&, void*) {
      *size = 0; // It serves only for a limit, and `read_buffer()` has its own.
      return true;
    };
  }
  static void add_size_callback(tinygltf::FsCallbacks&, long) {}

  /// The name that a URI stands for, and then those that programs mean which do not keep to the format.
  static std::array<std::string, 4> names_for(const std::string& uri) {
    const auto with = [&](char from, char to) {
      std::string other = uri;
      std::replace(other.begin(), other.end(), from, to);
      return percent_decoded(other);
    };
    return {percent_decoded(uri), uri, with('+', ' '), with('\\', '/')};
  }

  /// Whether there is a buffer to read at `uri`.
  bool find(const std::string& uri) {
    for (const std::string& name : names_for(uri)) {
      m_found = m_folder.string() + '/' + name;
      if (name.find('\0') != std::string::npos)
        continue;
      if (!is_within(m_found, m_folder))
        return refuse("the model names the file ", in_quotes(name),
                      ", which lies outside its folder and is not opened");
      if (std::error_code error; std::filesystem::is_regular_file(m_found, error)) {
        m_paths.insert(m_found);
        return !m_awaited.empty();
      }
    }
    return refuse("the buffer ", in_quotes(percent_decoded(uri)), " was not found in the model's folder");
  }

  /// A file may be longer than its buffer.
  bool read_buffer(std::vector<unsigned char>& bytes) {
    const std::uint64_t size = m_awaited.front();
    const std::string name = in_quotes(std::filesystem::path(m_found).filename().string());
    if (std::error_code error; std::filesystem::file_size(m_found, error) < size)
      return refuse("the buffer ", name, " is cut short: the model declares ", size, " bytes");
    if ((m_bytes_read += size) > IO::limits::file_bytes)
      return refuse("the model's files are larger than the limit of ", IO::limits::file_bytes, " bytes");
    bytes.resize(size);
    if (!std::ifstream(m_found, std::ios::binary)
             .read(reinterpret_cast<char*>(bytes.data()), std::streamsize(size)))
      return refuse("cannot read the buffer ", name);
    m_awaited.pop_front();
    return true;
  }

  /// A texture that is not found does not matter.
  template <class... Parts>
  bool refuse(const Parts&... cause) {
    if (!m_awaited.empty())
      m_refusal = message(cause...);
    return false;
  }

  std::filesystem::path m_folder;
  /// The sizes of the buffers that are yet to be read.
  std::deque<std::uint64_t> m_awaited;
  std::uint64_t m_bytes_read = 0;
  std::string m_found, m_refusal;
  std::set<std::string> m_paths;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_FILES_H
