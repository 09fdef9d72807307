"""What a case is made from, as plain data that can be pickled. It holds each file's text as well as its path."""

import json
import os
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from . import _native
from ._builds import Source, module_with

# A field, and its Legendre series in each unknown that it enters.
Mode = tuple[str, list[tuple[str, list[float]]]]


@dataclass(frozen=True)
class Facts:
    """What the build knows of a model."""

    text: str
    json: dict[str, Any]
    profiles: list[str]
    maps: list[str]
    unknowns: list[str]

    @property
    def own_names(self) -> list[str]:
        """Its parameters and results."""
        return [*(parameter["name"] for parameter in self.json["parameters"]), *self.json["results"]]


@cache
def _facts(source: Source) -> Facts:
    text, record, *names = Recipe(source).setup().describe()
    return Facts(text, json.loads(record), *names)


@dataclass(frozen=True)
class Recipe:
    source: Source
    # The path and the text of a case file.
    file: tuple[str, str] | None = None
    modes: list[Mode] = field(default_factory=list)
    # Each set of values overrides the earlier ones.
    layers: tuple[dict[str, Any], ...] = ()

    @property
    def facts(self) -> Facts:
        return _facts(self.source)

    def changed(self, values: dict[str, Any]) -> "Recipe":
        # A NumPy array of no dimensions passes for a number, but could be changed afterwards.
        fixed = {name: value.item() if getattr(value, "ndim", None) == 0 else value for name, value in values.items()}
        return replace(self, layers=(*self.layers, fixed))

    def reading(self, file: str | os.PathLike[str]) -> "Recipe":
        path = os.path.abspath(file)
        return replace(self, file=(path, _native.case_text(path)))

    def setup(self) -> _native.Setup:
        module, [model] = module_with([self.source])
        return self.setup_in(module, model)

    def setup_in(self, module: Any, model: str | int) -> _native.Setup:
        """The same in a native `module` that has this `model`."""
        setup: _native.Setup = module.Setup(model, self.file, self.modes)
        for values in self.layers:
            setup = setup.changed(values)
        return setup
