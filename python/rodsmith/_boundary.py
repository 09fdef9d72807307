"""A curve of critical points in two parameters."""

import json
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from . import _native, _plot
from ._columns import Table, columns
from ._plot import Axes
from ._recipe import Recipe
from ._solution import Path, Solution


@dataclass(frozen=True)
class BoundaryPoint:
    """The critical `value` of one parameter, where the other has the value `along`."""

    value: float
    along: float
    kind: str
    """`fold` for a limit point, `branch` for a bifurcation point, or `cusp`."""
    error: float | None
    """Relative to the value; None on a fixed mesh."""
    solution: Solution
    """The equilibrium there. If it is not `stable`, another mode has lost stability before this one."""


class Boundary(Table):
    """A stability map, as the columns of `boundary.csv`: `pandas.DataFrame(boundary)` has a row for each point."""

    def __init__(self, native: _native.Report, recipe: Recipe) -> None:
        self._native = native
        self._recipe = recipe
        self._text, text = native.describe()
        record = json.loads(text)
        super().__init__(columns(native.csv(), recipe.facts.own_names))
        self.parameter: str = record["parameter"]
        self.along: str = record["along"]
        self.ending: str = record["ending"]
        """Why it stopped, such as `reached`, `left_interval` or `stalled`."""
        self.points = [
            BoundaryPoint(point["value"], point["along"], point["kind"], point["error"], Solution(solution, recipe))
            for point, solution in zip(record["points"], native.solutions(), strict=True)
        ]

    @property
    def cusps(self) -> list[BoundaryPoint]:
        """The points at which two limit points meet."""
        return [point for point in self.points if point.kind == "cusp"]

    def plot(self, x: str | None = None, y: str | None = None, ax: Axes | None = None, **style: Any) -> Axes:
        """Draws the map, or any column `y` against `x`, with the cusps marked.

        It is dashed where another mode is already unstable. `style` goes to matplotlib's `plot`, and the `Axes` are
        returned.
        """
        x = x or (self.parameter if y == self.along else self.along)
        y = y or (self.along if x == self.parameter else self.parameter)
        across, up = _plot.column(self, x), _plot.column(self, y)
        steps = [a.solution.stable and b.solution.stable for a, b in pairwise(self.points)]
        ax = _plot.new_axes(ax)
        _plot.curve(ax, across, up, steps, style)
        rows = [row for row, point in enumerate(self.points) if point.kind == "cusp"]
        _plot.mark(ax, "cusp", across[rows], up[rows])
        return _plot.finish(ax, x, y)

    def picture(self) -> str:
        """The map as an SVG."""
        return self._native.picture([]) or ""

    def export(self, folder: Path, *, save_events: bool = False) -> None:
        """Writes the files of `boundary --out`."""
        self._native.export(folder, save_events)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpack, (self._recipe, self._native.pack())


def _unpack(recipe: Recipe, packed: bytes) -> Boundary:
    return Boundary(recipe.setup().unpack_boundary(packed), recipe)
