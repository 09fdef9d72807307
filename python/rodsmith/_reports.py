"""What `converge`, `modes`, `compare` and `inextensible` give."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _derivatives, _native, _plot
from ._messages import page
from ._panels import outline
from ._plot import Axes
from ._recipe import Recipe
from ._solution import Array, Path, Solution, Vibration, together


class _Report(Mapping[str, Any]):
    """It has the keys of the command's JSON, and shows itself as the command's text."""

    def __init__(self, native: _native.Report) -> None:
        self._text, text = native.describe()
        self._record: dict[str, Any] = json.loads(text)

    def __getitem__(self, key: str) -> Any:
        return self._record[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._record)

    def __len__(self) -> int:
        return len(self._record)

    def __repr__(self) -> str:
        return self._text.rstrip()


@dataclass(frozen=True)
class Limit:
    """One result beside its 2D limit. Errors are relative, and None if the result does not converge."""

    model: float | None
    limit: float | None
    limit_error: float | None
    ansatz_error: float | None
    converged: bool
    absolute_limit_error: float | None = None
    """In the result's own units."""
    limit_is_zero: bool = False
    """If so, the relative errors are of a thousandth of the result's natural size."""

    def __getitem__(self, key: str) -> Any:
        return vars(self)[key]


class Convergence(_Report):
    """A model's solution beside the 2D theory's, with the keys of `rodsmith converge --json`."""

    def __init__(self, native: _native.Report, recipe: Recipe) -> None:
        super().__init__(native)
        self.results = {name: Limit(**limit) for name, limit in self["results"].items()}
        self.stable: bool = self["stable"]
        """In 2D, twisting included."""
        self.unstable_modes: int = self["unstable_modes"]
        self.solution, *self.orders = [Solution(solution, recipe) for solution in native.solutions()]


class Spectrum(_Report):
    """The lowest modes about an equilibrium, with the keys of `rodsmith modes --json`."""

    def __init__(self, native: _native.Report, recipe: Recipe) -> None:
        super().__init__(native)
        self._native = native
        self._recipe = recipe
        self.solution = Solution(native.solutions()[0], recipe)
        self.eigenvalues = np.array([mode["eigenvalue"] for mode in self["modes"]])
        self.frequencies = np.array([mode["frequency"] for mode in self["modes"]], dtype=float)
        """In cycles per time; NaN for an unstable mode, which does not oscillate."""

    def jacobian(self) -> Array:
        """The derivatives of the frequencies that `sensitivities` asked for, with a row for each mode."""
        return np.array([_derivatives.gradient(mode.get("sensitivities", {})) for mode in self["modes"]])

    def shape(self, index: int) -> Vibration:
        """The mode that has `frequencies[index]`. It counts from 0, so `shape(1)` is the second mode; see `mode`."""
        return Vibration(self._native.vibrations()[index], (Spectrum.shape, (self, index)))

    def mode(self, number: int) -> Vibration:
        """The mode with this number in the report and the files. It counts from 1, so `mode(1)` is the lowest."""
        if not 1 <= number <= len(self.frequencies):
            raise ValueError(f"there is no mode {number}: they are numbered from 1 to {len(self.frequencies)}")
        return self.shape(number - 1)

    def plot(self, x: str | None = None, y: str | None = None, ax: Axes | None = None, **style: Any) -> Axes:
        """Draws each mode along the strip: solid if it oscillates, and dashed if it is unstable.

        `y` is a field. By default each mode shows its main field, with a greatest value of one. Or give `y="frequency"`
        or `"eigenvalue"`, to draw those against `x="mode"`. `style` goes to matplotlib's `plot`, and the `Axes` are
        returned.
        """
        numbers = np.arange(1, len(self.frequencies) + 1)
        table = {"mode": numbers, "frequency": self.frequencies, "eigenvalue": self.eigenvalues}
        if x in table or y in table:
            x, y = x or "mode", y or "frequency"
            across, up = _plot.column(table, x), _plot.column(table, y)
            ax = _plot.new_axes(ax)
            ax.plot(across, up, **{"marker": "o", "markersize": 4, "linestyle": "none", **style})
            ax.locator_params(axis="x", integer=x == "mode")
            return _plot.finish(ax, x, y)

        places, curves = self.solution._places(400), []
        for number, frequency in enumerate(self.frequencies, 1):
            mode = self.mode(number)
            field = y or mode.main_field
            up = mode.field(field, places)
            words = f"{number}: " + ("unstable" if np.isnan(frequency) else f"$f$ = {frequency:.3g}")
            if y is None:
                up, words = up / up[np.argmax(abs(up))], f"{words}, {_plot.plain(field)}"
            curves.append((places if x in (None, "x") else mode.field(str(x), places), up, mode.eigenvalue >= 0, words))
        ax = _plot.new_axes(ax)
        for across, up, oscillates, words in curves:
            _plot.curve(ax, across, up, [oscillates] * (len(places) - 1), {"label": words, **style})
        _plot.finish(ax, x or "x", y or "mode shape")
        # The modes fill the axes, so the legend stands above them.
        size = ax.xaxis.label.get_fontsize()
        ax.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, frameon=False, fontsize=size, handlelength=1.2)
        return ax

    def plot_shape(self, number: int = 1, ax: Axes | None = None, **style: Any) -> Axes:
        """Draws the `mode` with this number in 3D, with the outline of the equilibrium."""
        self.mode(number)
        still = self.solution._surface(self.solution._places(100), 13, []).position
        return _plot.shape(ax, np.array(self._native.displaced(number - 1)), outline(still), "equilibrium", style)

    def picture(self) -> str:
        """An SVG with the shape of each mode."""
        return self._native.picture([]) or ""

    def export(self, folder: Path) -> None:
        """Writes the files of `modes --out`."""
        self._native.export(folder, False)

    def __reduce__(self) -> tuple[Any, ...]:
        return _unpack_spectrum, (self._recipe, self._native.pack())

    def _repr_html_(self) -> str:
        return page(repr(self), self.picture())


def _unpack_spectrum(recipe: Recipe, packed: bytes) -> Spectrum:
    return Spectrum(recipe.setup().unpack_spectrum(packed), recipe)


class Comparison(_Report):
    """Solutions beside the last of them, with the keys of `rodsmith compare --json`."""

    def __init__(self, solutions: Sequence[Solution]) -> None:
        self.solutions = list(solutions)
        module, natives = together(solutions)
        self._native: _native.Report = module.compare(natives)
        super().__init__(self._native)

    def export(self, folder: Path) -> None:
        """Writes the files of `compare --out`."""
        self._native.export(folder, False)

    def __reduce__(self) -> tuple[Any, ...]:
        return Comparison, (self.solutions,)


class Inextensible(_Report):
    """The inextensible rod, with the keys of `rodsmith inextensible --json`."""

    def __init__(self, recipe: Recipe) -> None:
        self._recipe = recipe
        self._native = recipe.setup().inextensible()
        super().__init__(self._native)

    def export(self, folder: Path) -> None:
        """Writes the files of `inextensible --out`."""
        self._native.export(folder, False)

    def __reduce__(self) -> tuple[Any, ...]:
        return Inextensible, (self._recipe,)
