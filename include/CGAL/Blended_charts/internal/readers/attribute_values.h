// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_ATTRIBUTE_VALUES_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_ATTRIBUTE_VALUES_H

#include <CGAL/Blended_charts/Attribute.h>
#include <CGAL/Blended_charts/internal/files/Number_type.h>
#include <CGAL/Blended_charts/internal/files/bytes.h>
#include <CGAL/Blended_charts/internal/files/text/Text_reader.h>
#include <CGAL/Blended_charts/internal/mesh/Soup.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

namespace CGAL::Blended_charts::internal {

template <class Vector>
using Element_of = typename std::decay_t<Vector>::value_type;

/// No numbers yet, of the type that has the place `index` in `Attribute::Values`.
template <std::size_t Place = 0>
Attribute::Values no_values(std::size_t index) {
  if constexpr (Place + 1 < std::variant_size_v<Attribute::Values>)
    if (index != Place)
      return no_values<Place + 1>(index);
  return Attribute::Values(std::in_place_index<Place>);
}

inline Attribute::Values no_values(const Number_type& type) {
  if (type.kind == Number_type::Kind::real)
    return no_values(type.bytes == 4 ? 8 : 9);
  const std::size_t doublings = type.bytes == 8 ? 3 : type.bytes / 2;
  return no_values(2 * doublings + (type.kind == Number_type::Kind::unsigned_integer ? 1 : 0));
}

inline std::size_t number_of_values(const Attribute& attribute) {
  return std::visit([](const auto& values) { return values.size(); }, attribute.values);
}

inline void end_list(Attribute& attribute) {
  attribute.list_ends.push_back(number_of_values(attribute));
}

/// Changes the type of the values, which must all fit `T`.
template <class T>
std::vector<T>& convert_to(Attribute& attribute) {
  if (!std::holds_alternative<std::vector<T>>(attribute.values))
    attribute.values = std::visit(
        [](const auto& values) {
          std::vector<T> converted(values.size());
          std::transform(values.begin(), values.end(), converted.begin(),
                         [](auto value) { return static_cast<T>(value); });
          return converted;
        },
        attribute.values);
  return std::get<std::vector<T>>(attribute.values);
}

template <class Predicate>
bool holds_for_values(const Attribute& attribute, const Predicate& predicate) {
  return std::visit(
      [&](const auto& values) {
        return std::all_of(values.begin(), values.end(),
                           [&](auto value) { return predicate(double(value)); });
      },
      attribute.values);
}

/// Appends the number of the attribute's type that is stored at `bytes`.
inline void append_stored(Attribute& attribute, const char* bytes, Byte_order order = Byte_order::little) {
  std::visit([&](auto& values) { values.push_back(load<Element_of<decltype(values)>>(bytes, order)); },
             attribute.values);
}

/// Appends the number that `word` spells, or NaN. If the type cannot hold it, all values become doubles.
inline void append_spelled(Attribute& attribute, std::string_view word) {
  const auto append = [&](auto& values) {
    using T = Element_of<decltype(values)>;
    T value{};
    if constexpr (std::is_integral_v<T>) { // A double does not hold every integer of 64 bits.
      const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
      if (error == std::errc() && end == word.data() + word.size()) {
        values.push_back(value);
        return true;
      }
    }
    const double real = Text_reader::number_or_nan(word);
    const bool is_in_range = is_finite(real) && real >= double(std::numeric_limits<T>::lowest()) &&
                             real < double((std::numeric_limits<T>::max)()) + 1;
    if (std::is_integral_v<T> ? !is_in_range || real != std::floor(real) : !is_in_range && is_finite(real))
      return false;
    values.push_back(static_cast<T>(real));
    return true;
  };
  if (!std::visit(append, attribute.values))
    convert_to<double>(attribute).push_back(Text_reader::number_or_nan(word));
}

/// Tells that `things` of the file, if there are any, are not among the attributes of `soup`.
inline void note_not_kept(Soup& soup, const std::vector<std::string>& things) {
  constexpr std::size_t most_named = 12;
  std::string note;
  for (std::size_t i = 0; i < (std::min)(things.size(), most_named); ++i)
    note += (i == 0 ? "did not keep " : ", ") + things[i];
  if (!things.empty())
    soup.report.notes.push_back(
        things.size() > most_named ? message(note, " and ", things.size() - most_named, " more") : note);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_ATTRIBUTE_VALUES_H
