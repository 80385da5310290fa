// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef BLENDED_CHARTS_EXAMPLES_COMMON_JSON_H
#define BLENDED_CHARTS_EXAMPLES_COMMON_JSON_H

#include <nlohmann/json.hpp>

#include <optional>
#include <string>

namespace bcs {

using Json = nlohmann::ordered_json;

template <class T>
Json or_null(const std::optional<T>& value) {
  return value ? Json(*value) : Json();
}

/// A file's name need not be UTF-8, but JSON must.
inline std::string to_text(const Json& json) {
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace bcs

#endif // BLENDED_CHARTS_EXAMPLES_COMMON_JSON_H
