# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""The README's example."""

# [all]
import numpy as np

import blended_charts as bc

surface = bc.fit_implicit(lambda p: np.linalg.norm(p, axis=1) - 1, box=(-2, 2), number_of_faces=80, degree=3)
at = surface.project([[0.6, 0.0, 0.9]])
curvature = surface.evaluate(at.faces, at.barycentric).mean_curvature
print(surface, curvature)
surface.write("ball.step")
# [all]
