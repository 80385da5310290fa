# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""Notices, as warnings."""

import inspect
import warnings
from collections.abc import Iterable


class NoticeWarning(UserWarning):
    """Something was repaired, left out or chosen for you. `Report.notices` keeps those of a fit."""


class QualityWarning(UserWarning):
    """A result is not what was asked for: it is not sound, misses its tolerance, or mixes units."""


def tell(lines: Iterable[str]) -> None:
    """Warns of each line, at the user's own call."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    for line in lines:
        text = line.removeprefix("Warning: ")
        warnings.warn(text, NoticeWarning if text == line else QualityWarning, stacklevel=level)
