# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""How far a fit has come."""

import sys
import time
from dataclasses import dataclass


@dataclass(frozen=True)
class Progress:
    """What a `visitor` is told after each step. Each round toward a tolerance counts its steps anew.

    iteration, number_of_iterations  the steps tried so far, and the most that will be
    faces                            those of the proxy
    mean_distance                    that of the fit's own samples from the input
    """

    iteration: int
    number_of_iterations: int
    faces: int
    mean_distance: float


class ProgressLine:
    """One line on standard error that is drawn again and again. Unlike a bar of tqdm, it needs no known total."""

    def __init__(self) -> None:
        self._width = 0
        self._drawn_at = 0.0

    def begin(self, stage: str) -> None:
        self._draw(f"{stage}...")

    def show(self, progress: Progress) -> None:
        seconds_between_lines = 0.1
        if time.monotonic() - self._drawn_at >= seconds_between_lines:
            self._drawn_at = time.monotonic()
            self._draw(
                f"Fitting: step {progress.iteration}/{progress.number_of_iterations}, {progress.faces} faces, "
                f"distance {progress.mean_distance:.3g}"
            )

    def erase(self) -> None:
        if self._width > 0:
            print("\r" + " " * self._width, end="\r", file=sys.stderr, flush=True)
            self._width = 0

    def _draw(self, text: str) -> None:
        self._width = max(self._width, len(text))
        print("\r" + text.ljust(self._width), end="", file=sys.stderr, flush=True)
