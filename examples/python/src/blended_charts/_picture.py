# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""A picture of a surface."""

import io
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from . import _core
from ._arrays import Path, path_of


@dataclass(frozen=True, eq=False, repr=False)
class Picture:
    """What `Surface.render` draws. A notebook shows it.

    `pixels`, or `numpy.asarray(picture)`, has red, green and blue in the shape (height, width, 3).
    """

    pixels: NDArray[np.uint8]
    _png: bytes
    """Empty if the module was built without stb, which conda-forge lacks."""

    @property
    def png(self) -> bytes:
        """The bytes of a PNG file."""
        if self._png:
            return self._png
        try:
            from PIL import Image
        except ImportError as error:
            raise ImportError("for PNG, install Pillow, or build blended_charts with stb") from error
        file = io.BytesIO()
        Image.fromarray(self.pixels).save(file, "PNG")
        return file.getvalue()

    def save(self, path: Path) -> None:
        """Writes a PNG file, whole or not at all."""
        name = path_of(path)
        if b"." in name.rpartition(b"/")[2] and not name.lower().endswith(b".png"):
            raise ValueError(f"a picture is saved as PNG, so {path!r} must end in .png")
        _core.write_file(name, self.png)

    def __array__(self, dtype: DTypeLike | None = None, copy: bool | None = None) -> NDArray[Any]:
        return np.array(self.pixels, dtype) if copy else np.asarray(self.pixels, dtype)

    def __repr__(self) -> str:
        return f"<Picture of {self.pixels.shape[1]} x {self.pixels.shape[0]} pixels>"

    def _repr_png_(self) -> bytes:
        return self.png
