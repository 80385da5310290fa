# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""The keywords of the calls. Each annotation carries the function that checks and converts its value."""

import contextlib
import difflib
import functools
import math
import numbers
import typing
from collections.abc import Callable, Mapping, Sequence
from typing import Annotated, Any, SupportsIndex, TypeAlias, TypedDict

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Path, real_array
from ._progress import Progress

Keywords: TypeAlias = dict[str, object]


def _wrong_type(name: str, wanted: str, value: object) -> TypeError:
    return TypeError(f"{name} must be {wanted}, not {value!r}")


def _flag(name: str, value: object) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise _wrong_type(name, "True or False", value)
    return bool(value)


def whole_number(name: str, value: object, least: int = 0, most: int = 2**31 - 1) -> int:
    if not isinstance(value, numbers.Integral) or isinstance(value, bool):
        raise _wrong_type(name, "an integer", value)
    if int(value) < least:
        raise ValueError(f"{name} is {value}, but must be at least {least}")
    if int(value) > most:
        raise ValueError(f"{name} is {value}, but must be at most {most}")
    return int(value)


def _number(name: str, value: object) -> float:
    if not isinstance(value, numbers.Real) or isinstance(value, bool):
        raise _wrong_type(name, "a number", value)
    with contextlib.suppress(OverflowError):
        if math.isfinite(value):
            return float(value)
    raise ValueError(f"{name} is {value}, but must be finite")


def _length(name: str, value: object) -> tuple[float, bool]:
    """The number, and whether it is a percentage of the diagonal."""
    if not isinstance(value, str):
        return _number(name, value), False
    text = value.strip()
    try:
        return _number(name, float(text.removesuffix("%"))), text.endswith("%")
    except ValueError:
        raise ValueError(f'{name} must be a length such as 0.02 or "0.1%", not {value!r}') from None


def _word(name: str, value: object) -> str:
    if not isinstance(value, str):
        raise _wrong_type(name, "a string", value)
    return value.encode(errors="replace").decode()


def _numbers(name: str, value: object, count: int) -> list[float]:
    array = real_array(name, value)
    if array.shape != (count,):
        raise ValueError(f"{name} must be {count} numbers, not {value!r}")
    return [_number(name, number) for number in array.tolist()]


def box_of(name: str, value: object) -> list[float]:
    """The low and the high corner, as six numbers. A corner that is one number has it along each axis."""
    given = value if isinstance(value, tuple | list) else np.atleast_1d(real_array(name, value))
    low_and_high = [real_array(name, corner) for corner in given]
    if len(low_and_high) != 2 or any(corner.shape not in ((), (3,)) for corner in low_and_high):
        raise ValueError(f"{name} must be (low, high), where each is a point or a number, not {value!r}")
    corners = np.array([np.broadcast_to(corner, 3) for corner in low_and_high])
    ends = _numbers(name, corners.ravel(), 6)
    if not (corners[0] < corners[1]).all():
        raise ValueError(f"{name} must be (low, high) with low < high along each axis, not {value!r}")
    return ends


def _labels(name: str, value: object) -> list[float]:
    labels = real_array(name, list(value) if isinstance(value, set | frozenset) else value).ravel().tolist()
    if not labels:
        raise ValueError(f"{name} is empty")
    if any(abs(label) > 2**53 for label in labels):
        raise ValueError(f"{name} reaches beyond 2^53, where labels are no longer exact")
    return [_number(name, float(label)) for label in labels]


def _image_size(name: str, value: object) -> list[int]:
    _numbers(name, value, 2)
    return [whole_number(name, side, least=1) for side in real_array(name, value).tolist()]


def callable_of(name: str, value: object) -> Callable[..., Any]:
    if not callable(value):
        raise _wrong_type(name, "callable", value)
    return value


def _as_given(_: str, value: object) -> object:
    return value


