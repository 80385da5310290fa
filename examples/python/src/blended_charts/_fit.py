# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""From each kind of input to a surface."""

from __future__ import annotations

import json
from typing import TYPE_CHECKING, Any, cast

from numpy.typing import ArrayLike

from . import _core, _inputs
from ._arrays import Path
from ._notices import tell
from ._options import FitOptions, Keywords, box_of, checked
from ._progress import Progress, ProgressLine
from ._reports import Report
from ._surface import Surface

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _fit(given: _inputs.Input, keywords: Keywords) -> Surface:
    keywords = keywords | given.keywords
    proxy = None
    if "initial_proxy" in keywords:
        keywords["initial_proxy"], proxy = _inputs.proxy(keywords["initial_proxy"])
    visitor: Any = keywords.get("visitor")
    line = ProgressLine()
    shows_progress = keywords.get("progress")

    def step(iteration: int, number_of_iterations: int, faces: int, mean_distance: float) -> bool:
        progress = Progress(iteration, number_of_iterations, faces, mean_distance)
        if shows_progress:
            line.show(progress)
        answer = None if visitor is None else visitor(progress)
        return answer is None or bool(answer)

    def tell_early(notices: list[str]) -> None:
        line.erase()
        tell(notices)

    try:
        model, report, summary, notices = _core.fit(
            given.name,
            given.source,
            proxy,
            keywords,
            line.begin if shows_progress else None,
            step if shows_progress or visitor is not None else None,
            tell_early,
        )
    finally:
        line.erase()
    tell(notices)
    return Surface(model, Report(json.loads(report), summary))


def fit_mesh(vertices: ArrayLike, faces: ArrayLike, **options: Unpack[FitOptions]) -> Surface:
    """Fits a surface to a mesh, which is first repaired as a file's is.

    Args:
        vertices: An (n, 3) array.
        faces: An (m, 3) array of the numbers of vertices, from 0. More columns make polygons.
        **options: Those of `FitOptions`, such as `tolerance="0.1%"`, `crease_angle`, `primitives` or `wrap`.

    Raises:
        ValueError: If an index is out of range, a vertex is not finite, or no face has an area.
    """
    keywords = checked(FitOptions, options)
    return _fit(_inputs.mesh(vertices, faces), keywords)


def fit_points(points: ArrayLike, normals: ArrayLike | None = None, **options: Unpack[FitOptions]) -> Surface:
    """Fits a surface to a point cloud, whose noise is measured and whose outliers are left out.

    Args:
        points: An (n, 3) array.
        normals: An (n, 3) array, as a hint on the side of the surface.
        **options: Those of `FitOptions`, such as `degree=3` or `close_borders`.

    Raises:
        ValueError: If a point is not finite, or the points are fewer than 16 or lie near no surface.
    """
    keywords = checked(FitOptions, options)
    return _fit(_inputs.cloud(points, normals), keywords)


def fit_image(voxels: ArrayLike, affine: ArrayLike | None = None, **options: Unpack[FitOptions]) -> Surface:
    """Fits a surface to a mask, a label map, or a level set of grey values.

    Args:
        voxels: An array with three axes. What is NaN or masked counts as the lowest value.
        affine: The 4 x 4 matrix that takes the index `[i, j, k]` to the centre of its voxel, as in nibabel. By default
            the index is the position.
        **options: Those of `FitOptions`, such as `labels`, `iso_value`, `close_borders` or `length_unit="mm"`.

    Raises:
        ValueError: If the image shows no surface, or no voxel has one of the labels.
    """
    keywords = checked(FitOptions, options)
    return _fit(_inputs.image(voxels, affine), keywords)


def fit_implicit(
    f: _inputs.Function | str,
    box: ArrayLike,
    *,
    gradient: _inputs.Function | None = None,
    batch_size: int = _inputs.BATCH_SIZE,
    **options: Unpack[FitOptions],
) -> Surface:
    """Fits a surface to a level set of a function, which need not be a distance.

    Args:
        f: Takes an (n, 3) array of `float64`, and returns n values as an array or a tensor. It is called on the
            calling thread, also a little outside the box, and its exceptions pass through. Or a formula in x, y and z,
            such as `"x^4 + y^4 + z^4 - 1"`.
        box: `(low, high)`, the corners between which to look. Each is a point, or one number for all axes.
        gradient: Takes the same array, and returns (n, 3) gradients. By default they are differences.
        batch_size: The most points in one call.
        **options: Those of `FitOptions`, such as `iso_value`, `inside` or `close_borders`.

    Raises:
        ValueError: If the function has no surface in the box, or is not finite there.
    """
    keywords, ends = checked(FitOptions, options), box_of("box", box)
    if "crop_box" in keywords:
        raise ValueError("a function takes no crop_box, since its box crops it")
    if not isinstance(f, str):
        return _fit(_inputs.function(f, ends, gradient, batch_size), keywords)
    if gradient is not None:
        raise ValueError("a formula takes no gradient")
    return _fit(_inputs.formula(f, ends), keywords)


def fit_file(path: Path, **options: Unpack[FitOptions]) -> Surface:
    """Fits a surface to a file, as `bcs fit` does.

    Args:
        path: A mesh (OFF, OBJ, PLY, STL, glTF, GLB, 3MF), a point cloud (XYZ, PWN, PTS, CSV, PLY, PCD, LAS), or an
            image (NIfTI, NRRD, INR, a folder of DICOM). With PyTorch also a TorchScript network (.pt), whose surface
            is sought in `crop_box`, or else from -1 to 1. Such a file holds code, so load only one that you trust.
        **options: Those of `FitOptions`.

    Raises:
        OSError: If the file cannot be read, such as `FileNotFoundError`.
        ValueError: If it is damaged, or shows no surface.
    """
    keywords = checked(FitOptions, options)
    return _fit(_inputs.file(path, cast("list[float] | None", keywords.get("crop_box"))), keywords)


def fit_shape(name: str, **options: Unpack[FitOptions]) -> Surface:
    """Fits a surface to a built-in shape, to try things on.

    Args:
        name: "sphere", "torus", "wobbly-torus", "twisted-torus", "urchin", "double-torus" or "mobius".
        **options: Those of `FitOptions`.
    """
    keywords = checked(FitOptions, options)
    return _fit(_inputs.shape(name), keywords)
