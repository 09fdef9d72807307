"""A strip's motion in time."""

import json
import operator
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native, _plot
from ._columns import Table, columns
from ._panels import with_gaps
from ._plot import Axes
from ._recipe import Recipe
from ._solution import Path

if TYPE_CHECKING:
    from matplotlib.animation import FuncAnimation


@dataclass(frozen=True)
class Occurrence:
    """A value and its time. The errors are absolute, and None if they are not known."""

    value: float
    error: float | None
    t: float
    t_error: float | None


class Motion(Table):
    """A motion, as the columns of `motion.csv`: `pandas.DataFrame(motion)` has a row for each frame."""

    def __init__(self, native: _native.Report, recipe: Recipe) -> None:
        self._native = native
        self._recipe = recipe
        self._text, text = native.describe()
        record = json.loads(text)
        super().__init__(columns(native.csv(), recipe.facts.own_names))
        self.times: NDArray[np.float64] = np.array(record["times"])
        self.ending: str = record["ending"]
        """`reached`, `stalled` or `interrupted`."""
        self.warnings: list[str] = record["warnings"]
        self.estimated_error: float | None = record["estimated_error"]
        """That of the displacement or of the balance of energy, whichever is greater. It is relative."""
        self.energy_error: float = record["energy_error"]
        self.good_until: float | None = record["good_until"]
        """The time up to which the tolerance is met."""
        self.errors: dict[str, float | None] = record["errors"]
        """The greatest error in each column, in its own units."""
        self.least = {name: Occurrence(**pair["least"]) for name, pair in record["extremes"].items()}
        """The least value of each column, between the frames too."""
        self.greatest = {name: Occurrence(**pair["greatest"]) for name, pair in record["extremes"].items()}
        self.first_zeros = {name: Occurrence(**zero) for name, zero in record["first_zeros"].items()}
        """When each released parameter first changes its sign, as a hinge's angle does when it locks."""

    def profile(self, name: str, x: ArrayLike) -> NDArray[np.float64]:
        """One of the theory's functions of x, such as `chi`, with a row for each frame."""
        places = np.asarray(x, dtype=float)
        rows = [self._native.profile(frame, name, places.ravel().tolist()) for frame in range(len(self.times))]
        return np.array([np.frombuffer(row).reshape(places.shape) for row in rows])

    def positions(self, frame: int, along: int = 81, across: int = 11) -> NDArray[np.float64]:
        """Where the points of an even grid on the strip are in a frame, with the shape (along, across, 3).

        Each panel has columns of its own, and a column of NaN parts two.
        """
        if min(along, across) < 2:
            raise ValueError("a surface needs two points or more each way")
        if not -len(self.times) <= operator.index(frame) < len(self.times):
            raise ValueError(f"there is no frame {frame}: they are numbered from 0 to {len(self.times) - 1}")
        length, widths = self._native.outline(along)
        of_panels = self._native.places_across(across - 1)
        shares = np.concatenate(of_panels)
        rows = [
            self._native.positions(frame % len(self.times), [float(x)], (width * shares).tolist())
            for x, width in zip(np.linspace(0, length, along), widths, strict=True)
        ]
        return with_gaps(np.array([np.frombuffer(row).reshape(-1, 3) for row in rows]), of_panels)

    def plot(self, x: str = "t", y: str | None = None, ax: Axes | None = None, **style: Any) -> Axes:
        """Draws the column `y` against `x`. By default that is the first result that changes, against the time.

        `style` goes to matplotlib's `plot`, and the `Axes` are returned.
        """
        y = y or [*self._native.changing_results(), "energy"][0]
        across, up = _plot.column(self, x), _plot.column(self, y)
        ax = _plot.new_axes(ax)
        _plot.curve(ax, across, up, [True] * (len(up) - 1), style)
        return _plot.finish(ax, x, y)

    def animate(self, ax: Axes | None = None, *, interval: float = 40, **style: Any) -> "FuncAnimation":
        """A matplotlib animation of the strip, to scale, with `interval` milliseconds between its frames.

        The dotted outline is the start. `style` goes to matplotlib's `plot_surface`.
        """
        surfaces = np.array([self.positions(frame) for frame in range(len(self.times))])
        return _plot.animation(ax, surfaces, [f"$t$ = {time:.4g}" for time in self.times], interval, style)

    def picture(self, show: Sequence[str] = ()) -> str:
        """An SVG with a diagram for each result in `show`, or for those that change and for the energies."""
        return self._native.picture([show] if isinstance(show, str) else list(show)) or ""

    def export(self, folder: Path) -> None:
        """Writes the files of `simulate --out`."""
        self._native.export(folder, False)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpack, (self._recipe, self._native.pack())


def _unpack(recipe: Recipe, packed: bytes) -> Motion:
    return Motion(recipe.setup().unpack_motion(packed), recipe)
