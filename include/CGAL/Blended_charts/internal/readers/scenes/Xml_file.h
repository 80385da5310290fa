// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_XML_FILE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_XML_FILE_H

#include <CGAL/Blended_charts/internal/files/text/parse_number.h>
#include <CGAL/Blended_charts/internal/readers/scenes/Zip_archive.h>

#include <algorithm>
#include <cstdint>
#include <exception>
#include <expat.h>
#include <functional>
#include <map>
#include <memory>
#include <new>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace CGAL::Blended_charts::internal {

/// The start of an element. A name in a namespace is that namespace, a blank and the local name.
struct Xml_element {
  std::string_view name;
  /// Names and values in turn, up to a null.
  const char** attributes;
  /// That of the root is 0.
  std::size_t depth;

  std::string_view local_name() const { return name.substr(name.rfind(' ') + 1); }

  /// The value of an attribute, or nothing.
  std::string_view operator[](std::string_view key) const {
    for (const char** pair = attributes; *pair != nullptr; pair += 2)
      if (key == pair[0])
        return pair[1];
    return {};
  }
};

/// An XML file in a ZIP archive. It is parsed as it is unpacked, so its size costs no memory.
class Xml_file {
public:
  enum class Namespaces { resolved, ignored };

  Xml_file(Zip_archive& archive, std::string_view name, Namespaces namespaces = Namespaces::resolved)
      : m_archive(archive), m_name(name.substr((std::min)(name.size(), name.find_first_not_of('/')))),
        m_xml(namespaces == Namespaces::resolved ? XML_ParserCreateNS(nullptr, ' ')
                                                 : XML_ParserCreate(nullptr),
              XML_ParserFree) {
    if (!m_xml)
      throw std::bad_alloc();
  }

  /// Calls `visit` on each element.
  void parse(const std::function<void(const Xml_element&)>& visit) {
    m_visit = &visit;
    set_handlers();
    m_archive.unpack(m_name, [this](std::string_view piece) {
      const XML_Status status = XML_Parse(m_xml.get(), piece.data(), int(piece.size()), int(piece.empty()));
      if (m_failure)
        std::rethrow_exception(m_failure);
      if (status != XML_STATUS_OK)
        fail("the XML is damaged: ", XML_ErrorString(XML_GetErrorCode(m_xml.get())));
    });
  }

  /// Has `take` called on the text of the element that is being visited, which is a word or a number.
  void read_text(std::function<void(std::string_view)> take) {
    m_take_text = std::move(take);
    m_text.clear();
  }

  /// The namespace for which the root element declares `prefix`, or nothing.
  std::string_view namespace_of(std::string_view prefix) const {
    const auto found = m_prefixes.find(prefix);
    return found == m_prefixes.end() ? std::string_view() : found->second;
  }

  std::int64_t integer(std::string_view text) const {
    const std::optional<std::int64_t> value = parse_integer(trimmed(text));
    if (!value)
      fail("expected an index or an id, found ", in_quotes(text));
    return *value;
  }

  /// Throws a `File_error` that names the line.
  template <class... Parts>
  [[noreturn]] void fail(const Parts&... cause) const {
    m_archive.source().fail(in_quotes(m_name), ", line ", XML_GetCurrentLineNumber(m_xml.get()), ": ",
                            cause...);
  }

private:
  /// No exception may pass through expat, which is C.
  template <class Action>
  static void guarded(void* self, const Action& action) {
    auto& file = *static_cast<Xml_file*>(self);
    try {
      if (!file.m_failure)
        action(file);
    } catch (...) {
      file.m_failure = std::current_exception();
      XML_StopParser(file.m_xml.get(), XML_FALSE);
    }
  }

  void set_handlers() {
    XML_SetUserData(m_xml.get(), this);
    XML_SetStartElementHandler(m_xml.get(), [](void* self, const char* name, const char** attributes) {
      guarded(self, [&](Xml_file& file) { (*file.m_visit)({name, attributes, file.m_depth++}); });
    });
    XML_SetCharacterDataHandler(m_xml.get(), [](void* self, const char* text, int size) {
      guarded(self, [&](Xml_file& file) {
        constexpr std::size_t longest_text = 1000;
        if (file.m_take_text && file.m_text.size() < longest_text)
          file.m_text.append(text, std::size_t(size));
      });
    });
    XML_SetEndElementHandler(m_xml.get(), [](void* self, const char*) {
      guarded(self, [](Xml_file& file) {
        --file.m_depth;
        if (file.m_take_text)
          std::exchange(file.m_take_text, nullptr)(trimmed(file.m_text));
      });
    });
    XML_SetStartNamespaceDeclHandler(m_xml.get(), [](void* self, const char* prefix, const char* uri) {
      guarded(self, [&](Xml_file& file) {
        if (file.m_depth == 0 && prefix != nullptr && uri != nullptr)
          file.m_prefixes.emplace(prefix, uri);
      });
    });
    XML_SetStartDoctypeDeclHandler(m_xml.get(), [](void* self, const char*, const char*, const char*, int) {
      guarded(self, [](Xml_file& file) { file.fail("a document type is declared, which 3MF forbids"); });
    });
  }

  Zip_archive& m_archive;
  std::string m_name;
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> m_xml;
  const std::function<void(const Xml_element&)>* m_visit = nullptr;
  std::function<void(std::string_view)> m_take_text;
  std::string m_text;
  std::map<std::string, std::string, std::less<>> m_prefixes;
  std::size_t m_depth = 0;
  std::exception_ptr m_failure;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_XML_FILE_H
