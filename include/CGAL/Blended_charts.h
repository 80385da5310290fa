// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_H
#define CGAL_BLENDED_CHARTS_H

/// \file Blended_charts.h
/// The package, but for the headers that need a further library or one of CGAL's large packages.

#include <CGAL/Blended_charts/Blended_chart_surface.h>
#include <CGAL/Blended_charts/Cancellation_scope.h>
#include <CGAL/Blended_charts/Deformation.h>
#include <CGAL/Blended_charts/IO/check_output_path.h>
#include <CGAL/Blended_charts/IO/read_bcs.h>
#include <CGAL/Blended_charts/IO/read_bcs_info.h>
#include <CGAL/Blended_charts/IO/remove_partial_files.h>
#include <CGAL/Blended_charts/IO/write_STEP.h>
#include <CGAL/Blended_charts/IO/write_approximation.h>
#include <CGAL/Blended_charts/IO/write_bcs.h>
#include <CGAL/Blended_charts/IO/write_file.h>
#include <CGAL/Blended_charts/IO/write_mesh.h>
#include <CGAL/Blended_charts/approximate.h>
#include <CGAL/Blended_charts/approximate_bbox.h>
#include <CGAL/Blended_charts/area.h>
#include <CGAL/Blended_charts/basis_matrix.h>
#include <CGAL/Blended_charts/batch_evaluate.h>
#include <CGAL/Blended_charts/bounded_side.h>
#include <CGAL/Blended_charts/check_soundness.h>
#include <CGAL/Blended_charts/closest_location.h>
#include <CGAL/Blended_charts/estimate_noise.h>
#include <CGAL/Blended_charts/fit_to_implicit.h>
#include <CGAL/Blended_charts/integrate.h>
#include <CGAL/Blended_charts/interpolate.h>
#include <CGAL/Blended_charts/least_radius.h>
#include <CGAL/Blended_charts/make_proxy.h>
#include <CGAL/Blended_charts/mass_properties.h>
#include <CGAL/Blended_charts/measure_distance.h>
#include <CGAL/Blended_charts/measure_parts.h>
#include <CGAL/Blended_charts/named_boundaries.h>
#include <CGAL/Blended_charts/project.h>
#include <CGAL/Blended_charts/ray_hits.h>
#include <CGAL/Blended_charts/reduce_degree.h>
#include <CGAL/Blended_charts/regions.h>
#include <CGAL/Blended_charts/sample_locations.h>
#include <CGAL/Blended_charts/select_parts.h>
#include <CGAL/Blended_charts/targets/Bounded_function.h>
#include <CGAL/Blended_charts/targets/Mesh_distance.h>
#include <CGAL/Blended_charts/tessellate.h>
#include <CGAL/Blended_charts/tessellate_patches.h>

#endif // CGAL_BLENDED_CHARTS_H
