"""A model, and what can be asked of it."""

import copy
import os
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _ansatz, _native
from ._audit import Audit
from ._boundary import Boundary
from ._builds import source
from ._columns import columns
from ._law import Law
from ._messages import show_progress, warn
from ._motion import Motion
from ._panels import Section
from ._recipe import Recipe
from ._reports import Comparison, Convergence, Inextensible, Spectrum
from ._solution import Path, Solution
from ._sweep import Sweep
from ._trace import Trace

Values = Mapping[str, Any] | None
Targets = float | str | Sequence[float | str] | NDArray[Any]

_OPTIONS = frozenset({"start", "tol", "elements", "order", "odd", "progress"})


class Model:
    """A rod model, with values for its parameters. Get one from `rodsmith.model`; it never changes.

    Each analysis takes parameters as keywords, each a number or an expression such as `h="eps/50"`,
    and these options of the command line:

    - `case`: a case file, which the keywords override.
    - `start`: `"flat"`, a shape such as `"uniform"`, a `Solution`, or a saved one's file.
    - `tol`, `elements`, `order` and `odd`.
    - `stress=True` adds `von_mises` and `stress`, and maps of the stresses on both faces.
    - `sensitivities=["h", "E"]` adds the derivatives in these parameters, where the command has that option.
    - `progress=False` keeps a long call from showing progress.

    A parameter with the name of an option goes in a dict before the keywords. Bad input raises
    `ValueError`, and a solve that fails raises `SolveError`.
    """

    def __init__(self, recipe: Recipe, setup: _native.Setup | None = None) -> None:
        self._recipe = recipe
        self._setup = setup or recipe.setup()

    @property
    def name(self) -> str:
        """The stem of the model's file, or `custom` if `with_modes` has replaced its ansatz."""
        return "custom" if self._recipe.modes else str(self._recipe.facts.json["name"])

    @property
    def info(self) -> dict[str, Any]:
        """The entry of `rodsmith models --json`, and the names of its `profiles`, `maps` and `unknowns`."""
        known = self._recipe.facts
        info = {**known.json, "profiles": known.profiles, "maps": known.maps, "unknowns": known.unknowns}
        if self._recipe.modes:
            info |= {"name": self.name, "description": "Width modes given as numbers", "fields": self._setup.fields()}
        return copy.deepcopy(info)

    @property
    def parameters(self) -> dict[str, float]:
        """Every parameter's present value."""
        return dict(self._setup.values())

    def with_parameters(self, values: Values = None, /, *, case: Path | None = None, **parameters: Any) -> "Model":
        """The same model with other values. Those set earlier still override a `case` file."""
        changes = {**values, **parameters} if values else parameters
        if case is not None:
            return Model(self._recipe.reading(case).changed(changes))
        return Model(self._recipe.changed(changes), self._setup.changed(changes)) if changes else self

    def with_modes(self, **ansatz: Mapping[str, Any]) -> "Model":
        """The same model with another ansatz, and no rebuild.

        Each unknown of the theory gets its fields, each with a number or a `numpy.polynomial` object
        in s = y/width. With `s = Polynomial([0, 1])`, the paper's is
        `with_modes(w={"v": 1, "k": s**2/2 - 1/24}, phi={"f": (1 - 4*s**2)**2})`.
        An unknown that is left out keeps the modes that it has, and one that is given `{}` has none.
        """
        return Model(replace(self._recipe, modes=_ansatz.modes(ansatz, self._recipe.modes)))

    def write(self, path: Path) -> None:
        """Writes a model file with the present ansatz, for `rodsmith.model` to derive exactly."""
        self._setup.write_model(path)

    def _prepare(self, values: Values, keywords: dict[str, Any], **more: Any) -> tuple["Model", _native.Request]:
        for name in _OPTIONS.intersection(keywords):
            more[name] = keywords.pop(name)
        # A number is the value of a user's own parameter of that name.
        if isinstance(keywords.get("stress"), bool | np.bool_):
            more["stress"] = keywords.pop("stress")
        show = show_progress if more.pop("progress", True) else None
        model, start = self.with_parameters(values, **keywords), more.get("start")
        if not isinstance(start, Solution):
            return model, self._setup.request(more, show)
        if start._recipe.source == self._recipe.source:
            return model, self._setup.request({**more, "start": start._native}, show)
        # The solution of another model may belong to another native module, so it goes by way of a file.
        with tempfile.TemporaryDirectory() as folder:
            path = os.path.join(folder, "solution.json")
            start.save(path)
            return model, self._setup.request({**more, "start": path}, show)

    def _take(self, keywords: dict[str, Any], *options: str) -> dict[str, Any]:
        """Removes these options from the keywords and returns them. A parameter of the model with such a name wins."""
        return {name: keywords.pop(name) for name in options if name in keywords and name not in self.parameters}

    def solve(self, values: Values = None, /, **keywords: Any) -> Solution:
        """One equilibrium: by default the stable state reached by clamping and loading gradually."""
        model, request = self._prepare(values, keywords, **self._take(keywords, "sensitivities"))
        native = model._setup.solve(request)
        warn(native.warnings())
        return Solution(native, model._recipe)

    def equilibria(self, values: Values = None, /, **keywords: Any) -> list[Solution]:
        """The equilibria, stable and unstable, lowest energy first. The search is not exhaustive."""
        model, request = self._prepare(values, keywords, **self._take(keywords, "sensitivities"))
        found = model._setup.equilibria(request)
        warn(text for solution in found for text in solution.warnings())
        return [Solution(solution, model._recipe) for solution in found]

    def trace(
        self,
        parameter: str,
        /,
        to: Targets,
        values: Values = None,
        *,
        switch: int | None = None,
        events: int | None = None,
        snap: bool | None = None,
        within: tuple[float, float] | None = None,
        **keywords: Any,
    ) -> Trace:
        """Follows a branch as one parameter goes from its present value to `to`, or to each of a list in turn.

        `switch=N` switches branches at the N-th bifurcation point, `events=N` stops at the N-th event, and
        `peaks=N` just after the N-th peak. With `snap` it stays on stable states, as a test machine does.
        `within=(low, high)` lets a branch that turns back go beyond its start. After Ctrl-C, the exception has the
        points so far as its attribute `trace`.
        """
        options: dict[str, Any] = {"snap": snap, "within": within, **self._take(keywords, "peaks", "sensitivities")}
        # A model may have its own parameter with one of these names, and the keyword then sets that.
        for name in options.keys() & self.parameters.keys():
            if options[name] is not None:
                keywords[name] = options.pop(name)
        model, request = self._prepare(values, keywords, switch=switch, events=events, **options)
        native, interruption = model._setup.trace(request, parameter, _targets(to))
        trace = Trace(native, model._recipe)
        if interruption is not None:
            vars(interruption)["trace"] = trace
            raise interruption
        warn(native.warnings())
        if trace.ending == "stalled":
            warn([f"the branch could not be followed beyond {trace.parameter} = {trace[trace.parameter][-1]:.3g}"])
        if switch and not any(event.switched for event in trace.events):
            warn(["there was no such bifurcation point to switch at"])
        return trace

    def boundary(
        self,
        parameter: str,
        /,
        to: Targets,
        along: Mapping[str, float | str] | tuple[str, float | str],
        values: Values = None,
        *,
        switch: int | None = None,
        events: int | None = None,
        snap: bool | None = None,
        within: tuple[float, float] | None = None,
        **keywords: Any,
    ) -> Boundary:
        """Traces `parameter` to its first critical point, and follows that point as another parameter changes.

        `along={"h": 0.1}` or `along=("h", 0.1)` names the other parameter and its value at the end. The options are
        those of `trace`, but `events=N` follows the N-th event. After Ctrl-C, the exception has the points so far as
        its attribute `boundary`.
        """
        pairs = list(along.items()) if isinstance(along, Mapping) else [along]
        if len(pairs) != 1 or isinstance(pairs[0], str) or np.shape(pairs[0]) != (2,):
            raise ValueError("along: give one parameter and its value at the end, as in along={'h': 0.1}")
        model, request = self._prepare(values, keywords, switch=switch, events=events, snap=snap, within=within)
        other, end = pairs[0]
        native, interruption = model._setup.boundary(request, parameter, _targets(to), (other, end))
        boundary = Boundary(native, model._recipe)
        if interruption is not None:
            vars(interruption)["boundary"] = boundary
            raise interruption
        warn(native.warnings())
        if boundary.ending == "stalled":
            warn([f"the boundary could not be followed beyond {boundary.along} = {boundary.points[-1].along:.6g}"])
        return boundary

    def simulate(
        self,
        until: float | str,
        values: Values = None,
        *,
        frames: int | None = None,
        release: str | Sequence[str] = (),
        damping: float | None = None,
        viscosity: float | None = None,
        **keywords: Any,
    ) -> Motion:
        """The motion from t = 0 to `until`, at `frames` + 1 equal times. Any parameter may be an expression in `t`.

        The strip starts at rest, in the equilibrium for the values just before t = 0. `release` frees what one or
        several parameters prescribe, such as `"angle"`. `damping` adds the force −damping × mass × velocity, and
        `viscosity` adds its multiple of the rate of the elastic stress. After Ctrl-C, the exception has the frames so
        far as its attribute `motion`.
        """
        options = {"frames": frames, "release": release, "damping": damping, "viscosity": viscosity}
        model, request = self._prepare(values, keywords, **options)
        native, interruption = model._setup.simulate(request, until)
        motion = Motion(native, model._recipe)
        if interruption is not None:
            vars(interruption)["motion"] = motion
            raise interruption
        warn(native.warnings())
        if motion.ending == "stalled":
            warn([f"the motion could not be followed to the next frame after t = {motion.times[-1]:.6g}"])
        return motion

    def sweep(self, values: Values = None, /, **keywords: Any) -> Sweep:
        """Solves a grid on all cores, and gives the columns of `rodsmith sweep` for `pandas.DataFrame`.

        Each parameter with several values is an axis, and the last runs fastest. A case with no
        solution has its `status` and `message`, and NaN for its results.
        """
        values = dict(values or {})
        axes = [*_take_axes(values, ()), *_take_axes(keywords, _OPTIONS | {"case"})]
        model, request = self._prepare(values, keywords)
        table = columns(model._setup.sweep(request, axes), self._recipe.facts.own_names)
        unsolved = np.count_nonzero(table.get("status_", table["status"]) != "ok")
        if unsolved:
            warn([f"{unsolved} of {len(table['status'])} cases have no solution; see their status and message"])
        return Sweep(table, [name for name, _ in axes], self._recipe.facts.json["results"])

    def modes(self, values: Values = None, /, *, count: int = 5, **keywords: Any) -> Spectrum:
        """The `count` lowest natural frequencies about an equilibrium. Twisting needs `odd`."""
        model, request = self._prepare(values, keywords, **self._take(keywords, "sensitivities"))
        native = model._setup.modes(request, count)
        warn(native.warnings())
        return Spectrum(native, model._recipe)

    def converge(self, values: Values = None, /, **keywords: Any) -> Convergence:
        """How wrong the ansatz is: each result beside the limit of its theory, which is found to `tol`, or to 1e-3."""
        model, request = self._prepare(values, keywords)
        native = model._setup.converge(request)
        warn(native.warnings())
        return Convergence(native, model._recipe)

    def law(
        self,
        values: Values = None,
        /,
        *,
        chi: ArrayLike = (),
        tau: ArrayLike = (),
        order: int | None = None,
        odd: bool = False,
        progress: bool = True,
        **parameters: Any,
    ) -> Law:
        """The section's energy, moment and torque at each curvature `chi` and each twist `tau`.

        Each is a number or several, and zero if it is left out. Without both, the points are those of the
        whole moment-curvature curve.
        """
        recipe = self.with_parameters(values, **parameters)._recipe
        law = Law(recipe, _numbers("chi", chi), _numbers("tau", tau), {"order": order, "odd": odd}, progress)
        warn(law.warnings)
        return law

    def section(self, values: Values = None, /, **parameters: Any) -> Section:
        """The area, the centroid and the second moments of the panels in the model's case file."""
        return Section(self.with_parameters(values, **parameters)._recipe.setup().section())

    def emit(self, language: str, values: Values = None, /, **parameters: Any) -> str:
        """The equations as code in `"scipy"` or `"c"`, which has the present values as its defaults."""
        return self.with_parameters(values, **parameters)._setup.emit(language)

    def inextensible(self, values: Values = None, /, **parameters: Any) -> Inextensible:
        """The limit of a rigid membrane."""
        return Inextensible(self.with_parameters(values, **parameters)._recipe)

    def audit(self, values: Values = None, /, **parameters: Any) -> Audit:
        """The exact derivation. Parameters that are set are substituted in the functional that it shows."""
        if self._recipe.modes:
            raise ValueError("modes given as numbers have no exact derivation: `write` the model, and load that file")
        return Audit(self.with_parameters(values, **parameters)._recipe)

    def __reduce__(self) -> tuple[Any, ...]:
        return Model, (self._recipe,)

    def __repr__(self) -> str:
        if not self._recipe.modes:
            return self._recipe.facts.text.rstrip()
        info = self.info
        return f"Model `custom`, on the theory `{info['theory']}`, with the fields {', '.join(info['fields'])}"


