// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_SCAN_JSON_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_SCAN_JSON_H

#include <CGAL/Blended_charts/internal/files/Source.h>

#include <algorithm>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The string with its quotes, the number or the word with which `json` begins.
inline std::string_view first_json_token(std::string_view json) {
  if (json[0] != '"')
    return json.substr(0, json.find_first_of(" \t\r\n,:[]{}\"", 1));
  std::size_t last = 1;
  while (last < json.size() && json[last] != '"')
    last += json[last] == '\\' ? 2 : 1;
  return json.substr(0, last + 1);
}

/// `token` without its quotes, if it has any. Escapes stay as they are.
inline std::string_view json_content(std::string_view token) {
  return token.size() >= 2 && token[0] == '"' ? token.substr(1, token.size() - 2) : token;
}

/// Calls `visit(path, token)` on each value of a JSON text, in order. A path joins the keys that lead to the
/// value, with a star for any element of an array. The token lies in `json`; that of an object or an array is
/// its opening bracket. The grammar is not checked: the result only tells whether every bracket is closed.
inline bool scan_json(const Source& source, std::string_view json,
                      const std::function<void(std::string_view, std::string_view)>& visit) {
  constexpr std::size_t deepest = 100, longest_key = 64;
  struct Container {
    std::size_t path_size;
    bool is_object;
  };
  std::vector<Container> open;
  std::string path;
  bool expects_key = false;
  for (std::size_t i = 0; i < json.size(); ++i) {
    const char c = json[i];
    if (c == '{' || c == '[') {
      if (open.size() == deepest)
        source.fail("the JSON is nested more than ", deepest, " deep");
      visit(path, json.substr(i, 1));
      expects_key = c == '{';
      open.push_back({path.size(), expects_key});
      path += expects_key ? "" : "/*";
    } else if ((c == '}' || c == ']') && !open.empty()) {
      path.resize(open.back().path_size);
      open.pop_back();
      expects_key = false;
    } else if (c == ',') {
      expects_key = !open.empty() && open.back().is_object;
    } else if (std::string_view(" \t\r\n:").find(c) == std::string_view::npos) {
      const std::string_view token = first_json_token(json.substr(i));
      if (expects_key) {
        std::string key(json_content(token).substr(0, longest_key));
        std::replace(key.begin(), key.end(), '/', '~');
        path.replace(open.back().path_size, std::string::npos, '/' + key);
      } else {
        visit(path, token);
      }
      expects_key = false;
      i += token.size() - 1;
    }
  }
  return open.empty();
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_SCAN_JSON_H
