# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""Each kind of input, as the compiled half takes it."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Floats, Path, contiguous, extension_of, is_path, mesh_arrays, path_of, real_array, rows
from ._options import Keywords, callable_of, whole_number

Function: TypeAlias = Callable[[Floats], Any]

BATCH_SIZE = 65_536
"""Large enough to hide the cost of a call, and small enough for the activations of a wide network."""


@dataclass
class Input:
    name: bytes
    """How notices call it."""
    source: _core.Source
    keywords: Keywords = field(default_factory=dict)


def mesh(vertices: ArrayLike, faces: ArrayLike) -> Input:
    return Input(b"the mesh", _core.Source.mesh(*mesh_arrays(vertices, faces)))


def cloud(points: ArrayLike, normals: ArrayLike | None) -> Input:
    source = _core.Source.cloud(rows("points", points), None if normals is None else rows("normals", normals))
    return Input(b"the cloud", source)


def _placement(affine: ArrayLike | None) -> Floats:
    """The steps along the three axes and the origin, as rows."""
    matrix = np.eye(4) if affine is None else real_array("affine", affine)
    if matrix.shape != (4, 4):
        raise ValueError(f"affine must have the shape (4, 4), not {matrix.shape}")
    if not np.isfinite(matrix).all() or not np.allclose(matrix[3], [0, 0, 0, 1]):
        raise ValueError("affine must be finite, and its last row must be [0, 0, 0, 1]")
    return contiguous(matrix[:3].T)


def _has_wide_labels(voxels: NDArray[Any], rounded: NDArray[np.float32]) -> bool:
    """Whether the voxels are whole numbers of which floats lose some."""
    if np.can_cast(voxels.dtype, np.float32) or not (np.abs(rounded) >= 2**24).any():
        return False
    return voxels.dtype.kind != "f" or bool(((voxels == np.trunc(voxels)) | np.isnan(voxels)).all())


def image(voxels: ArrayLike, affine: ArrayLike | None) -> Input:
    array = real_array("voxels", voxels)
    if array.ndim < 3 or any(extent != 1 for extent in array.shape[3:]):
        raise ValueError(f"voxels must have three axes, not the shape {array.shape}")
    array = array.reshape(array.shape[:3]).T
    with np.errstate(over="ignore"):
        rounded = np.require(array, np.float32, ["C_CONTIGUOUS", "ALIGNED"])
    if np.isinf(rounded).any():
        rounded = np.clip(rounded, np.finfo(np.float32).min, np.finfo(np.float32).max)
    exact = contiguous(array) if _has_wide_labels(array, rounded) else None
    return Input(b"the image", _core.Source.image(rounded, exact, _placement(affine)))


def _answer(name: str, function: Function, points: Floats, shape: tuple[int, ...]) -> NDArray[Any]:
    """What `function` gives for `points`, with an entry of that shape for each."""
    answer, wanted = real_array(f"the result of {name}", function(points)), (len(points), *shape)
    if answer.dtype.kind == "b":
        raise TypeError(f"{name} must return numbers that are zero on the surface, not booleans")
    if answer.shape not in (wanted, (*wanted, 1)):
        raise ValueError(f"{name} must return the shape {wanted} for {len(points)} points, not {answer.shape}")
    return answer.reshape(wanted)


def _in_batches(name: str, function: Function, shape: tuple[int, ...], size: int) -> Callable[[Floats], Floats]:
    def answer_all(points: Floats) -> Floats:
        answers = np.empty((len(points), *shape))
        for first in range(0, len(points), size):
            answers[first : first + size] = _answer(name, function, points[first : first + size], shape)
        return answers

    return answer_all


def _has_single_precision(f: Function, box: list[float], count: int) -> bool:
    """Glue may have widened the type, so the values are asked too, unless they are a few plateaus."""
    values = _answer("f", f, np.random.default_rng(0).uniform(box[:3], box[3:], (count, 3)), ())
    distinct, telling = np.unique(values[np.isfinite(values)]), 8
    if len(distinct) < telling:
        return values.dtype.kind == "f" and values.dtype.itemsize < 8
    with np.errstate(over="ignore"):
        return bool((distinct.astype(np.float32) == distinct).all())


def function(f: Function, box: list[float], gradient: Function | None = None, batch_size: int = BATCH_SIZE) -> Input:
    size = whole_number("batch_size", batch_size, least=1)
    values = _in_batches("f", callable_of("f", f), (), size)
    gradients = None if gradient is None else _in_batches("gradient", callable_of("gradient", gradient), (3,), size)
    source = _core.Source.function(values, gradients, _has_single_precision(f, box, min(size, 256)))
    return Input(b"the function", source, {"crop_box": box})


def formula(text: str, box: list[float]) -> Input:
    return Input(b"the formula", _core.Source.named(), {"formula": text.encode(errors="replace"), "crop_box": box})


def shape(name: str) -> Input:
    if not isinstance(name, str):
        raise TypeError(f"the name of a shape must be a string, not {name!r}")
    return Input(b"the shape", _core.Source.named(), {"shape": name.replace("_", "-").encode(errors="replace")})


def file(path: Path, box: list[float] | None) -> Input:
    """`box` is where to look for the surface of a network."""
    name = path_of(path)
    if extension_of(name) not in (".pt", ".pth"):
        return Input(name, _core.Source.named(), {"file": name})
    from ._network import Network  # PyTorch is optional, and slow to import

    network = Network(os.fsdecode(name))
    made = function(network.values, box or [-1, -1, -1, 1, 1, 1], network.gradients, network.batch_size)
    return Input(name, made.source, made.keywords)


def proxy(given: Any) -> tuple[bytes, _core.ProxySource]:
    """With its name."""
    if is_path(given):
        return path_of(given), _core.ProxySource.named(path_of(given))
    if not isinstance(given, Sequence) or len(given) != 2:
        raise TypeError(f"initial_proxy must be (vertices, faces) or a path, not {type(given).__name__}")
    return b"the proxy", _core.ProxySource.mesh(*mesh_arrays(*given))


def any_target(
    given: Any, affine: ArrayLike | None, box: list[float] | None, surface_box: Callable[[], list[float]]
) -> Input:
    """The input that `given` is by its type. Unless there is a `box`, a function is sought about the surface."""
    if is_path(given):
        return file(given, box)
    if callable(given):
        low, high = np.reshape(surface_box(), (2, 3))
        margin = 0.1 * np.linalg.norm(high - low)
        return function(given, box or [*(low - margin), *(high + margin)])
    if isinstance(given, tuple) and len(given) == 2:
        return mesh(*given)
    array = real_array("target", given)
    return image(array, affine) if array.ndim > 2 else cloud(array, None)
