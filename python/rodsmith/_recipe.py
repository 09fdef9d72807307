"""What a case is made from, as plain data that can be pickled."""

import json
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from . import _native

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
def facts(name: str) -> Facts:
    text, record, *names = _native.Setup(name, None, []).describe()
    return Facts(text, json.loads(record), *names)


@dataclass(frozen=True)
class Recipe:
    name: str
    file: str | None = None
    modes: list[Mode] = field(default_factory=list)
    # Each set of values overrides the earlier ones.
    layers: tuple[dict[str, Any], ...] = ()

    def changed(self, values: dict[str, Any]) -> "Recipe":
        return Recipe(self.name, self.file, self.modes, (*self.layers, values))

    def reading(self, file: str) -> "Recipe":
        return replace(self, file=file)

    def setup(self) -> _native.Setup:
        setup = _native.Setup(self.name, self.file, self.modes)
        for values in self.layers:
            setup = setup.changed(values)
        return setup