Flag: TypeAlias = Annotated[bool | None, _flag]
Natural: TypeAlias = Annotated[SupportsIndex | None, whole_number]
Count: TypeAlias = Annotated[SupportsIndex | None, functools.partial(whole_number, least=1)]
Number: TypeAlias = Annotated[float | None, _number]
Length: TypeAlias = Annotated[float | str | None, _length]
Word: TypeAlias = Annotated[str | None, _word]
Direction: TypeAlias = Annotated[ArrayLike | None, functools.partial(_numbers, count=3)]


class ThreadOptions(TypedDict, total=False):
    number_of_threads: Natural


class TargetOptions(ThreadOptions, total=False):
    """The keywords that choose the shape within an input.

    number_of_parts      keeps so many parts, those of the largest area [all; of an image, all but specks]
    fill_cavities        removes cavities, and all else that lies within another part [False]
    close_borders        caps the shape where the image or a box cuts it, and fills holes [False]
    crop_box             (low, high): cuts away all that lies outside [nothing]
    crease_angle         keeps edges sharp that bend by more than so many degrees [none]
    wrap                 for a mesh: joins parts that cross or touch into one solid [False]
    number_of_neighbors  for a cloud: the points that are averaged at each place [from the noise]
    iso_value            for a function or an image: the value on the surface [0; for an image, chosen from it]
    inside               for these too: the solid side of that value, "below" or "above" [guessed]
    grid_resolution      for these too: the cells along the grid on which they are searched [automatic]
    labels               for an image: the value or the values of the object's voxels [all but the background]
    keep_handles         for an image: keeps tunnels and bridges that are a voxel or two wide [False]
    number_of_threads    the most threads to use [0: all]
    """

    number_of_parts: Count
    fill_cavities: Flag
    close_borders: Flag
    crop_box: Annotated[ArrayLike | None, box_of]
    crease_angle: Number
    wrap: Flag
    number_of_neighbors: Count
    iso_value: Number
    inside: Word
    grid_resolution: Count
    labels: Annotated[ArrayLike | set[int] | None, _labels]
    keep_handles: Flag


class FitOptions(TargetOptions, total=False):
    """The keywords of all functions `fit_*`, with their defaults in brackets. `None` stands for the default.

    A length is a number in the input's units, or a share of its diagonal such as "0.1%".

    tolerance        a length: refines until no distance is larger [none: the fit aims at the mean distance]
    number_of_faces  the faces of the proxy [500, or more if needed]; with a tolerance, the most [20000]
    degree           that of the patches [2; with primitives 3]; take 3 for curvature
    smoothing        a length: smaller detail is noise, and 0 follows the input [from the data]
    fairness         a factor on the weight of fairness; 0 aims at distance alone [1]
    primitives       finds planes, cylinders, cones, spheres and tori, and the edges between them [False]
    initial_proxy    (vertices, faces) or a path: the proxy, or with a tolerance the one to start from
    length_unit      what the coordinates are in: "mm", "cm", "m", "in", "um" or "nm" [what a file says]
    frame            where they point in a patient: "RAS", "LPS" or "LAS" [what a file says]
    progress         shows the stage and the step on standard error [False]
    visitor          is called with a `Progress` after each step; `False` ends the fit with the best surface so far

    The keywords of the method, which the manual's page on fitting explains.

    blending              "smooth", "trigonometric", "barycentric" or "exponential" ["smooth"]
    parameterization      how a ring of faces is laid flat: "equilateral" or "conformal" ["equilateral"]
    solver                "gauss_newton" or "adam" ["gauss_newton"]
    number_of_iterations  the most steps [30], or Adam's passes [20]
    samples_per_face      where the energy is taken [from the degree]
    area_weighting        whether samples count by their area [True; under Adam False]
    learning_rate         Adam's [0.001]
    random_seed           that of the samples [0]
    patch_scale           the unit of a patch's coefficients, in edges of the proxy [0.5]
    adapt_to_fit          whether trial fits move faces to where they are needed [True]
    normal_weight, curvature_weight, fold_weight, distortion_weight, coverage_weight, border_weight
                          the weights of the energy's terms [from the solver, the input and the tolerance]
    """

    tolerance: Length
    number_of_faces: Count
    degree: Natural
    smoothing: Length
    fairness: Number
    primitives: Flag
    initial_proxy: Annotated[Path | Sequence[ArrayLike] | None, _as_given]
    length_unit: Word
    frame: Word
    progress: Flag
    visitor: Annotated[Callable[[Progress], object] | None, callable_of]
    blending: Word
    parameterization: Word
    solver: Word
    number_of_iterations: Natural
    samples_per_face: Count
    area_weighting: Flag
    normal_weight: Number
    curvature_weight: Number
    fold_weight: Number
    distortion_weight: Number
    coverage_weight: Number
    border_weight: Number
    learning_rate: Number
    random_seed: Annotated[SupportsIndex | None, functools.partial(whole_number, most=2**64 - 1)]
    patch_scale: Number
    adapt_to_fit: Flag


