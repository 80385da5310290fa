# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""The surface, and what can be asked of it."""

from __future__ import annotations

import json
import os
from typing import TYPE_CHECKING, Any, cast

import numpy as np
from numpy.typing import ArrayLike

from . import _core, _inputs
from ._arrays import Floats, Path, extension_of, locations, path_of, rows, triples
from ._notices import tell
from ._options import (
    ExportOptions,
    ProjectionOptions,
    RenderOptions,
    TargetOptions,
    TessellationOptions,
    ThreadOptions,
    checked,
)
from ._picture import Picture
from ._reports import Info, Report, Soundness, StepReport
from ._results import Evaluation, Mesh, Projection

if TYPE_CHECKING:
    from scipy.sparse import csr_matrix
    from typing_extensions import Unpack

_PARTIALS = ("point", "ds", "dt", "dss", "dst", "dtt")
_OTHER_FORMATS = [f".{name}" for name in (*_core.mesh_formats, "png")]


class _State:
    """All that changes with the coefficients. It is replaced as one, so no thread sees a mixture."""

    def __init__(self, model: _core.Model, report: Report | None) -> None:
        self.model, self.report = model, report
        self._info: Info | None = None

    @property
    def info(self) -> Info:
        if self._info is None:
            values, table = self.model.describe()
            self._info = Info(json.loads(values), table)
        return self._info


