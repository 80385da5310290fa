// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_TARGETS_IMAGE_FUNCTION_H
#define CGAL_BLENDED_CHARTS_TARGETS_IMAGE_FUNCTION_H

#include <CGAL/Blended_charts/Inside.h>
#include <CGAL/Blended_charts/Selection_report.h>
#include <CGAL/Blended_charts/Voxel_image.h>
#include <CGAL/Blended_charts/internal/image/contour_image.h>
#include <CGAL/Blended_charts/internal/image/labels.h>
#include <CGAL/Blended_charts/internal/parameters/name_lists.h>
#include <CGAL/Blended_charts/internal/target/Target_handle.h>
#include <CGAL/Blended_charts/internal/target/make_target.h>
#include <CGAL/Blended_charts/parameters.h>

#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Blended_charts {

/// \ingroup PkgBlendedChartsTargets
/// A level set of a 3D image, as a target. The voxels are interpolated by a cubic spline. A mask is first
/// smoothed so that it loses its staircase while each voxel stays on its side, and grey values are blurred
/// once if their noise crosses the iso value. Specks are left out, and narrow handles are closed. The surface
/// gets a border where it leaves the image. The value at a point is its signed distance to the surface, in
/// the units of the image's axes, and is negative in the object. Copies are cheap.
///
/// \cgalModels{ImplicitFunction}
class Image_function : public internal::Target_handle {
public:
  /// Finds the surface. Voxels that are not numbers count as the lowest value.
  ///
  /// \param image the image; move it in to save a copy
  /// \param np an optional sequence of named parameters among the ones listed below
  ///
  /// \cgalNamedParamsBegin
  /// \cgalParamNBegin{iso_value}
  ///   \cgalParamDescription{the value of the image on the surface}
  ///   \cgalParamType{`double`}
  ///   \cgalParamDefault{round all labels of a mask; zero for a signed distance; else between dark and bright}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{inside}
  ///   \cgalParamDescription{the side of the iso value that is the object}
  ///   \cgalParamType{`Inside`}
  ///   \cgalParamDefault{guessed from the outermost voxels; see \ref targets_choosing}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{labels}
  ///   \cgalParamDescription{the values of the voxels that are the object, instead of an iso value}
  ///   \cgalParamType{a number or a range of numbers}
  ///   \cgalParamDefault{none}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{number_of_parts}
  ///   \cgalParamDescription{keeps so many parts of the surface, those of the largest area}
  ///   \cgalParamType{a positive integer}
  ///   \cgalParamDefault{all but specks, and at most 100}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{fill_cavities}
  ///   \cgalParamDescription{removes cavities, and all else that lies within another part}
  ///   \cgalParamType{`bool`}
  ///   \cgalParamDefault{`false`}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{close_borders}
  ///   \cgalParamDescription{caps the object at the outer faces of the outermost voxels, and on the walls of the box}
  ///   \cgalParamType{`bool`}
  ///   \cgalParamDefault{`false`}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{keep_handles}
  ///   \cgalParamDescription{keeps the tunnels and bridges that are up to two voxels wide}
  ///   \cgalParamType{`bool`}
  ///   \cgalParamDefault{`false`}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{grid_resolution}
  ///   \cgalParamDescription{the cells of the contouring grid along the axis with the most voxels}
  ///   \cgalParamType{`int` from 2 to `limits::grid_resolution`}
  ///   \cgalParamDefault{a cell per voxel; finer for a small surface and coarser for a huge one}
  /// \cgalParamNEnd
  /// \cgalParamNBegin{crop_box}
  ///   \cgalParamDescription{the box outside which all is cut away; see \ref solvers}
  ///   \cgalParamType{`Bbox_3`}
  ///   \cgalParamDefault{none}
  /// \cgalParamNEnd
  /// \cgalNamedParamsEnd
  ///
  /// It also takes `concurrency_tag` and `number_of_threads`: see \ref threads.
  ///
  /// \throws Invalid_parameter if the image's size, values and axes do not agree, or a parameter is out of
  /// range, or the box holds no surface.
  /// \throws Invalid_target if the image has no surface at the iso value or one that is too large, or if no
  /// voxel has one of the labels.
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Image_function(Voxel_image image, const NamedParameters& np = CGAL::parameters::default_values())
      : Image_function(internal::with_threads_of(np, [&] {
          return Image_function(
              internal::contour_image(std::move(image), internal::Contour_options::from(np)));
        })) {
    internal::warn_of_unread<internal::names::contour, internal::tag::labels, internal::tag::keep_handles,
                             internal::tag::crop_box, internal::names::threads>(np);
  }

  /// The same for a `CGAL::Image_3`, which is placed by its spacing and its translation, as in CGAL's
  /// meshers.
  template <class Image_3, class NamedParameters = parameters::Default_named_parameters,
            class = decltype(std::declval<const Image_3&>().xdim())>
  explicit Image_function(const Image_3& image,
                          const NamedParameters& np = CGAL::parameters::default_values())
      : Image_function(to_voxel_image(image), np) {}

  /// The value of the image on the surface, as it was given or chosen. It is not a number if labels chose the
  /// object.
  double iso_value() const { return m_object.iso_value; }

  /// The side of the iso value that is the object, as it was given or guessed. It has no meaning for labels.
  Inside inside() const { return m_object.inside; }

  /// The values of a label map in rising order, with that of its background. It is empty for grey values.
  const std::vector<double>& labels() const { return m_object.labels; }

  /// The same in words, such as "0 to 4, 7, 9".
  std::string label_summary() const { return internal::listed_labels(m_object.labels); }

  /// What was kept and what was left out.
  const Selection_report& selection() const { return m_selection; }

  /// Whether the surface was so large that voxels were averaged into larger ones.
  bool is_coarsened() const { return m_is_coarsened; }

  /// The shortest side of the voxels that were contoured.
  double voxel_size() const { return m_voxel_size; }

private:
  explicit Image_function(internal::Image_contour contour)
      : Target_handle(internal::make_mesh_target(std::move(contour.mesh), contour.source())),
        m_object(std::move(contour.object)), m_selection(contour.selection), m_voxel_size(contour.voxel_size),
        m_is_coarsened(contour.is_coarsened) {}

  template <class Image_3>
  static Voxel_image to_voxel_image(const Image_3& image) {
    if (!image.is_valid() || image.data() == nullptr || image.image()->vdim != 1)
      throw Invalid_parameter("the CGAL::Image_3 must have been read, and must have one number per voxel");
    Voxel_image result{{image.xdim(), image.ydim(), image.zdim()},
                       {},
                       {image.tx(), image.ty(), image.tz()},
                       {{{image.vx(), 0, 0}, {0, image.vy(), 0}, {0, 0, image.vz()}}}};
    result.values.reserve(image.size());
    for (std::size_t k = 0; k < image.zdim(); ++k)
      for (std::size_t j = 0; j < image.ydim(); ++j)
        for (std::size_t i = 0; i < image.xdim(); ++i)
          result.values.push_back(image.value(i, j, k));
    return result;
  }

  internal::Image_object m_object;
  Selection_report m_selection;
  double m_voxel_size;
  bool m_is_coarsened;
};

} // namespace CGAL::Blended_charts

#endif // CGAL_BLENDED_CHARTS_TARGETS_IMAGE_FUNCTION_H
