// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#include <common/spelling.h>

#include <algorithm>
#include <map>

namespace bcs {

std::string spelled_option(const std::string& name, const std::string& value) {
  static const std::map<std::string, std::string> irregular{
      {"close_borders", "--close"},  {"crop_box", "--box"},
      {"fill_cavities", "--fill"},   {"grid_resolution", "--resolution"},
      {"info", "bcs info"},          {"initial_proxy", "--proxy"},
      {"iso_value", "--iso"},        {"labels", "--label"},
      {"length_unit", "--unit"},     {"number_of_faces", "--faces"},
      {"number_of_parts", "--parts"}};
  std::string flag = irregular.count(name) > 0 ? irregular.at(name) : "--" + name;
  std::replace(flag.begin(), flag.end(), '_', '-');
  return value.empty() ? flag : flag + ' ' + value;
}

} // namespace bcs