FitOptions.__doc__ = f"{FitOptions.__doc__}\n    {TargetOptions.__doc__}" if FitOptions.__doc__ else None


class TessellationOptions(ThreadOptions, total=False):
    segments: Count
    size: Length
    tolerance: Length


class ExportOptions(TessellationOptions, total=False):
    """The keywords of `Surface.write`. A length may be a share of the diagonal, such as "1%".

    segments           the segments per edge of the proxy [8]; for MSH, the order of the triangles [2]
    size               a length: even triangles with edges so long
    tolerance          a length: how far the triangles may be from the surface; for STEP, the faces ["0.005%"]
    length_unit        for STEP and GLB, what the coordinates are in [the surface's; else mm for STEP, m for GLB]
    degree             first lowers the degree, by least squares
    truncate           lowers it by dropping the higher terms instead [False]
    part               "surface", "proxy" or "patches" ["surface"]
    use_binary_mode    whether PLY and STL are binary [True]
    number_of_threads  the most threads to use [0: all]
    """

    length_unit: Word
    degree: Natural
    truncate: Flag
    part: Word
    use_binary_mode: Flag


class ProjectionOptions(ThreadOptions, total=False):
    use_binary_mode: Flag


class RenderOptions(TargetOptions, total=False):
    """The keywords of `Surface.render`: those of `TargetOptions` for its target, and these.

    image_size      the width and the height in pixels [(1024, 768)]
    view_direction  from the model to the eye [a three-quarter view from above]
    up_direction    what points up in the picture [(0, 1, 0)]
    zoom            the magnification [1]
    color_range     the values at the ends of the colour bar [from the surface]
    show_proxy      draws the edges of the proxy on the surface [False]
    """

    image_size: Annotated[ArrayLike | None, _image_size]
    view_direction: Direction
    up_direction: Direction
    zoom: Number
    color_range: Annotated[ArrayLike | None, functools.partial(_numbers, count=2)]
    show_proxy: Flag


@functools.cache
def _converters(options: type) -> dict[str, Callable[[str, object], object]]:
    return {name: hint.__metadata__[0] for name, hint in typing.get_type_hints(options, include_extras=True).items()}


def checked(options: type, given: Mapping[str, object]) -> Keywords:
    """The `given` keywords as the class `options` converts them, without those that are `None`."""
    converters = _converters(options)
    for name in given:
        if name not in converters:
            likely = [known for known in converters if name in known.split("_")]
            likely = likely or difflib.get_close_matches(name, converters, 1)
            advice = f"did you mean {' or '.join(likely)}?" if likely else f"there are {', '.join(converters)}"
            raise TypeError(f"there is no option {name!r}; {advice}")
    return {name: converters[name](name, value) for name, value in given.items() if value is not None}
