// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_JSON_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_JSON_H

#include <CGAL/Blended_charts/internal/files/text/ascii.h>
#include <CGAL/Blended_charts/internal/files/text/parse_number.h>
#include <CGAL/Blended_charts/internal/readers/scenes/scan_json.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The JSON of a glTF model, spelled so that tinygltf takes it for what it means. tinygltf passes over a
/// number that is not of the type it expects, as the integer `12.0`, and decodes a URI as a web form would.
class Gltf_json {
public:
  struct Buffer {
    std::uint64_t bytes = 0;
    bool is_file = false;
  };

  Gltf_json(const Source& source, std::string_view json) : m_source(source), m_rest(json) {
    // The version may stand last, and glTF 1 has names where glTF 2 has numbers.
    scan_json(source, json,
              [this](std::string_view path, std::string_view token) { check_version(path, token); });
    scan_json(source, json, [this](std::string_view path, std::string_view token) { read(path, token); });
    if (is_respelled())
      m_respelled += m_rest;
  }

  bool is_respelled() const { return !m_respelled.empty(); }
  std::string_view text() const { return is_respelled() ? m_respelled : m_rest; }
  const std::vector<Buffer>& buffers() const { return m_buffers; }

private:
  static bool is_integer(std::string_view path) {
    constexpr std::array paths{"/scene",
                               "/scenes/*/nodes/*",
                               "/nodes/*/children/*",
                               "/nodes/*/mesh",
                               "/nodes/*/skin",
                               "/skins/*/joints/*",
                               "/skins/*/inverseBindMatrices",
                               "/meshes/*/primitives/*/mode",
                               "/meshes/*/primitives/*/indices",
                               "/meshes/*/primitives/*/targets/*/POSITION",
                               "/accessors/*/bufferView",
                               "/accessors/*/byteOffset",
                               "/accessors/*/componentType",
                               "/accessors/*/count",
                               "/accessors/*/sparse/count",
                               "/accessors/*/sparse/indices/bufferView",
                               "/accessors/*/sparse/indices/byteOffset",
                               "/accessors/*/sparse/indices/componentType",
                               "/accessors/*/sparse/values/bufferView",
                               "/accessors/*/sparse/values/byteOffset",
                               "/bufferViews/*/buffer",
                               "/bufferViews/*/byteOffset",
                               "/bufferViews/*/byteLength",
                               "/bufferViews/*/byteStride",
                               "/buffers/*/byteLength"};
    return std::find(paths.begin(), paths.end(), path) != paths.end() ||
           (begins_with(path, "/meshes/*/primitives/*/attributes/") && path.back() != '*');
  }

  static bool is_real(std::string_view path) {
    return is_one_of(path, {"/nodes/*/matrix/*", "/nodes/*/translation/*", "/nodes/*/rotation/*",
                            "/nodes/*/scale/*", "/nodes/*/weights/*", "/meshes/*/weights/*"});
  }

  static bool is_array(std::string_view path) {
    const std::string element = std::string(path) + "/*";
    return is_integer(element) || is_real(element);
  }

  void check_version(std::string_view path, std::string_view token) const {
    const std::string_view version = json_content(token);
    if ((path == "/asset/version" && version.substr(0, version.find('.')) != "2") ||
        (path == "/asset/minVersion" && !is_one_of(version, {"", "null", "2", "2.0"})))
      m_source.fail("the version ", in_quotes(version), " of glTF is not read");
  }

  void read(std::string_view path, std::string_view token) {
    if (path == "/buffers/*") {
      m_buffers.emplace_back();
    } else if (token == "null" && !path.empty() && path.back() != '*') {
      return; // Some programs write the members that they do not set.
    } else if (path == "/buffers/*/uri" || path == "/images/*/uri") {
      read_uri(path, token);
    } else if (is_integer(path)) {
      read_integer(path, token);
    } else if (is_real(path)) {
      number(path, token);
      respell(token, json_content(token));
    } else if (path == "/accessors/*/normalized" && token != "true" && token != "false") {
      refuse(path, "true or false", token);
    } else if (token != "[" && is_array(path)) {
      refuse(path, "an array", token);
    }
  }

  double number(std::string_view path, std::string_view token) const {
    const std::optional<double> value = parse_plain_number(json_content(token));
    if (!value || !is_finite(*value))
      refuse(path, "a number", token);
    return *value;
  }

  void read_integer(std::string_view path, std::string_view token) {
    // An index of -1 is how some programs say that there is none.
    const bool is_buffer = path == "/buffers/*/byteLength", is_size = path.find("/byte") != path.npos;
    const double value = number(path, token), least = is_buffer ? 1 : is_size ? 0 : -1;
    if (value != std::floor(value) || value < least || value > (is_size ? 0x1p32 : 0x1p31) - 1)
      refuse(path, is_size ? "a number of bytes" : "an index or a count", token);
    respell(token, std::to_string(std::int64_t(value)));
    if (is_buffer)
      m_buffers.back().bytes = std::uint64_t(value);
  }

  /// Escapes what tinygltf decodes, so that `Gltf_files` gets the URI as it is written.
  void read_uri(std::string_view path, std::string_view token) {
    if (token[0] != '"' || json_content(token).empty() || begins_with(token, "\"data:"))
      return;
    if (path == "/buffers/*/uri")
      m_buffers.back().is_file = true;
    std::string escaped;
    for (std::string_view rest = token; !rest.empty();) {
      const std::string_view character = rest.substr(0, begins_with(rest, "\\u") ? 6
                                                        : rest[0] == '\\'        ? 2
                                                                                 : 1);
      escaped += is_one_of(character, {"+", "\\u002b"})   ? "%2B"
                 : is_one_of(character, {"%", "\\u0025"}) ? "%25"
                                                          : character;
      rest.remove_prefix(character.size());
    }
    respell(token, escaped);
  }

  void respell(std::string_view token, std::string_view spelling) {
    if (token == spelling)
      return;
    const auto before = std::size_t(token.data() - m_rest.data());
    m_respelled.append(m_rest.substr(0, before)).append(spelling);
    m_rest.remove_prefix(before + token.size());
  }

  [[noreturn]] void refuse(std::string_view path, const char* expected, std::string_view token) const {
    m_source.fail(path.substr(1), ": expected ", expected, ", found ", in_quotes(json_content(token)));
  }

  Source m_source;
  /// The text up to the last token that was respelled, and the file's own after that.
  std::string m_respelled;
  std::string_view m_rest;
  std::vector<Buffer> m_buffers;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_JSON_H
