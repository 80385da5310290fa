// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_ACCESSORS_H
#define CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_ACCESSORS_H

#include <CGAL/Blended_charts/internal/files/Number_type.h>
#include <CGAL/Blended_charts/internal/files/Source.h>
#include <CGAL/Blended_charts/internal/numerics/finite.h>

#include <algorithm>
#include <cmath>
#include <tiny_gltf.h>
#include <vector>

namespace CGAL::Blended_charts::internal {

/// Reads the arrays of a glTF model. tinygltf checks neither their indices nor their bounds.
class Gltf_accessors {
public:
  Gltf_accessors(const Source& source, const tinygltf::Model& model) : m_source(source), m_model(model) {}

  template <class Item>
  const Item& item(const std::vector<Item>& items, int index, const char* kind) const {
    if (index < 0 || std::size_t(index) >= items.size())
      m_source.fail("there is no ", kind, ' ', index);
    return items[std::size_t(index)];
  }

  std::size_t count(int accessor) const { return item(m_model.accessors, accessor, "accessor").count; }

  /// All the numbers of an accessor whose elements have `width` of them: 1, 3, 4, or 16 for a matrix.
  std::vector<double> numbers(int index, std::size_t width) const {
    const tinygltf::Accessor& accessor = item(m_model.accessors, index, "accessor");
    if (accessor.type != (width == 1   ? TINYGLTF_TYPE_SCALAR
                          : width == 3 ? TINYGLTF_TYPE_VEC3
                          : width == 4 ? TINYGLTF_TYPE_VEC4
                                       : TINYGLTF_TYPE_MAT4))
      m_source.fail("accessor ", index, " does not hold elements of ", count_of(width, "number"));
    const Number_type type = type_of(accessor.componentType);
    std::vector<double> values;
    if (accessor.bufferView >= 0)
      values = read(accessor.bufferView, accessor.byteOffset, accessor.count, width, type);
    else if (accessor.count <= m_source.bytes.size() + bytes_of_buffers())
      values.resize(width * accessor.count); // Zeros.
    else
      m_source.fail("accessor ", index, " declares ", accessor.count, " elements, and has no data");

    if (const auto& sparse = accessor.sparse; sparse.isSparse) {
      const auto size = std::size_t(sparse.count);
      const std::vector<double> places =
                                    read(sparse.indices.bufferView, std::size_t(sparse.indices.byteOffset),
                                         size, 1, type_of(sparse.indices.componentType)),
                                others = read(sparse.values.bufferView, std::size_t(sparse.values.byteOffset),
                                              size, width, type);
      for (std::size_t i = 0; i < size; ++i) {
        if (!(is_finite(places[i]) && places[i] >= 0 && places[i] < double(accessor.count)))
          m_source.fail("accessor ", index, " has no element ", places[i]);
        std::copy_n(&others[width * i], width, &values[width * std::size_t(places[i])]);
      }
    }
    if (accessor.normalized && type.kind != Number_type::Kind::real) {
      const double largest =
          std::ldexp(1.0, int(8 * type.bytes) - int(type.kind == Number_type::Kind::signed_integer)) - 1;
      for (double& value : values)
        value = (std::max)(value / largest, -1.0);
    }
    return values;
  }

private:
  std::size_t bytes_of_buffers() const {
    std::size_t sum = 0;
    for (const tinygltf::Buffer& buffer : m_model.buffers)
      sum += buffer.data.size();
    return sum;
  }

  Number_type type_of(int code) const {
    using Kind = Number_type::Kind;
    switch (code) {
    // clang-format off
    case TINYGLTF_COMPONENT_TYPE_BYTE:           return {Kind::signed_integer, 1};
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE:  return {Kind::unsigned_integer, 1};
    case TINYGLTF_COMPONENT_TYPE_SHORT:          return {Kind::signed_integer, 2};
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT: return {Kind::unsigned_integer, 2};
    case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT:   return {Kind::unsigned_integer, 4};
    case TINYGLTF_COMPONENT_TYPE_FLOAT:          return {Kind::real, 4};
    // clang-format on
    default:
      m_source.fail("glTF has no component type ", code);
    }
  }

  std::vector<double> read(int index, std::size_t offset, std::size_t count, std::size_t width,
                           const Number_type& type) const {
    const tinygltf::BufferView& view = item(m_model.bufferViews, index, "buffer view");
    const std::vector<unsigned char>& bytes = item(m_model.buffers, view.buffer, "buffer").data;
    const std::size_t size = width * type.bytes, stride = view.byteStride != 0 ? view.byteStride : size;
    if (stride < size && count > 1)
      m_source.fail("buffer view ", index, " has a stride of ", stride, " bytes, and its elements take ",
                    size);
    if (double(view.byteOffset) + double(view.byteLength) > double(bytes.size()) ||
        (count > 0 &&
         double(offset) + double(count - 1) * double(stride) + double(size) > double(view.byteLength)))
      m_source.fail("buffer view ", index, " is too short for its ", count,
                    " elements, or ends past its buffer");
    std::vector<double> values;
    values.reserve(count * width);
    for (std::size_t i = 0; i < count; ++i)
      for (std::size_t k = 0; k < width; ++k)
        values.push_back(type.decode(
            reinterpret_cast<const char*>(&bytes[view.byteOffset + offset + i * stride + k * type.bytes])));
    return values;
  }

  Source m_source;
  const tinygltf::Model& m_model;
};

} // namespace CGAL::Blended_charts::internal

#endif // CGAL_BLENDED_CHARTS_INTERNAL_READERS_SCENES_GLTF_ACCESSORS_H
