# Part of Blended_charts.
# SPDX-License-Identifier: GPL-3.0-or-later
"""Usage: list_arrays.py OUTPUT MESH...

Writes what meshio reads from each mesh: for its points, each type of cell, each field on the points or on the
cells of a type, and each named constant, a line "file name rows columns" and then the numbers.
"""

import sys

import meshio
import numpy

with open(sys.argv[1], "w", encoding="ascii") as output:
    for path in sys.argv[2:]:
        mesh = meshio.read(path, "gmsh" if path.endswith(".msh") else None)
        arrays = {"points": mesh.points, **mesh.cells_dict, **mesh.point_data, **mesh.field_data}
        for name, by_type in mesh.cell_data_dict.items():
            arrays.update({f"{kind}:{name}": array for kind, array in by_type.items()})
        for name, array in arrays.items():
            rows = array.reshape(len(array), -1)
            print(path, name, *rows.shape, file=output)
            numpy.savetxt(output, rows, "%.17g")
