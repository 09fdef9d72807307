"""Runs the code that `rodsmith emit` writes, and compares its solutions with those of `rodsmith solve`.

Usage: python .ci/emitted.py BINARY. The binary has the models of examples/models, and `keywords` of the tests.
"""

import ctypes
import importlib.util
import json
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from types import ModuleType

import numpy as np
import scipy.sparse
import scipy.sparse.linalg
from numpy.typing import NDArray

Array = NDArray[np.float64]
Element = Callable[[float, float, Array], tuple[float, Array, Array]]

TOLERANCE = 1e-4
ELEMENTS = 200
LAMINATE = {"nu": 0.851, "alpha": 11.52, "eps": 0.15, "ell": 0.45, "h": 0.001, "k0": 1.0005}
STEEL = {"nu": 0.3, "E": 2.1e5, "eps": 25, "ell": 500, "h": 0.12, "k0": 0.9}
CASES: list[tuple[str, dict[str, float]]] = [
    ("paper", {}),
    ("paper", {"nu": 0.3, "force": 1e-8}),
    ("paper", {"nu": -0.5, "k0": -1.2, "h": 0.02, "pressure": 1e-10}),
    ("paper", {"k0": 0, "moment": 1e-7}),
    ("paper", LAMINATE),
    ("paper", {**STEEL, "k_root": 0.9, "force": -0.05}),
    ("twist", {"nu": 0.3, "torque": 2e-7, "force": 1e-8}),
    ("elastica", {"nu": 0.3, "force": 1.5e-7}),
    ("deep", {"nu": 0.3, "force": 1.5e-7}),
    ("opening", {}),
    ("tapered", {"force": 1e-8}),
    ("keywords", {"np": 0.01, "force": 1e-8}),
]


def rodsmith(*words: str) -> str:
    return subprocess.run([sys.argv[1], *words], capture_output=True, text=True, check=True).stdout


def as_words(values: dict[str, float]) -> list[str]:
    return [f"{name}={value}" for name, value in values.items()]


def python_module(model: str, folder: Path) -> ModuleType:
    path = folder / f"{model}.py"
    path.write_text(rodsmith("emit", "scipy", "--model", model))
    spec = importlib.util.spec_from_file_location(model, path)
    assert spec and spec.loader
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def c_element(model: str, values: dict[str, float], dofs: int, folder: Path) -> Element:
    source = folder / "rod.c"
    library = folder / f"rod{len(list(folder.glob('*.so')))}.so"
    source.write_text(rodsmith("emit", "c", "--model", model, *as_words(values)))
    strict = ["cc", "-Wall", "-Wextra", "-Werror", "-pedantic"]
    subprocess.run([*strict, "-fsyntax-only", source], check=True)
    subprocess.run([*strict, "-std=c99", "-shared", "-fPIC", source, "-lm", "-o", library], check=True)
    rod, parameters = ctypes.CDLL(str(library)), np.zeros(256)
    rod.rod_defaults(parameters.ctypes)

    def element(x0: float, x1: float, q: Array) -> tuple[float, Array, Array]:
        energy, residual, tangent = np.zeros(1), np.zeros(dofs), np.zeros((dofs, dofs))
        ends = ctypes.c_double(x0), ctypes.c_double(x1)
        rod.rod_element(parameters.ctypes, *ends, q.ctypes, energy.ctypes, residual.ctypes, tangent.ctypes)
        return energy[0], residual, tangent

    return element


