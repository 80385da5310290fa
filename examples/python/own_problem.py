# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later

"""Solves u - Laplace(u) = f on a surface by Galerkin's method, in the surface's own smooth basis.

On the unit sphere, z is an eigenfunction of the Laplace-Beltrami operator. So f = 3 z has the solution u = z.
"""

import numpy as np
from scipy.sparse import diags
from scipy.sparse.linalg import spsolve

import blended_charts as bc

surface = bc.fit_implicit(lambda points: (points**2).sum(axis=1) - 1, box=(-2, 2), number_of_faces=80)

# The midpoint rule: the centres of n^2 equal triangles in each face.
n = 12
st = np.array([(i + c, j + c) for c in (1 / 3, 2 / 3) for i in range(n) for j in range(n) if i + j + 2 * c < n]) / n
faces, barycentric = np.arange(len(surface.proxy.faces))[:, None], np.column_stack([1 - st.sum(axis=1), st])

# [galerkin]
B, Bs, Bt = (surface.basis_matrix(faces, barycentric, partial) for partial in ("point", "ds", "dt"))
x, xs, xt = (matrix @ surface.coefficients for matrix in (B, Bs, Bt))
E, F, G = (xs * xs).sum(axis=1), (xs * xt).sum(axis=1), (xt * xt).sum(axis=1)  # the first fundamental form
area = np.sqrt(E * G - F**2) / (2 * n**2)
w = area / (E * G - F**2)

mass = B.T @ diags(area) @ B
stiffness = Bs.T @ (diags(w * G) @ Bs - diags(w * F) @ Bt) + Bt.T @ (diags(w * E) @ Bt - diags(w * F) @ Bs)
u = B @ spsolve(mass + stiffness, B.T @ (area * 3 * x[:, 2]))
# [galerkin]

error = np.abs(u - x[:, 2]).max()
print(f"{B.shape[1]} unknowns, largest error {error:.1e}")
