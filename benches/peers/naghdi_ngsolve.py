"""The theory `naghdi` on a strip of length 6 in NGSolve, on the half y > 0, linearised by hand."""

from collections.abc import Callable
from math import atan2
from typing import Any

import newton
import ngsolve as ng
import numpy as np
from ngsolve.meshes import MakeStructured2DMesh

NU, H, LENGTH = 0.6, 0.05, 6  # with k0 = eps = 1, and energies over D
PLANE = ng.CF((1, 0, 0, 1, 0, 0), dims=(3, 2))
NORMAL = ng.CF((0, 0, 1))
REST = ng.CF((0, 0, 0, 1), dims=(2, 2))


def products(a: list[Any], b: list[Any]) -> list[Any]:
    """The symmetric form whose square gives twice the strains, from [∇r, d, ∇d] and the like."""
    (f, d, g), (df, dd, dg) = a, b
    return [
        ng.Sym(f.trans * df),
        -ng.Sym(f.trans * dg + df.trans * g),
        f.trans * dd + df.trans * d,
        d * dd,
        g.trans * dd + dg.trans * d,
    ]


def stresses(strains: list[Any]) -> list[Any]:
    def plane(strain: Any) -> Any:
        return (1 - NU) * strain + NU * ng.Trace(strain) * ng.Id(2)

    membrane, bending, shear, stretch, ripple = strains
    return [
        12 / H**2 * plane(membrane),
        plane(bending),
        5 * (1 - NU) / H**2 * shear,
        12 / H**2 * stretch,
        (1 - NU) / 2 * ripple,
    ]


def work(first: list[Any], second: list[Any]) -> Any:
    return sum(ng.InnerProduct(a, b) for a, b in zip(first, second, strict=True))


def prepare(order: int, along: int, across: int, to_machine_code: bool = False) -> Callable[[], float]:
    """Sets up once, and returns what solves from zero for the director's turn at the middle of the tip."""
    mesh = MakeStructured2DMesh(
        nx=along, ny=across, mapping=lambda s, t: (LENGTH * np.expm1(5 * s) / np.expm1(5), 0.5 * t * (1.6 - 0.6 * t))
    )
    vectors = ng.H1(mesh, order=order, dirichlet="left")
    sideways = ng.H1(mesh, order=order, dirichlet="left|bottom")
    space = ng.FESpace([vectors, sideways, vectors] * 2)
    state = ng.GridFunction(space)

    def parts(z: Any) -> list[Any]:
        slopes = [ng.grad(component) for component in z]
        return [ng.CF(tuple(slopes[:3]), dims=(3, 2)), ng.CF(tuple(z[3:])), ng.CF(tuple(slopes[3:]), dims=(3, 2))]

    trial, test = (parts(z) for z in space.TnT())
    displacement, turn, bend = parts(state.components)
    now = [PLANE + displacement, NORMAL + turn, bend]
    offsets = [ng.Id(2) / 2, REST, ng.CF((0, 0)), ng.CF(0.5), ng.CF((0, 0))]
    stress = stresses([twice / 2 - offset for twice, offset in zip(products(now, now), offsets, strict=True)])
    tangent = ng.BilinearForm(space, symmetric=True, condense=True)
    hessian = work(stresses(products(now, trial)), products(now, test)) + work(stress, products(trial, test))
    tangent += hessian.Compile(to_machine_code, wait=True) * ng.dx
    forces = ng.LinearForm(space)
    forces += work(stress, products(now, test)).Compile(to_machine_code, wait=True) * ng.dx

    def run() -> float:
        state.vec[:] = 0
        newton.solve(state, tangent, forces, 1e-3)
        director = now[1](mesh(LENGTH - 1e-9, 1e-9))
        return atan2(-director[0], director[2])

    return run
