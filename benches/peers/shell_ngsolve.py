"""The 2D Föppl–von Kármán strip at its defaults in NGSolve, with Hellan–Herrmann–Johnson elements.

It is in displacements, with the root free to slide, on the half y > 0 that symmetry leaves."""

import numpy as np
from ngsolve import (
    CF, H1, BilinearForm, GridFunction, HDivDiv, Id, InnerProduct, OuterProduct, Sym, Trace, Variation, dx, grad, specialcf, y,
)
from ngsolve.meshes import MakeStructured2DMesh
from ngsolve.solvers import Newton

NU, H, LENGTH = 0.6, 0.05, 20  # with k0 = eps = 1, and energies over D
ORDER = 4


def run(along, across):
    """Returns the tip slope on a graded mesh of `along` by `across` quadrilaterals."""
    mesh = MakeStructured2DMesh(nx=along, ny=across, mapping=lambda s, t: (LENGTH * np.expm1(6 * s) / np.expm1(6), 0.5 * t * (1.6 - 0.6 * t)))
    space = (
        H1(mesh, order=ORDER)
        * H1(mesh, order=ORDER, dirichlet="bottom")
        * H1(mesh, order=ORDER, dirichlet="left")
        * HDivDiv(mesh, order=ORDER - 1, dirichlet="top|right")
    )
    for coupling in (False, True):
        space.FreeDofs(coupling).Clear(0)  # the rigid motion along x
    u, v, w, moment = space.TrialFunction()
    normal, rest_slope = specialcf.normal(2), CF((0, y))
    strain = Sym(CF((grad(u), grad(v)), dims=(2, 2))) + (OuterProduct(grad(w), grad(w)) - OuterProduct(rest_slope, rest_slope)) / 2
    membrane = 6 / H**2 * ((1 - NU) * InnerProduct(strain, strain) + NU * Trace(strain) ** 2)
    curvature = (moment - NU / (1 + NU) * Trace(moment) * Id(2)) / (1 - NU)
    bending = InnerProduct(moment, w.Operator("hesse") - curvature / 2) - moment[1, 1]

    form = BilinearForm(space, symmetric=True, condense=True)
    form += Variation((membrane + bending).Compile() * dx)
    form += Variation(-(moment * normal * normal) * (grad(w) * normal) * dx(element_boundary=True))
    state = GridFunction(space)
    Newton(form, state, inverse="sparsecholesky", printing=False, maxerr=1e-4)

    points, weights = np.polynomial.legendre.leggauss(6)
    return sum(weight / 2 * grad(state.components[2])(mesh(LENGTH - 1e-9, (point + 1) / 4))[0] for point, weight in zip(points, weights))
