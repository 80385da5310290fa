# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""Small, explicit, infinitely smooth surfaces from meshes, point clouds, images and functions.

    import blended_charts as bc

    surface = bc.fit_file("scan.ply", tolerance="0.1%")
    closest = surface.project(points)
    curvature = surface.evaluate(closest.faces, closest.barycentric).mean_curvature
    surface.write("solid.step")

Each function `fit_*` gives a `Surface`, and takes the keywords of `FitOptions`. The defaults and the results are those
of the program `bcs`. Long calls release the interpreter's lock, and end on Ctrl-C. What is repaired, left out or
chosen on the way comes as a `NoticeWarning`.
"""

from ._core import version as __version__
from ._fit import fit_file, fit_image, fit_implicit, fit_mesh, fit_points, fit_shape
from ._notices import NoticeWarning, QualityWarning
from ._options import ExportOptions, FitOptions, RenderOptions, TargetOptions
from ._picture import Picture
from ._progress import Progress
from ._reports import Boundary, Cap, Distances, Info, Part, Region, Report, Seconds, Soundness, StepReport
from ._results import Evaluation, Mesh, Projection
from ._surface import Surface, load

__all__ = [
    "Boundary",
    "Cap",
    "Distances",
    "Evaluation",
    "ExportOptions",
    "FitOptions",
    "Info",
    "Mesh",
    "NoticeWarning",
    "Part",
    "Picture",
    "Progress",
    "Projection",
    "QualityWarning",
    "Region",
    "RenderOptions",
    "Report",
    "Seconds",
    "Soundness",
    "StepReport",
    "Surface",
    "TargetOptions",
    "__version__",
    "fit_file",
    "fit_image",
    "fit_implicit",
    "fit_mesh",
    "fit_points",
    "fit_shape",
    "load",
]

# Pickles and help() name the package, so that its private modules are free to change.
for _name in __all__:
    if callable(globals()[_name]):
        globals()[_name].__module__ = __name__
