// Part of Blended_charts.
// SPDX-License-Identifier: GPL-3.0-or-later

#ifndef CGAL_BLENDED_CHARTS_INTERNAL_MESH_MESH_CONVERSION_H
#define CGAL_BLENDED_CHARTS_INTERNAL_MESH_MESH_CONVERSION_H

// Both ways between a user's mesh and `Triangles`.
#include <CGAL/Blended_charts/internal/mesh/assign_triangles.h>
#include <CGAL/Blended_charts/internal/mesh/to_triangles.h>

#endif // CGAL_BLENDED_CHARTS_INTERNAL_MESH_MESH_CONVERSION_H