def finite_elements(
    element: Element, rod: ModuleType, p: dict[str, float], labels: list[str], x: Array, q: Array
) -> Array:
    """Newton's method from the nodal values and slopes q. The ends have the conditions of the Python module."""
    n = len(labels)

    def at_end(end: int, node: Array) -> tuple[Array, NDArray[np.bool_]]:
        """Each degree of freedom's condition or end force, and which are held."""
        y = [node[labels.index(name)] if name in labels else 0.0 for name in rod.STATE]
        found = rod.tip_conditions(x[-1], y, p) if end else rod.root_conditions(0.0, y, p)
        sign = 1 if end else -1
        forces = {label: float(sign * value) for label, value in zip(motions, found.values(), strict=True)}
        held = np.array([label in found for label in labels])
        return np.array([forces.get(label, 0.0) for label in labels]), held

    motions = [label for label in rod.STATE if label in labels]
    for _ in range(8):
        residual, tangent = np.zeros(q.size), scipy.sparse.lil_array((q.size, q.size))
        for first in range(x.size - 1):
            dofs = slice(first * n, (first + 2) * n)
            _, own_residual, own_tangent = element(x[first], x[first + 1], q[dofs])
            residual[dofs] += own_residual
            tangent[dofs, dofs] += own_tangent
        for end, start in enumerate([0, q.size - n]):
            node = q[start : start + n]
            forces, held = at_end(end, node)
            rates = np.column_stack([at_end(end, node + step)[0] - forces for step in np.eye(n)])
            for dof in np.flatnonzero(held):
                residual[start + dof], tangent[[start + dof], :] = 0.0, 0.0
            residual[start : start + n] += forces
            tangent[start : start + n, start : start + n] += rates
        scale = scipy.sparse.diags_array(np.abs(tangent.diagonal()) ** -0.5)
        q = q - scale @ scipy.sparse.linalg.spsolve((scale @ tangent @ scale).tocsc(), scale @ residual)
    return q


def check_energy(element: Element, x: Array, q: Array) -> None:
    """The residual must be the energy's gradient, and the tangent the residual's."""
    _, residual, tangent = element(x[0], x[1], q)
    (more, above, _), (less, below, _) = (element(x[0], x[1], factor * q) for factor in (1.0001, 0.9999))
    assert abs((more - less) / 0.0002 - residual @ q) <= 1e-6 * np.abs(residual) @ np.abs(q)
    assert np.all(np.abs((above - below) / 0.0002 - tangent @ q) <= 1e-6 * np.abs(tangent) @ np.abs(q))


def check(model: str, values: dict[str, float], folder: Path) -> None:
    rodsmith("solve", "--model", model, "--out", str(folder), *as_words(values))
    expected = np.genfromtxt(folder / "fields.csv", delimiter=",", skip_header=1)
    fields = json.loads(rodsmith("models", model, "--json"))["models"][0]["fields"]
    labels = [field + prime for field in fields for prime in ("", "'")]

    rod = python_module(model, folder)
    found = rod.solve(**values)
    x = found.x[-1] * (1 - np.cos(np.linspace(0, np.pi, ELEMENTS + 1))) / 2
    rows = [rod.STATE.index(field) for field in fields]
    guess = np.stack([found.sol(x)[rows].T, found.sol(x, 1)[rows].T], axis=-1).ravel()

    element = c_element(model, values, 2 * len(labels), folder)
    check_energy(element, x[10:12], guess[10 * len(labels) : 12 * len(labels)])
    q = finite_elements(element, rod, rod.parameters(**values), labels, x, 0.98 * guess).reshape(x.size, -1, 2)
    in_c = rod.CubicHermiteSpline(x, q[:, :, 0], q[:, :, 1])

    places, wanted = expected[:, 0], expected[:, 1 : 1 + len(fields)]
    # A field that is zero, as in a flat strip, is measured against the first.
    sizes = np.abs(wanted).max(axis=0)
    sizes[sizes == 0] = sizes[0]
    errors = [(np.abs(profile - wanted) / sizes).max() for profile in (found.sol(places)[rows].T, in_c(places))]
    print(model, *as_words(values), f"differs by {errors[0]:.1e} in SciPy, and by {errors[1]:.1e} in C")
    assert max(errors) < TOLERANCE


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        for case in CASES:
            check(*case, Path(name))