class Surface:
    """A smooth surface over a coarse triangle mesh, its proxy. It comes from a function `fit_*`, or from `load`.

    A location on it is a face of the proxy with barycentric coordinates in that face; `project` finds them. A surface
    can be pickled and copied, and any threads may share it. The methods that take `**options` all take
    `number_of_threads`.
    """

    def __init__(self, model: _core.Model, report: Report | None = None) -> None:
        if not isinstance(model, _core.Model):
            raise TypeError("a Surface comes from a function fit_*, or from load()")
        self._state = _State(model, report)

    @property
    def report(self) -> Report | None:
        """What the fit reached. It is `None` for a surface that was loaded, or whose coefficients were set."""
        return self._state.report

    @property
    def info(self) -> Info:
        """Its sizes, parts, boundaries and regions, as `bcs info` gives them."""
        return self._state.info

    @property
    def area(self) -> float:
        """In the units of the coordinates."""
        return (self.report or self.info).area

    @property
    def volume(self) -> float | None:
        """That of the solid, less its cavities. It is `None` unless the surface is closed."""
        return (self.report or self.info).volume

    @property
    def proxy(self) -> Mesh:
        """A copy of the proxy. Barycentric coordinates follow the order of each face's corners."""
        return Mesh(*self._state.model.proxy())

    @property
    def coefficients(self) -> Floats:
        """A copy of the free coefficients, in an (n, 3) array. Assign a whole array to change the surface.

        Any values give a watertight surface, but it may fold: ask `check_soundness`. The surface loses its `report`,
        and the regions in which it has changed. What the patches at a crease share comes once, so the array can have
        fewer numbers than `info.coefficients` counts.
        """
        return self._state.model.coefficients()

    @coefficients.setter
    def coefficients(self, values: ArrayLike) -> None:
        array = rows("coefficients", values)
        if not (np.abs(array) <= _core.largest_coordinate).all():
            raise ValueError(f"a coefficient is not finite, or beyond {_core.largest_coordinate:g}")
        self._state = _State(self._state.model.with_coefficients(array), None)

    def project(self, points: ArrayLike, **options: Unpack[ThreadOptions]) -> Projection:
        """Finds the closest point of the surface to each of `points`, an array of the shape (..., 3)."""
        queries = triples("points", points)
        found = self._state.model.project(queries.reshape(-1, 3), checked(ThreadOptions, options))
        faces, barycentric, closest, signed = found
        shape = queries.shape[:-1]
        return Projection(
            faces.reshape(shape),
            barycentric.reshape(queries.shape),
            closest.reshape(queries.shape),
            np.abs(signed).reshape(shape),
            signed.reshape(shape),
        )

    def evaluate(self, faces: ArrayLike, barycentric: ArrayLike, **options: Unpack[ThreadOptions]) -> Evaluation:
        """Gives the points, the normals and the curvatures at some locations. On a crease, the face selects the side.

        Args:
            faces: The numbers of faces of the proxy.
            barycentric: An array of the shape (..., 3), whose rows sum to one. The two broadcast, so `faces[:, None]`
                with k rows gives the same k points in each face.
        """
        model = self._state.model
        numbers, coordinates, shape = locations(faces, barycentric, model.number_of_faces)
        arrays = model.evaluate(numbers, coordinates, checked(ThreadOptions, options))
        return Evaluation(*(array.reshape(shape + array.shape[1:]) for array in arrays))

    def basis_matrix(self, faces: ArrayLike, barycentric: ArrayLike, partial: str = "point") -> csr_matrix:
        """Gives the sparse matrix whose product with `coefficients` is the points at some locations.

        It stays valid when the coefficients change. Its columns are also a smooth basis for functions on the surface.

        Args:
            faces, barycentric: As for `evaluate`. Each location gets a row, in C order.
            partial: "ds", "dt", "dss", "dst" or "dtt" gives that derivative instead, where s and t are the second and
                the third barycentric coordinate.
        """
        from scipy.sparse import csr_matrix  # slow to import

        if partial not in _PARTIALS:
            raise ValueError(f"partial must be one of {', '.join(_PARTIALS)}, not {partial!r}")
        model = self._state.model
        numbers, coordinates, _ = locations(faces, barycentric, model.number_of_faces)
        values, columns, starts, width = model.basis_rows(numbers, coordinates, _PARTIALS.index(partial))
        return csr_matrix((values, columns, starts), shape=(len(numbers), width))

    def tessellate(self, **options: Unpack[TessellationOptions]) -> Mesh:
        """Gives welded triangles whose vertices lie on the surface, as `(vertices, faces)`.

        Keyword Args:
            segments: The segments per edge of the proxy; 8 unless one of the others is given.
            tolerance: How far the triangles may be from the surface: a length, or a share such as "0.01%".
            size: The length of the edges of even triangles. They are shorter where a `tolerance` asks.
        """
        keywords = checked(TessellationOptions, options)
        if "segments" in keywords and keywords.keys() & {"tolerance", "size"}:
            raise ValueError("segments excludes tolerance and size")
        return Mesh(*self._state.model.tessellate(keywords))

    def check_soundness(self, **options: Unpack[ThreadOptions]) -> Soundness:
        """Proves that the surface has no fold and no self-intersection, or says where it may."""
        return Soundness(self._state.model.check_soundness(checked(ThreadOptions, options)))

    def save(self, path: Path) -> None:
        """Writes a `.bcs` file, whole or not at all. `load` gives the same surface back, to the last bit."""
        if extension_of(path) in _OTHER_FORMATS:
            raise ValueError(f"save() writes a .bcs file; write() makes {extension_of(path)}")
        _core.write_file(path_of(path), self._state.model.file)

    def write(self, path: Path, **options: Unpack[ExportOptions]) -> StepReport | None:
        """Exports the surface, whole or not at all, in the format that the extension names.

        Args:
            path: A mesh (.off, .obj, .ply, .stl, .vtu, .glb, .msh) or a CAD solid (.step, .stp). Without options, a
                .bcs or a .png is what `save` or `render` gives.
            **options: Those of `ExportOptions`, such as `size="1%"` or `tolerance="0.01%"`.

        Returns:
            For STEP, what was written.
        """
        name, keywords = path_of(path), checked(ExportOptions, options)
        if (extension := extension_of(path)) in (".bcs", ".png"):
            threads = options.pop("number_of_threads", None)
            if stray := keywords.keys() & options.keys():
                raise ValueError(f"{min(stray)} is not for {extension}")
            (self if extension == ".bcs" else self.render(number_of_threads=threads)).save(path)
            return None
        if keywords.get("truncate") and "degree" not in keywords:
            raise ValueError("truncate needs a degree")
        report, notices = self._state.model.export(name, keywords)
        tell(notices)
        return None if report is None else StepReport(report)

    def write_projection(self, path: Path, points: Path, **options: Unpack[ProjectionOptions]) -> None:
        """Writes the mesh or the cloud in the file `points` again, with what the surface is like near each vertex.

        `path` is a .ply or a .vtu, which also keeps the input's attributes. `use_binary_mode=False` makes PLY text.
        """
        tell(self._state.model.write_projection(path_of(path), path_of(points), checked(ProjectionOptions, options)))

    def render(
        self,
        render_mode: str = "shaded",
        *,
        target: Path | tuple[ArrayLike, ArrayLike] | ArrayLike | _inputs.Function | None = None,
        affine: ArrayLike | None = None,
        **options: Unpack[RenderOptions],
    ) -> Picture:
        """Draws the surface. It needs no display.

        Args:
            render_mode: "shaded", "normals", "curvature", "gaussian_curvature", "zebra", "regions", "patches",
                "proxy", or "error" for the distance to `target`.
            target: A path, a tuple `(vertices, faces)`, an array of points, an array of voxels, or a function.
            affine: That of the voxels.
            **options: Those of `RenderOptions`, such as `image_size` or `view_direction`.
        """
        if not isinstance(render_mode, str):
            raise TypeError(f"render_mode must be a string, not {render_mode!r}")
        state = self._state
        keywords = checked(RenderOptions, options) | {"render_mode": render_mode.encode(errors="replace")}
        if (render_mode == "error") != (target is not None):
            raise ValueError('the render_mode "error" needs a target, and no other takes one')
        if affine is not None and target is None:
            raise ValueError("affine is for a target of voxels")
        name, source = b"", None
        if target is not None:
            box = cast("list[float] | None", keywords.get("crop_box"))
            given = _inputs.any_target(target, affine, box, lambda: state.info.box)
            name, source, keywords = given.name, given.source, keywords | given.keywords
        elif stray := keywords.keys() & TargetOptions.__optional_keys__ - ThreadOptions.__optional_keys__:
            raise ValueError(f'{min(stray)} is for the target of the render_mode "error"')
        pixels, png, notices = state.model.render(keywords, name, source)
        tell(notices)
        return Picture(pixels, png)

    def __getstate__(self) -> dict[str, Any]:
        state = self._state
        others = {name: value for name, value in vars(self).items() if name != "_state"}
        return {"file": state.model.file, "report": state.report, "attributes": others}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state["attributes"], _state=_State(_core.Model.parse(state["file"]), state["report"]))

    def __repr__(self) -> str:
        report, facts = self.report, self.report or self.info
        words = [f"{facts.faces} faces of degree {facts.degree}", f"area {facts.area:.5g}"]
        words.append("no volume" if facts.volume is None else f"volume {facts.volume:.5g}")
        if facts.regions:
            words.append(f"{len(facts.regions)} region{'s' if len(facts.regions) > 1 else ''}")
        if report is not None:
            words.append(f"mean distance {report.mean_distance:.3g}")
            words.append("proven sound" if report.soundness_proven else "sound" if report.sound else "not sound")
            if not report.tolerance_met:
                words.append("tolerance not met")
        return f"<Surface: {', '.join(words)}>"

    def _repr_png_(self) -> bytes:
        return self.render(image_size=(640, 480)).png


def load(path: Path) -> Surface:
    """Reads a `.bcs` file of any release.

    Raises:
        OSError: If the file cannot be read, such as `FileNotFoundError`.
        ValueError: If it is damaged, or of another kind.
    """
    name = os.fsdecode(path_of(path))
    with open(name, "rb") as file:
        content = file.read()
    try:
        return Surface(_core.Model.parse(content))
    except ValueError as error:
        raise ValueError(f"{name}: {str(error).removeprefix('the stream: ')}") from None
