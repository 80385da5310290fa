# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""From a function of batches of points to a solid for CAD. A neural field takes the function's place."""

import numpy as np
from numpy.typing import NDArray

import blended_charts as bc


# [function]
def ring(points: NDArray[np.float64]) -> NDArray[np.float64]:
    x, y, z = points.T
    return np.asarray((np.hypot(x, y) - 20) ** 4 + z**4 - 6**4)


surface = bc.fit_implicit(ring, box=((-30, -30, -10), (30, 30, 10)), number_of_faces=80, degree=3)
written = surface.write("ring.step", length_unit="mm")
# [function]

print(surface, written, sep="\n")
