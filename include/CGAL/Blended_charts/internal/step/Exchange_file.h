// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_STEP_EXCHANGE_FILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_STEP_EXCHANGE_FILE_H

#include <CGAL/Blended_charts/internal/base/Span.h>
#include <CGAL/Blended_charts/internal/files/Output_file.h>
#include <CGAL/Blended_charts/internal/files/text/decode_text.h>
#include <CGAL/Blended_charts/internal/numerics/Vec3.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal::step {

/// A real number of ISO 10303-21, which always has a point, whatever the locale.
inline std::string real(double value, int decimals) {
  std::array<char, 400> buffer;
  std::snprintf(buffer.data(), buffer.size(), "%.*f", std::clamp(decimals, 1, 60), value);
  std::string text = buffer.data();
  const std::size_t point = text.find_first_not_of("-0123456789");
  if (point == std::string::npos)
    return text;
  text.replace(point, text.find_first_of("0123456789", point) - point, ".");
  text.erase(text.find_last_not_of('0') + 1);
  return text == "-0." ? "0." : text;
}

/// A string of ISO 10303-21, from UTF-8. Apostrophes and backslashes are encoded like foreign letters: the
/// standard also lets them be doubled, but some readers then take `'',` for the end of the string.
inline std::string quoted(std::string_view text) {
  std::string out = "'";
  while (!text.empty()) {
    const std::uint32_t code = take_character(text, Encoding());
    std::array<char, 24> escape;
    if (code >= ' ' && code < 0x7f && code != '\'' && code != '\\') {
      out += char(code);
      continue;
    }
    std::snprintf(escape.data(), escape.size(), code > 0xffff ? R"(\X4\%08X\X0\)" : R"(\X2\%04X\X0\)",
                  unsigned(code));
    out += escape.data();
  }
  return out + "'";
}

inline std::string logical(bool value) {
  return value ? ".T." : ".F.";
}

/// An aggregate, over several lines if it is long.
inline std::string list(const std::vector<std::string>& items) {
  constexpr std::size_t line_length = 100;
  std::string out = "(";
  std::size_t line_start = 0;
  for (const std::string& item : items) {
    if (out.size() > 1)
      out += ',';
    if (out.size() > line_start + 1 && out.size() + item.size() > line_start + line_length) {
      out += '\n';
      line_start = out.size();
    }
    out += item;
  }
  return out + ")";
}

/// The syntax of a STEP file, ISO 10303-21: a header, and numbered instances of entities.
///
/// OpenCASCADE could write this text, but not find the faces, which is the hard part. For the same double
/// torus its writer took 0.6 s and 5.9 MB, against 0.1 s and 2.2 MB here, and it would bring 36 MB of
/// libraries.
class Exchange_file {
public:
  /// The time stamp is that of reproducible builds, so that a surface always gives the same bytes.
  Exchange_file(Output_file& file, std::string_view name, std::string_view schema) : m_file(file) {
    m_file.write("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('Boundary representation'),'2;1');\nFILE_NAME(" +
                 quoted(name) + ",'1970-01-01T00:00:00',(''),(''),'Blended_charts','Blended_charts','');\n" +
                 "FILE_SCHEMA((" + quoted(schema) + "));\nENDSEC;\nDATA;\n");
  }

  /// Writes an instance. With no `entity`, it is a complex one, whose parts are the one attribute.
  /// \returns the reference to it
  std::string add(std::string_view entity, std::initializer_list<std::string_view> attributes) {
    std::string reference = '#' + std::to_string(++m_instances);
    m_line.assign(reference).append("=").append(entity) += '(';
    for (const std::string_view attribute : attributes)
      m_line.append(attribute) += ',';
    m_line.back() = ')';
    m_file.write(m_line += ";\n");
    return reference;
  }

  void close() { m_file.write("ENDSEC;\nEND-ISO-10303-21;\n"); }

private:
  Output_file& m_file;
  std::size_t m_instances = 0;
  std::string m_line;
};

} // namespace CGAL::Blended_charts::internal::step

#endif // CGAL_BLENDED_CHARTS_INTERNAL_STEP_EXCHANGE_FILE_H
