"""An equilibrium, and what can be read from it."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from os import PathLike
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _derivatives, _native, _plot
from ._builds import module_with
from ._messages import page
from ._panels import with_gaps
from ._plot import Axes
from ._recipe import Recipe

Array = NDArray[np.float64]
Path = str | PathLike[str]


def _along(read: Callable[[str, list[float]], bytearray], name: str, x: ArrayLike) -> Array:
    places = np.asarray(x, dtype=float)
    return np.frombuffer(read(name, places.ravel().tolist())).reshape(places.shape)


@dataclass(frozen=True)
class Surface:
    """A solution on a grid. Each array has a row for each x, and a column for each y.

    A column of NaN parts two panels.
    """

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

    @property
    def main_field(self) -> str:
        """The field that carries most of the inertia."""
        return self._native.main_field()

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
        return {name: self._native.result(name) for name in self._recipe.facts.json["results"]}

    @cached_property
    def errors(self) -> dict[str, float | None]:
        """The mesh's error in each result, in its own units. For the ansatz's, see `Model.converge`."""
        return dict(zip(self.results, self._native.errors(), strict=True))

    def gradient(self, name: str) -> Array:
        """The derivatives of a result in the parameters that `sensitivities` named, in their order.

        One that does not exist is NaN. `["sensitivities"]` and `["sensitivity_errors"]` have them by name.
        """
        of_parameters: dict[str, dict[str, float | None]] = self._record.get("sensitivities", {})
        for known in of_parameters.values():
            if name not in known:
                raise ValueError(f"unknown result `{name}`. The choices are: {', '.join(known)}")
        return _derivatives.gradient({parameter: known[name] for parameter, known in of_parameters.items()})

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

    def field(self, name: str, x: ArrayLike, derivative: int = 0) -> Array:
        """One of the ansatz's fields at each x, or its first or second `derivative`. `"k'"` names one too."""
        if not isinstance(derivative, int | np.integer) or derivative < 0:
            raise ValueError(f"derivative: give 0, 1 or 2, and not {derivative!r}")
        stem = name.rstrip("'")
        order = int(derivative) + len(name) - len(stem)
        return _along(lambda field, places: self._native.field(field, order, places), stem, x)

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
        return self._surface(np.linspace(0, self.nodes[-1], along), across, self._native.map_names())

    def _surface(self, x: Array, across: int, names: Sequence[str]) -> Surface:
        of_panels = self._native.places_across(across - 1)
        y = np.outer([self._native.width_at(place) for place in x], np.concatenate(of_panels))
        rows = [([float(place)], row.tolist()) for place, row in zip(x, y, strict=True)]
        position = np.array([np.frombuffer(self._native.positions(*row)).reshape(-1, 3) for row in rows])
        maps = {name: with_gaps(np.array([self.map(name, *row)[0] for row in rows]), of_panels) for name in names}
        y = with_gaps(y, of_panels)
        return Surface(np.outer(x, np.ones(y.shape[1])), y, with_gaps(position, of_panels), maps)

    def _places(self, count: int) -> Array:
        """About `count` values of x, spaced half evenly and half like the mesh."""
        nodes = self.nodes
        graded = np.interp(np.linspace(0, len(nodes) - 1, count // 2), np.arange(len(nodes)), nodes)
        return np.union1d(graded, np.linspace(0, nodes[-1], count // 2))

    def _curve(self, name: str, x: Array) -> Array:
        profiles = self._recipe.facts.profiles
        if name == "x":
            return x
        if name in profiles:
            return self.profile(name, x)
        if name.rstrip("'") in self.fields:
            return self.field(name, x)
        choices = ", ".join(dict.fromkeys(["x", *profiles, *self.fields]))
        raise ValueError(f"unknown axis `{name}`. The choices are: {choices}, and a field with one prime or two")

    def plot(self, x: str = "x", y: str | None = None, ax: Axes | None = None, **style: Any) -> Axes:
        """Draws `y` against `x` along the strip: solid if the state is stable, and dashed if not.

        Each is `"x"`, a profile, a field, or a derivative such as `"k'"`. By default `y` is the curvature `chi`.
        `style` goes to matplotlib's `plot`, and the `Axes` are returned.
        """
        names = [*self._recipe.facts.profiles, *self.fields]
        y = y or ("chi" if "chi" in names else names[0])
        # A curve may jump at a node, so there is a point on each side of it.
        before_nodes = np.maximum(self.nodes - 1e-9 * self.nodes[-1], 0)
        places = np.union1d(self._places(400), np.union1d(self.nodes, before_nodes))
        across, up = self._curve(x, places), self._curve(y, places)
        ax = _plot.new_axes(ax)
        _plot.curve(ax, across, up, [self.stable] * (len(places) - 1), style)
        return _plot.finish(ax, x, y)

    def plot_shape(self, ax: Axes | None = None, **style: Any) -> Axes:
        """Draws the deformed strip in 3D and to scale, with its outline at rest. `style` goes to `plot_surface`."""
        position = self._surface(self._places(100), 13, []).position
        return _plot.shape(ax, position, self._native.outline_at_rest(), "at rest", style)

    def lowest_mode(self) -> Vibration | None:
        """The softest mode; None if the Hessian is singular."""
        mode = self._native.lowest_mode()
        return None if mode is None else Vibration(mode, (Solution.lowest_mode, (self,)))

    def picture(self, name: str = "strip", maps: Sequence[str] = ()) -> str:
        """An SVG of the `strip`, the `profiles` or the main `maps`. Or name the `maps` to draw, or give `"all"`."""
        if not maps:
            return self._native.picture(name)
        names = self._native.map_names() if maps == "all" else [maps] if isinstance(maps, str) else list(maps)
        return self._native.picture_of_maps(names)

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
    module, natives = together(solutions)
    module.export_all(natives, folder)


def together(solutions: Sequence[Solution]) -> tuple[Any, list[_native.Solution]]:
    """A native module that has the models of all the `solutions`, and those solutions in it."""
    module, models = module_with([solution._recipe.source for solution in solutions])

    def moved(solution: Solution, model: str | int) -> _native.Solution:
        if type(solution._native) is module.Solution:
            return solution._native
        return solution._recipe.setup_in(module, model).unpack(solution._native.pack())

    return module, [moved(*pair) for pair in zip(solutions, models, strict=True)]
