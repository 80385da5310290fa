// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_NRRD_FIELDS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_NRRD_FIELDS_H

#include <CGAL/Blended_charts/internal/files/text/parse_number.h>
#include <CGAL/Blended_charts/internal/image/Byte_stream.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// The `field: value` and `key:=value` lines of an NRRD header. Names are kept in lower case and without
/// blanks, since "data file" and "datafile" are the same.
class Nrrd_fields {
public:
  static constexpr std::string_view magic = "NRRD000";

  Nrrd_fields(std::string_view head, const Byte_stream& file) : m_file(file) {
    for (int line = 1; m_length < head.size() && !m_is_ended; ++line) {
      const std::size_t end = (std::min)(head.size(), head.find('\n', m_length));
      const std::string_view text = trimmed(head.substr(m_length, end - m_length));
      m_length = end + 1;
      m_is_ended = text.empty();
      if (line > 1 && !text.empty() && text[0] != '#')
        add(text, line);
    }
  }

  /// The bytes of the header, and whether a blank line ends it.
  std::size_t length() const { return m_length; }
  bool is_ended() const { return m_is_ended; }

  bool has(const std::string& name) const { return m_fields.count(key_of(name)) != 0; }

  std::string_view text(const std::string& name) const {
    if (!has(name))
      m_file.fail("the NRRD header does not give \"", name, '"');
    return m_fields.at(key_of(name)).text;
  }

  /// The `count` numbers of a field, without the brackets and commas of vectors. A vector that is "none"
  /// counts as three NaNs.
  std::vector<double> numbers(const std::string& name, std::size_t count) const {
    std::string words(text(name));
    const bool has_vectors = words.find('(') != std::string::npos;
    std::replace_if(
        words.begin(), words.end(), [&](char c) { return has_vectors && (c == '(' || c == ')' || c == ','); },
        ' ');
    std::vector<double> values;
    for (std::string_view rest = words, word = take_word(rest); !word.empty(); word = take_word(rest)) {
      if (is_word(word, "none") || word == "???")
        values.insert(values.end(), has_vectors ? 3 : 1, std::nan(""));
      else if (const std::optional<Spelled_number> number = parse_number(word))
        values.push_back(number->value);
      else
        refuse(name, "numbers");
    }
    if (values.size() != count)
      refuse(name, count_of(count, "number"));
    return values;
  }

  /// The quoted strings of a field.
  std::vector<std::string> strings(const std::string& name) const {
    std::vector<std::string> found;
    bool is_open = false;
    for (const char c : text(name)) {
      is_open = is_open != (c == '"');
      if (is_open && c == '"')
        found.emplace_back();
      else if (is_open)
        found.back() += c;
    }
    return found;
  }

  double whole_number(const std::string& name, double fallback) const {
    const double value = has(name) ? numbers(name, 1)[0] : fallback;
    if (!(is_finite(value) && std::abs(value) <= 0x1p53) || value != std::trunc(value))
      refuse(name, "a whole number");
    return value;
  }

  [[noreturn]] void refuse(const std::string& name, const std::string& expected) const {
    const std::string_view found = text(name);
    m_file.fail("line ", m_fields.at(key_of(name)).line, ": \"", name, "\" must be ", expected, ", not ",
                in_quotes(found));
  }

private:
  struct Field_text {
    std::string_view text;
    int line = 0;
  };

  static std::string key_of(std::string_view name) {
    std::string key;
    for (const char c : name)
      if (!is_space(c))
        key += to_lower(c);
    return key;
  }

  /// Whether `key` is a field that is read, and whose text is free enough to hold ":=".
  static bool is_field(const std::string& key) { return is_one_of(key, {"datafile", "units", "spaceunits"}); }

  void add(std::string_view text, int line) {
    const std::size_t colon = text.find(':');
    if (colon == std::string_view::npos)
      m_file.fail("line ", line, ": expected a field of NRRD such as \"sizes: 2 3 4\", found ",
                  in_quotes(text));
    // A key ends at the first ":=", and may hold colons.
    const std::size_t key_end = text.find(":=");
    const bool is_key =
        key_end != std::string_view::npos && (key_end == colon || !is_field(key_of(text.substr(0, colon))));
    // A key must not pass for the field of the same name.
    const std::string name = is_key ? "=" + key_of(text.substr(0, key_end)) : key_of(text.substr(0, colon));
    const std::string_view value = trimmed(text.substr(is_key ? key_end + 2 : colon + 1));
    if (!m_fields.insert({name, {value, line}}).second && !is_key)
      m_file.fail("line ", line, ": ", in_quotes(text.substr(0, colon)), " is given twice");
    m_is_ended = name == "datafile" && value.substr(0, 4) == "LIST"; // The names of files follow.
  }

  const Byte_stream& m_file;
  std::map<std::string, Field_text> m_fields;
  std::size_t m_length = 0;
  bool m_is_ended = false;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_NRRD_FIELDS_H
