# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""What a fit, a file and an export tell of themselves. The keys are those of the JSON of `bcs`."""

import copy
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar


class Record(Mapping[str, Any]):
    """Values that are read as attributes or by key, and never change."""

    _kinds: ClassVar[dict[str, type["Record"]]] = {}
    """The classes of the members that are records, or lists of them."""
    _values: dict[str, Any]
    _text: str

    def __init__(self, values: dict[str, Any], text: str = "") -> None:
        self.__dict__.update(_values=values, _text=text)
        for key, value in values.items():
            if (kind := self._kinds.get(key)) and value is not None:
                self.__dict__[key] = [kind(entry) for entry in value] if isinstance(value, list) else kind(value)
            else:
                self.__dict__[key] = value

    def to_dict(self) -> dict[str, Any]:
        """A copy in plain dictionaries and lists, as for `json.dump`."""
        return copy.deepcopy(self._values)

    def __getitem__(self, key: str) -> Any:
        if key not in self._values:
            raise KeyError(key)
        return self.__dict__[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._values, self._text)

    def __repr__(self) -> str:
        def shown(value: object) -> str:
            longest = 6
            return f"[{len(value)} entries]" if isinstance(value, list) and len(value) > longest else repr(value)

        return f"{type(self).__name__}({', '.join(f'{key}={shown(value)}' for key, value in self.items())})"

    def __str__(self) -> str:
        return self._text.rstrip() or repr(self)


class Part(Record):
    """A connected component. It has a volume if it is closed."""

    area: float
    volume: float | None
    is_cavity: bool


class Boundary(Record):
    """A named boundary of exported meshes. `part` and `region` are places in those lists."""

    tag: int
    name: str
    part: int
    region: int | None


class Cap(Record):
    """A plane that `close_borders` has made up."""

    name: str
    area: float
    centre: list[float]
    normal: list[float]


class Region(Record):
    """A "plane", "cylinder", "cone", "sphere" or "torus". A number that its kind lacks is `None`, and no key."""

    name: str
    kind: str
    is_cap: bool
    point: list[float]
    axis: list[float] | None = None
    is_concave: bool | None = None
    radius: float | None = None
    minor_radius: float | None = None
    diameter: float | None = None
    half_angle: float | None = None
    length: float | None = None
    area: float
    deviation: float
    input_deviation: float


class Distances(Record):
    """From the points of a cloud to the surface."""

    mean: float
    max: float


class Seconds(Record):
    """The wall time of each stage of a fit."""

    read: float
    proxy: float
    fit: float
    write: float
    total: float


class Description(Record):
    """What a `Report` and an `Info` share. `vertices` and `faces` count those of the proxy."""

    _kinds: ClassVar[dict[str, type[Record]]] = {
        "parts": Part,
        "boundaries": Boundary,
        "caps": Cap,
        "regions": Region,
        "point_distance": Distances,
        "seconds": Seconds,
    }
    vertices: int
    faces: int
    degree: int
    coefficients: int
    area: float
    volume: float | None
    least_radius: float | None
    parts: list[Part]
    boundaries: list[Boundary]
    caps: list[Cap]
    regions: list[Region]


class Faults(Record):
    """What a `Report` and a `Soundness` share."""

    sound: bool
    soundness_proven: bool
    folds: list[list[float]]
    self_intersections: list[list[float]]


class Soundness(Faults):
    """Whether a surface is free of folds and self-intersections. It is true if the surface is `sound`.

    sound, soundness_proven    whether it is, and whether that is proven and not only measured
    folds, self_intersections  a point in each face that has such a fault, or is not proven free of it
    """

    def __bool__(self) -> bool:
        return self.sound


class Report(Description, Faults):
    """What a fit reached, with the keys of `bcs fit --report`. `print(report)` gives a summary.

    Lengths are in the input's units. The main keys are these, with those of `Soundness`:

    mean_distance, max_distance    between the surface and the input, from samples
    distance_bound                 a proven bound on that distance, for a mesh with a tolerance
    tolerance, tolerance_met       what was asked for, and whether it holds
    noise, smoothing               the input's noise, and the length below which detail was taken for it
    flipped_percent                the share of the area that faces against the input
    least_radius                   the least radius of curvature
    area, volume, parts            of the whole, and of each connected component
    regions, caps, boundaries      the exact surfaces, those that were made up, and the names in exported meshes
    vertices, faces, coefficients  the size of the proxy, and the numbers in all patches
    notices, seconds               what was repaired or chosen, and how long it took
    """

    input: str
    output: None
    iterations: int
    converged: bool
    diagonal: float
    mean_distance: float
    max_distance: float
    distance_bound: float | None
    tolerance: float | None
    tolerance_met: bool
    rounding: float
    noise: float
    smoothing: float
    point_distance: Distances | None
    flipped_percent: float
    unjoined_regions: int
    notices: list[str]
    seconds: Seconds


class Info(Description):
    """A surface and its file, with the keys of `bcs info --json`. `print(info)` gives tables."""

    format_version: int
    form: str
    bytes: int
    sharp_edges: int
    corners: int
    blending: str
    parameterization: str
    box: list[float]
    unit: str | None
    frame: str | None


class StepReport(Record):
    """What a STEP file holds, and how near that is to the surface: the library's `STEP_report`."""

    solids: int
    cavities: int
    open_shells: int
    faces: int
    planar_faces: int
    cylindrical_faces: int
    conical_faces: int
    spherical_faces: int
    toroidal_faces: int
    unjoined_regions: int
    tolerance: float
    distance: float
    gap: float
    angle: float
    deviation: float
    kinks: list[list[float]]
