# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""The arrays that queries give."""

from dataclasses import dataclass
from typing import NamedTuple

from ._arrays import Floats, Indices


class Mesh(NamedTuple):
    """Triangles: an (n, 3) array of points, and an (m, 3) array of their numbers."""

    vertices: Floats
    faces: Indices


@dataclass(frozen=True, eq=False)
class Projection:
    """The points of a surface that are closest to some others."""

    faces: Indices
    """The face of the proxy over which each lies."""
    barycentric: Floats
    """Its three coordinates in that face."""
    points: Floats
    distances: Floats
    signed_distances: Floats
    """Negative behind the surface, so within a solid. They have no sign on a one-sided surface."""


@dataclass(frozen=True, eq=False)
class Evaluation:
    """A surface at some locations. Curvatures are positive where it bends away from its normal, as on a ball."""

    points: Floats
    normals: Floats
    k_min: Floats
    k_max: Floats
    mean_curvature: Floats
    gaussian_curvature: Floats
    min_directions: Floats
    """The unit tangents along which the curvature is `k_min`."""
    max_directions: Floats
