"""An equilibrium, and what can be read from it."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._messages import page
from ._recipe import Recipe, facts

Array = NDArray[np.float64]
Path = str | PathLike[str]


def _along(read: Callable[[str, list[float]], bytearray], name: str, x: ArrayLike) -> Array:
    places = np.asarray(x, dtype=float)
    return np.frombuffer(read(name, places.ravel().tolist())).reshape(places.shape)


@dataclass(frozen=True)
class Surface:
    """A solution on a grid. Each array has a row for each x, and a column for each y."""

    x: Array
    y: Array
    position: Array
    """Where each point is on the deformed strip, with its three coordinates last."""
    maps: dict[str, Array]


class Vibration:
    """A mode about an equilibrium, scaled so that its inertia is one."""

    def __init__(self, native: _native.Vibration, origin: tuple[Callable[..., Any], tuple[Any, ...]]) -> None:
        self._native = native
        self._origin = origin
        self.eigenvalue: float = native.eigenvalue()
        """Mass per area times the angular frequency squared; negative if unstable."""

    def field(self, name: str, x: ArrayLike) -> Array:
        """One of the model's fields in this mode."""
        return _along(self._native.field, name, x)

    def __reduce__(self) -> tuple[Callable[..., Any], tuple[Any, ...]]:
        return self._origin

    def __repr__(self) -> str:
        return f"<Vibration with the eigenvalue {self.eigenvalue:.3g}>"


class Solution(Mapping[str, Any]):
    """An equilibrium. It has the keys of `rodsmith solve --json`, as in `solution["tip_slope"]`."""

    def __init__(self, native: _native.Solution, recipe: Recipe) -> None:
        self._native = native
        self._recipe = recipe

    @cached_property
    def _record(self) -> dict[str, Any]:
        return dict(json.loads(self._native.json()))

    def _costly(self) -> dict[str, Callable[[], Any]]:
        def lowest_eigenvalue() -> float | None:
            mode = self.lowest_mode()
            return None if mode is None else mode.eigenvalue

        costly: dict[str, Callable[[], Any]] = {
            "lowest_eigenvalue": lowest_eigenvalue,
            "mesh_errors": lambda: self.errors,
        }
        if self.plies:
            costly["plies"] = lambda: self.plies
        return {key: find for key, find in costly.items() if key not in self._record}

    def __getitem__(self, key: str) -> Any:
        result = self._native.result(key) if isinstance(key, str) else None
        if result is not None:
            return result
        if key in self._record:
            return self._record[key]
        if key in self._costly():
            return self._costly()[key]()
        raise KeyError(f"{key}: the choices are {', '.join(self)}")

    def __iter__(self) -> Iterator[str]:
        return iter([*self._record, *self._costly()])

    def __len__(self) -> int:
        return len(self._record) + len(self._costly())

    @property
    def stable(self) -> bool:
        """Whether no disturbance that the ansatz has lowers the energy; see `["twisting_examined"]`."""
        return self._native.unstable_modes() == 0

    @property
    def unstable_modes(self) -> int:
        """The count of disturbances that lower the energy."""
        return self._native.unstable_modes()

    @property
    def parameters(self) -> dict[str, float]:
        """Every parameter's value."""
        return dict(self._record["parameters"])

    @property
    def results(self) -> dict[str, float | None]:
        """The model's results; None where one is undefined."""
        return {name: self._native.result(name) for name in facts(self._recipe.name).json["results"]}

    @cached_property
    def errors(self) -> dict[str, float | None]:
        """The mesh's error in each result, in its own units. For the ansatz's, see `Model.converge`."""
        return dict(zip(self.results, self._native.errors(), strict=True))

    @cached_property
    def plies(self) -> list[dict[str, Any]]:
        """Each ply's greatest stresses, strains and failure indices, with their places; empty without a stack."""
        return list(json.loads(self._native.plies()))

    @property
    def warnings(self) -> list[str]:
        """Snaps on the way, and where the theory's range is left."""
        return self._native.warnings()

    @property
    def fields(self) -> list[str]:
        """The names that `field` takes."""
        return self._native.fields()

    @property
    def nodes(self) -> Array:
        """The x of the mesh's nodes."""
        return np.frombuffer(self._native.nodes())

    def field(self, name: str, x: ArrayLike) -> Array:
        """One of the ansatz's fields at each x."""
        return _along(self._native.field, name, x)

    def profile(self, name: str, x: ArrayLike) -> Array:
        """One of the theory's functions of x, such as `chi`."""
        return _along(self._native.profile, name, x)

    def map(self, name: str, x: ArrayLike, y: ArrayLike) -> Array:
        """One of the theory's functions on the surface, such as `Nxx`, with a row for each x."""
        along, across = np.asarray(x, dtype=float), np.asarray(y, dtype=float)
        values = self._native.map(name, along.ravel().tolist(), across.ravel().tolist())
        return np.frombuffer(values).reshape(along.shape + across.shape)

    def surface(self, along: int = 81, across: int = 21) -> Surface:
        """The deformed strip and every map, on an even grid that follows the strip's outline."""
        if min(along, across) < 2:
            raise ValueError("a surface needs two points or more each way")
        x = np.linspace(0, self.nodes[-1], along)
        y = np.outer([self._native.width_at(place) for place in x], np.linspace(-0.5, 0.5, across))
        rows = [([float(place)], row.tolist()) for place, row in zip(x, y, strict=True)]
        position = np.array([np.frombuffer(self._native.positions(*row)).reshape(-1, 3) for row in rows])
        names = facts(self._recipe.name).maps
        maps = {name: np.array([self.map(name, *row)[0] for row in rows]) for name in names}
        return Surface(np.outer(x, np.ones(across)), y, position, maps)

    def lowest_mode(self) -> Vibration | None:
        """The softest mode; None if the Hessian is singular."""
        mode = self._native.lowest_mode()
        return None if mode is None else Vibration(mode, (Solution.lowest_mode, (self,)))

    def picture(self, name: str = "strip") -> str:
        """An SVG of the `strip`, the `profiles` or the `maps`."""
        return self._native.picture(name)

    def save(self, path: Path) -> None:
        """Writes a file that `start=` and `--start` read, in this and every later release."""
        self._native.save(path)

    def export(self, folder: Path) -> None:
        """Writes the tables, plots and other files of `solve --out`."""
        self._native.export(folder)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpack, (self._recipe, self._native.pack())

    def __repr__(self) -> str:
        return self._native.text().rstrip()

    def _repr_html_(self) -> str:
        return page(repr(self), self.picture())


def _unpack(recipe: Recipe, packed: bytes) -> Solution:
    return Solution(recipe.setup().unpack(packed), recipe)


def export_all(solutions: Sequence[Solution], folder: Path) -> None:
    """Exports each solution into `1`, `2`, … of the folder, as `equilibria --out` does."""
    _native.export_all([solution._native for solution in solutions], folder)
