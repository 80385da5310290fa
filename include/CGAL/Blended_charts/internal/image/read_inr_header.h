// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_INR_HEADER_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_INR_HEADER_H

#include <CGAL/Blended_charts/internal/image/Byte_stream.h>
#include <CGAL/Blended_charts/internal/image/Image_header.h>

#include <cmath>
#include <locale>
#include <map>
#include <sstream>
#include <string>
#include <string_view>

namespace CGAL::Blended_charts::internal {

/// The `KEY=value` lines of an Inrimage 4 header.
class Inr_fields {
public:
  static constexpr std::string_view magic = "#INRIMAGE-4#{";

  Inr_fields(std::string_view head, const Byte_stream& file) : m_file(file) {
    for (int line = 1;; ++line) {
      const std::size_t end = head.find('\n', m_length);
      if (end == std::string_view::npos)
        file.fail("the INR header has no closing line \"##}\"");
      const std::string_view text = trimmed(head.substr(m_length, end - m_length));
      m_length = end + 1;
      if (text == "##}")
        return;
      if (const std::size_t equals = text.find('='); equals != std::string_view::npos && text[0] != '#')
        m_fields[trimmed(text.substr(0, equals))] = {trimmed(text.substr(equals + 1)), line};
    }
  }

  /// The bytes of the header.
  std::size_t length() const { return m_length; }

  bool has(std::string_view key) const { return m_fields.count(key) != 0; }

  std::string_view text(std::string_view key) const {
    if (!has(key))
      m_file.fail("the INR header does not give ", key);
    return m_fields.at(key).text;
  }

  double number(std::string_view key) const {
    std::string digits(text(key));
    std::replace(digits.begin(), digits.end(), ',', '.'); // as written in some locales
    std::istringstream in(digits);
    in.imbue(std::locale::classic());
    double value = 0;
    if (!(in >> value) || !in.eof())
      refuse(key, "a number");
    return value;
  }
  double number(std::string_view key, double fallback) const { return has(key) ? number(key) : fallback; }

  [[noreturn]] void refuse(std::string_view key, const char* expected) const {
    m_file.fail("line ", m_fields.at(key).line, ": ", key, " must be ", expected, ", not ",
                in_quotes(text(key)));
  }

private:
  struct Field_text {
    std::string_view text;
    int line = 0;
  };

  static std::string_view trimmed(std::string_view text) {
    text.remove_prefix((std::min)(text.size(), text.find_first_not_of(" \t\r")));
    return text.substr(0, text.find_last_not_of(" \t\r") + 1);
  }

  const Byte_stream& m_file;
  std::map<std::string_view, Field_text> m_fields;
  std::size_t m_length = 0;
};

inline Number_type inr_voxel_type(const Inr_fields& fields) {
  Number_type type;
  const std::string_view kind = fields.text("TYPE");
  if (kind == "float")
    type.kind = Number_type::Kind::real;
  else if (kind == "signed fixed")
    type.kind = Number_type::Kind::signed_integer;
  else if (kind != "unsigned fixed")
    fields.refuse("TYPE", "float, signed fixed or unsigned fixed");

  const std::string_view bits = fields.text("PIXSIZE").substr(0, fields.text("PIXSIZE").find(' '));
  type.bytes = bits == "8" ? 1 : bits == "16" ? 2 : bits == "32" ? 4 : bits == "64" ? 8 : 0;
  if (type.bytes < (kind == "float" ? 4 : 1))
    fields.refuse("PIXSIZE", kind == "float" ? "32 or 64 bits" : "8, 16, 32 or 64 bits");

  if (type.bytes > 1) {
    const std::string_view cpu = fields.text("CPU");
    type.is_big_endian = cpu == "sun" || cpu == "sgi";
    if (!type.is_big_endian && cpu != "decm" && cpu != "alpha" && cpu != "pc")
      fields.refuse("CPU", "decm, alpha, pc, sun or sgi");
  }
  return type;
}

/// `head` is the start of `file`.
inline Image_header read_inr_header(std::string_view head, const Byte_stream& file) {
  const Inr_fields fields(head, file);
  if (fields.number("VDIM", 1) != 1)
    fields.refuse("VDIM", "1, for one number per voxel");

  Image_header header;
  header.type = inr_voxel_type(fields);
  header.offset = double(fields.length());
  Vec3 spacing, rotation;
  for (int axis = 0; axis < 3; ++axis) {
    const std::string name(1, "XYZ"[axis]);
    header.size[axis] = fields.number(name + "DIM");
    spacing[axis] = fields.number("V" + name, 1);
    header.frame.origin[axis] = fields.number("T" + name, 0);
    rotation[axis] = fields.number("R" + name, 0);
  }
  header.set_spacing(spacing);
  const double half_angle = norm(rotation) / 2;
  header.frame.rotate(std::cos(half_angle), std::sin(half_angle) * normalized(rotation));
  return header;
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_READ_INR_HEADER_H
