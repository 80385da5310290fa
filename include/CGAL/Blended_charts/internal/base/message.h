// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_BASE_MESSAGE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_BASE_MESSAGE_H

#include <initializer_list>
#include <locale>
#include <sstream>
#include <string>

namespace CGAL::Blended_charts::internal {

/// A reference to something that a stream can print. With it, all messages share one function, which saves
/// compile time.
class Message_part {
public:
  explicit Message_part(const char* text)
      : m_value(text), m_print([](std::ostream& out, const void* p) { out << static_cast<const char*>(p); }) {
  }

  template <class T>
  explicit Message_part(const T& value)
      : m_value(&value), m_print([](std::ostream& out, const void* p) { out << *static_cast<const T*>(p); }) {
  }

  void print(std::ostream& out) const { m_print(out, m_value); }

private:
  const void* m_value;
  void (*m_print)(std::ostream&, const void*);
};

inline std::string join_message(std::initializer_list<Message_part> parts) {
  std::ostringstream out;
  out.imbue(std::locale::classic());
  for (const Message_part& part : parts)
    part.print(out);
  return out.str();
}

/// Joins its arguments as a stream would print them, whatever the global locale.
template <class... Parts>
std::string message(const Parts&... parts) {
  return join_message({Message_part(parts)...});
}

/// Such as "1 face" and "2 faces".
inline std::string counted(std::size_t count, const char* noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

/// A number that a message gives to three digits.
struct Rounded {
  double value;

  friend std::ostream& operator<<(std::ostream& out, const Rounded& number) {
    const std::streamsize precision = out.precision(3);
    out << number.value;
    out.precision(precision);
    return out;
  }
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_BASE_MESSAGE_H
