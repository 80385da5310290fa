// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DECODE_CODESTREAM_H
#define CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DECODE_CODESTREAM_H

#include <CGAL/Blended_charts/internal/image/dicom/Codestream.h>

#include <array>
#include <cstdint>
#include <cstring>
#include <gdcmJPEG2000Codec.h>
#include <gdcmJPEGCodec.h>
#include <gdcmJPEGLSCodec.h>
#include <gdcmSequenceOfFragments.h>
#include <gdcmTrace.h>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Keeps GDCM from printing, which could show what a file holds.
class Dicom_silence {
public:
  Dicom_silence() { set(false, false); }
  Dicom_silence(const Dicom_silence&) = delete;
  Dicom_silence& operator=(const Dicom_silence&) = delete;
  ~Dicom_silence() { set(m_warns, m_complains); }

private:
  static void set(bool warns, bool complains) {
    gdcm::Trace::SetWarning(warns);
    gdcm::Trace::SetError(complains);
  }
  bool m_warns = gdcm::Trace::GetWarningFlag(), m_complains = gdcm::Trace::GetErrorFlag();
};

/// The samples of `stream`, which `Codec` gives as `Word`s, or none if it fails. GDCM learns the format from
/// the stream alone, so that nothing in the file can contradict it. `bits` selects among its JPEG libraries.
template <class Codec, class Word>
std::vector<std::uint32_t> decode_with(const Codestream& stream, unsigned short bits) {
  Codec codec;
  const std::array<unsigned, 3> size{unsigned(stream.columns()), unsigned(stream.rows()), 1};
  codec.SetNumberOfDimensions(2);
  codec.SetDimensions(size.data());
  codec.SetPhotometricInterpretation(gdcm::PhotometricInterpretation::MONOCHROME2);
  codec.SetPixelFormat(gdcm::PixelFormat(1, bits, bits, bits - 1, 0));

  gdcm::Fragment fragment;
  fragment.SetByteValue(stream.bytes().data(), std::uint32_t(stream.bytes().size()));
  const gdcm::SmartPointer<gdcm::SequenceOfFragments> fragments = new gdcm::SequenceOfFragments;
  fragments->AddFragment(fragment);
  gdcm::DataElement coded, decoded;
  coded.SetValue(*fragments);

  const gdcm::ByteValue* bytes = codec.Decode(coded, decoded) ? decoded.GetByteValue() : nullptr;
  std::vector<Word> words(stream.columns() * stream.rows());
  if (bytes == nullptr || bytes->GetLength() < words.size() * sizeof(Word))
    return {};
  std::memcpy(words.data(), bytes->GetPointer(), words.size() * sizeof(Word));
  return {words.begin(), words.end()};
}

/// The same, in the narrowest words that hold the samples.
template <class Codec>
std::vector<std::uint32_t> decode_with(const Codestream& stream) {
  if (stream.precision() <= 8)
    return decode_with<Codec, std::uint8_t>(stream, 8);
  if (stream.precision() <= 16)
    return decode_with<Codec, std::uint16_t>(stream, 16);
  return decode_with<Codec, std::uint32_t>(stream, 32);
}

/// The samples of `stream`, or none if it is damaged. This is all that GDCM is asked to do.
inline std::vector<std::uint32_t> decode_codestream(const Codestream& stream) {
  const Dicom_silence silence;
  if (stream.kind() == Codestream::Kind::jpeg_2000)
    return decode_with<gdcm::JPEG2000Codec>(stream);
  if (stream.kind() == Codestream::Kind::jpeg_ls)
    return decode_with<gdcm::JPEGLSCodec>(stream);
  return stream.precision() == 12 ? decode_with<gdcm::JPEGCodec, std::uint16_t>(stream, 12)
                                  : decode_with<gdcm::JPEGCodec>(stream);
}

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_IMAGE_DICOM_DECODE_CODESTREAM_H
