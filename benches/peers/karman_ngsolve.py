"""The 2D Föppl–von Kármán strip at its defaults in NGSolve, with Hellan–Herrmann–Johnson elements.

It is in displacements, with the root free to slide, on the half y > 0 that symmetry leaves."""

from collections.abc import Callable
from typing import Any

import newton
import ngsolve as ng
import numpy as np
from ngsolve.meshes import MakeStructured2DMesh

NU, H, LENGTH = 0.6, 0.05, 20  # with k0 = eps = 1, and energies over D


def stiffness(strain: Any) -> Any:
    return 12 / H**2 * ((1 - NU) * strain + NU * ng.Trace(strain) * ng.Id(2))


def prepare(order: int, along: int, across: int, to_machine_code: bool = False) -> Callable[[], float]:
    """Sets up once, and returns what solves from zero for the tip slope."""
    mesh = MakeStructured2DMesh(
        nx=along, ny=across, mapping=lambda s, t: (LENGTH * np.expm1(6 * s) / np.expm1(6), 0.5 * t * (1.6 - 0.6 * t))
    )
    space = (
        ng.VectorH1(mesh, order=order, dirichlety="bottom")
        * ng.H1(mesh, order=order, dirichlet="left")
        * ng.HDivDiv(mesh, order=order - 1, dirichlet="top|right")
    )
    for coupling in (False, True):
        space.FreeDofs(coupling).Clear(0)  # the rigid motion along x
    state = ng.GridFunction(space)
    (du, dw, dm), (tu, tw, tm) = space.TnT()
    u, w, m = state.components
    normal, rest_slope = ng.specialcf.normal(2), ng.CF((0, ng.y))
    slope = ng.grad(w)
    strain = ng.Sym(ng.Grad(u)) + (ng.OuterProduct(slope, slope) - ng.OuterProduct(rest_slope, rest_slope)) / 2
    force = stiffness(strain)

    def change(u: Any, w: Any) -> Any:
        return ng.Sym(ng.Grad(u) + ng.OuterProduct(slope, ng.grad(w)))

    def bending(w: Any, m: Any) -> Any:
        curvature = (m - NU / (1 + NU) * ng.Trace(m) * ng.Id(2)) / (1 - NU)
        return ng.InnerProduct(tm, w.Operator("hesse") - curvature) + ng.InnerProduct(m, tw.Operator("hesse"))

    def kinks(w: Any, m: Any) -> Any:
        return -(tm * normal * normal) * (ng.grad(w) * normal) - (m * normal * normal) * (ng.grad(tw) * normal)

    edges = ng.dx(element_boundary=True)
    membrane = ng.InnerProduct(stiffness(change(du, dw)), change(tu, tw)) + force * ng.grad(dw) * ng.grad(tw)
    tangent = ng.BilinearForm(space, symmetric=True, condense=True)
    tangent += (
        membrane.Compile(to_machine_code, wait=True) * ng.dx
        + bending(dw, dm).Compile(to_machine_code, wait=True) * ng.dx
        + kinks(dw, dm).Compile(to_machine_code, wait=True) * edges
    )
    forces = ng.LinearForm(space)
    forces += (ng.InnerProduct(force, change(tu, tw)) + bending(w, m) - tm[1, 1]).Compile(
        to_machine_code, wait=True
    ) * ng.dx
    forces += kinks(w, m).Compile(to_machine_code, wait=True) * edges

    def run() -> float:
        state.vec[:] = 0
        newton.solve(state, tangent, forces, 1e-3)
        points, weights = np.polynomial.legendre.leggauss(6)
        return float(weights / 2 @ [slope(mesh(LENGTH - 1e-9, (point + 1) / 4))[0] for point in points])

    return run
