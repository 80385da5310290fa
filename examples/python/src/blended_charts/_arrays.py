# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""What a user passes for an array or a path, checked and in the form that the compiled half takes."""

import os
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.int64]
Path: TypeAlias = str | bytes | os.PathLike[str] | os.PathLike[bytes]


def is_path(value: object) -> bool:
    return isinstance(value, str | bytes | os.PathLike)


def path_of(path: Path) -> bytes:
    name = os.fsencode(path)
    if b"\0" in name:
        raise ValueError(f"the path {path!r} holds a null byte")
    return name


def extension_of(path: Path) -> str:
    """In lower case, with its dot."""
    return os.path.splitext(os.fsdecode(path))[1].lower()


def real_array(name: str, value: Any) -> NDArray[Any]:
    """An array of any real type and layout. What is masked becomes NaN."""
    if hasattr(value, "detach"):  # a tensor of PyTorch, which may be on a device or record its gradient
        value = value.detach().cpu()
        value = value.float() if "bfloat16" in str(value.dtype) else value
    try:
        array = np.asanyarray(value)
    except ValueError as error:
        raise ValueError(f"{name} is no array: {error}") from None
    if array.dtype.name == "bfloat16":  # JAX's
        array = array.astype(np.float32)
    if array.dtype.kind not in "biuf":
        held = f"an array of {array.dtype}" if isinstance(value, np.ndarray) else type(value).__name__
        raise TypeError(f"{name} must be an array of real numbers, not {held}")
    if np.ma.is_masked(array):
        array = np.ma.filled(array.astype(np.float64), np.nan)
    return np.asarray(array)


def contiguous(array: NDArray[Any]) -> Floats:
    return np.require(array, np.float64, ["C_CONTIGUOUS", "ALIGNED"])


def triples(name: str, value: ArrayLike) -> Floats:
    """An array of the shape (..., 3)."""
    array = real_array(name, value)
    if array.shape == (0,):
        array = array.reshape(0, 3)
    if array.shape[-1:] != (3,):
        raise ValueError(f"{name} must have the shape (n, 3), not {array.shape}")
    return contiguous(array)


def rows(name: str, value: ArrayLike) -> Floats:
    """An array of the shape (n, 3)."""
    array = triples(name, value)
    if array.ndim != 2:
        raise ValueError(f"{name} must have the shape (n, 3), not {array.shape}")
    return array


def indices(name: str, value: ArrayLike, count: int, things: str) -> Indices:
    """An array of the numbers of `count` things. Whole floats serve too, as `numpy.loadtxt` gives them."""
    array = real_array(name, value)
    if array.dtype.kind == "b" or (array.dtype.kind == "f" and (array != np.trunc(array)).any()):
        raise TypeError(f"{name} must hold whole numbers, which count the {things} from 0")
    if array.size > 0 and not (array.min() >= 0 and array.max().item() < count):
        wrong = array.min() if array.min() < 0 else array.max()
        raise ValueError(f"{name} holds {wrong}, but there are {count} {things}, which count from 0")
    return np.require(array, np.int64, ["C_CONTIGUOUS", "ALIGNED"])


def mesh_arrays(vertices: ArrayLike, faces: ArrayLike) -> tuple[Floats, Indices]:
    points = rows("vertices", vertices)
    table = real_array("faces", faces)
    if table.ndim != 2 or table.shape[1] < 3:
        raise ValueError(f"faces must have the shape (m, 3), or more columns for polygons, not {table.shape}")
    return points, indices("faces", table, len(points), "vertices")


def locations(faces: ArrayLike, barycentric: ArrayLike, count: int) -> tuple[Indices, Floats, tuple[int, ...]]:
    """Flat arrays of locations on `count` faces, and the shape to which the two arguments broadcast."""
    numbers, coordinates = indices("faces", faces, count, "faces"), triples("barycentric", barycentric)
    try:
        shape = np.broadcast_shapes(numbers.shape, coordinates.shape[:-1])
    except ValueError:
        raise ValueError(
            f"faces of the shape {numbers.shape} do not go with barycentric of the shape {coordinates.shape}"
        ) from None
    return (
        np.broadcast_to(numbers, shape).ravel(),
        np.broadcast_to(coordinates, (*shape, 3)).ravel().reshape(-1, 3),
        shape,
    )
