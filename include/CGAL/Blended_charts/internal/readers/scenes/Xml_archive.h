// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_XML_ARCHIVE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_XML_ARCHIVE_H

#include <CGAL/Blended_charts/internal/files/Source.h>

#include <algorithm>
#include <exception>
#include <expat.h>
#include <functional>
#include <memory>
#include <new>
#include <string>
#include <string_view>
#include <vector>
#include <zip.h>

namespace CGAL::Blended_charts::internal {

/// The start of an element. A name is its namespace, a blank and its local name.
struct Xml_element {
  std::string_view name;
  /// Names and values in turn, up to a null.
  const char** attributes;

  /// The value of an attribute, or nothing.
  std::string_view operator[](std::string_view key) const {
    for (const char** pair = attributes; *pair != nullptr; pair += 2)
      if (key == pair[0])
        return pair[1];
    return {};
  }
};

/// The XML files of a ZIP archive. Each is parsed as it is unpacked, so its size costs no memory.
class Xml_archive {
public:
  explicit Xml_archive(const Source& source) : m_source(source) {
    zip_source_t* bytes = zip_source_buffer_create(source.bytes.data(), source.bytes.size(), 0, nullptr);
    if (bytes == nullptr)
      throw std::bad_alloc();
    m_zip.reset(zip_open_from_source(bytes, ZIP_RDONLY, nullptr));
    if (!m_zip) {
      zip_source_free(bytes);
      source.fail("this is not a whole ZIP archive, as a 3MF file is: it may be cut short");
    }
  }

  /// Calls `visit` on each element of the file `name`. A `File_error` of `fail()` names its line.
  void parse(std::string_view name, const std::function<void(const Xml_element&)>& visit) {
    m_name = name.substr((std::min)(name.size(), name.find_first_not_of('/')));
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
        zip_fopen(m_zip.get(), m_name.c_str(), ZIP_FL_NOCASE), zip_fclose);
    zip_stat_t facts;
    if (!file || zip_stat(m_zip.get(), m_name.c_str(), ZIP_FL_NOCASE, &facts) != 0)
      m_source.fail("cannot open ", in_quotes(m_name), " in the archive: ", zip_strerror(m_zip.get()));
    check_unpacked(facts.size);

    m_xml.reset(XML_ParserCreateNS(nullptr, ' '));
    if (!m_xml)
      throw std::bad_alloc();
    m_visit = &visit;
    XML_SetUserData(m_xml.get(), this);
    XML_SetStartElementHandler(m_xml.get(), [](void* self, const char* element, const char** attributes) {
      auto& archive = *static_cast<Xml_archive*>(self);
      archive.guarded([&] { (*archive.m_visit)({element, attributes}); });
    });
    XML_SetStartDoctypeDeclHandler(m_xml.get(), [](void* self, const char*, const char*, const char*, int) {
      auto& archive = *static_cast<Xml_archive*>(self);
      archive.guarded([&] { archive.fail("a document type is declared, which 3MF forbids"); });
    });
    feed(file.get());
  }

  template <class... Parts>
  [[noreturn]] void fail(const Parts&... cause) const {
    m_source.fail(in_quotes(m_name), ", line ", XML_GetCurrentLineNumber(m_xml.get()), ": ", cause...);
  }

private:
  void check_unpacked(std::uint64_t more) const {
    if (more > IO::limits::file_bytes - m_unpacked)
      m_source.fail("the archive unpacks to more than the limit of ", IO::limits::file_bytes, " bytes");
  }

  /// No exception may pass through expat, which is C.
  void guarded(const std::function<void()>& action) {
    try {
      if (!m_failure)
        action();
    } catch (...) {
      m_failure = std::current_exception();
      XML_StopParser(m_xml.get(), XML_FALSE);
    }
  }

  void feed(zip_file_t* file) {
    std::vector<char> piece(std::size_t(1) << 20U);
    for (zip_int64_t size = 1; size > 0;) {
      size = zip_fread(file, piece.data(), piece.size());
      if (size < 0)
        m_source.fail(in_quotes(m_name), " in the archive is damaged: ", zip_file_strerror(file));
      check_unpacked(std::uint64_t(size));
      m_unpacked += std::uint64_t(size);
      const XML_Status status = XML_Parse(m_xml.get(), piece.data(), int(size), int(size == 0));
      if (m_failure)
        std::rethrow_exception(m_failure);
      if (status != XML_STATUS_OK)
        fail("the XML is damaged: ", XML_ErrorString(XML_GetErrorCode(m_xml.get())));
    }
  }

  Source m_source;
  std::unique_ptr<zip_t, void (*)(zip_t*)> m_zip{nullptr, zip_discard};
  std::unique_ptr<XML_ParserStruct, void (*)(XML_Parser)> m_xml{nullptr, XML_ParserFree};
  std::string m_name;
  const std::function<void(const Xml_element&)>* m_visit = nullptr;
  std::exception_ptr m_failure;
  std::uint64_t m_unpacked = 0;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_XML_ARCHIVE_H
