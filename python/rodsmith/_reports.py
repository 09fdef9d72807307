"""What `converge`, `modes`, `compare` and `inextensible` give."""

import json
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _native
from ._messages import page
from ._recipe import Recipe
from ._solution import Path, Solution, Vibration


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

    def shape(self, index: int) -> Vibration:
        """The mode with this place among the frequencies."""
        return Vibration(self._native.vibrations()[index], (Spectrum.shape, (self, index)))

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
        self._native = _native.compare([solution._native for solution in solutions])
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