def _targets(to: Targets) -> list[Any]:
    return list(to) if np.iterable(to) and not isinstance(to, str) else [to]


def _numbers(name: str, values: ArrayLike) -> list[float]:
    try:
        return [float(one) for one in np.atleast_1d(np.asarray(values, dtype=float)).tolist()]
    except (TypeError, ValueError):
        raise ValueError(f"{name}: give a number, or a flat list of numbers") from None


def _take_axes(keywords: dict[str, Any], others: Iterable[str]) -> list[tuple[str, list[float]]]:
    """Removes the keywords that have several values, and returns them."""
    axes = []
    for name, value in list(keywords.items()):
        if name in others or isinstance(value, str) or not np.iterable(value):
            continue
        try:
            axes.append((name, [float(one) for one in keywords.pop(name)]))
        except (TypeError, ValueError):
            raise ValueError(f"{name}: an axis is a flat list of numbers") from None
    return axes


def model(name: Path = "paper", /, **parameters: Any) -> Model:
    """A model, with its defaults changed by `parameters` or by a `case` file.

    `name` is that of a model of this build, or the path of your own model file, such as `"mine.toml"`. A file is
    derived and compiled on first use, which needs Rust, and is then kept in a cache. The model does not follow later
    changes of its files: call this again.
    """
    found = Model(Recipe(source(name)))
    warn(found._setup.warnings())
    return found.with_parameters(**parameters)


def models() -> list[str]:
    """The names of the models in this build."""
    return _native.model_names()


def compare(*chosen: Path | Model, **keywords: Any) -> Comparison:
    """Solves one case with several models, and gives each one's deviation from the last."""
    return Comparison([(one if isinstance(one, Model) else model(one)).solve(**keywords) for one in chosen])


def figures(folder: Path, *, naghdi: bool = False, progress: bool = True) -> None:
    """Redraws the paper's figures into a folder, with an `index.html`."""
    _native.figures(folder, naghdi, show_progress if progress else None)
