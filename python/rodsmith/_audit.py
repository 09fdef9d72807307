"""A model's derivation, as SymPy expressions."""

import json
from functools import cached_property
from typing import Any

from ._builds import module_with, source
from ._recipe import Recipe


class Audit:
    """The exact derivation. Only the attributes that give expressions need SymPy.

    Fields are functions of the symbol x, and parameters are plain symbols of their own names.
    """

    def __init__(self, recipe: Recipe) -> None:
        self._recipe = recipe

    def render(
        self,
        format: str = "text",
        *,
        against: str | None = None,
        tensors: bool = False,
        functional: bool = False,
        digits: int | None = None,
    ) -> str:
        """What `rodsmith audit` prints, as `text`, `markdown`, `latex`, `sympy` or `json`.

        `against` is the name or the file of a model to show the differences from. `digits` rounds the coefficients.
        """
        if against is None:
            return self._recipe.setup().audit(format, None, tensors, functional, digits)
        module, [this, other] = module_with([self._recipe.source, source(against)])
        return self._recipe.setup_in(module, this).audit(format, other, tensors, functional, digits)

    @cached_property
    def json(self) -> dict[str, Any]:
        """The object of `rodsmith audit --json`."""
        return dict(json.loads(self.render("json")))

    @property
    def claims_hold(self) -> bool:
        """The verdict of `rodsmith audit --check`."""
        return self._recipe.setup().claims_hold()

    @cached_property
    def _script(self) -> dict[str, Any]:
        """The names that the SymPy script defines, so that both routes give the same expressions."""
        try:
            import sympy  # noqa: F401
        except ImportError as cause:
            raise ImportError("an audit's expressions need SymPy: pip install sympy") from cause
        names: dict[str, Any] = {"__name__": "audit"}
        exec(self.render("sympy"), names)
        return names

    @cached_property
    def energies(self) -> dict[str, Any]:
        """Each energy per length, expanded. One too large to expand is left as its integral over y."""
        return {name: energy.expand() for name, energy in self._script["energies"].items()}

    @property
    def signs(self) -> dict[str, int]:
        """How each energy enters the functional."""
        return dict(self._script["signs"])

    @property
    def loads(self) -> dict[str, list[Any]]:
        """The work of the loads: along the `line`, at the `root` and the `tip`, and at `stations`."""
        return dict(self._script["loads"])

    @property
    def surface(self) -> dict[str, Any]:
        """Each energy per area, before the ansatz."""
        return dict(self._script["surface"])

    @property
    def ansatz(self) -> dict[Any, Any]:
        """Each unknown of the theory, in the fields."""
        return dict(self._script["ansatz"])

    @property
    def definitions(self) -> dict[Any, Any]:
        """The constants in the energies, such as D, in the parameters."""
        return dict(self._script["definitions"])

    @property
    def fields(self) -> dict[str, Any]:
        """Each field as a function of x."""
        return dict(zip(self._recipe.facts.json["fields"], self._script["fields"], strict=True))

    def euler_lagrange(self, field: str) -> Any:
        """What vanishes along the rod when a field is varied."""
        if field not in self.fields:
            raise ValueError(f"unknown field `{field}`. The choices are: {', '.join(self.fields)}")
        return self._script["euler_lagrange"](self.fields[field])

    def boundary_conditions(self, end: str) -> list[Any]:
        """All that vanishes at the `root` or at the `tip`: the essential conditions, then the natural ones."""
        if end not in ("root", "tip"):
            raise ValueError(f"unknown end `{end}`. The choices are: root, tip")
        return list(self._script["boundary_conditions"](end))

    @property
    def law(self) -> Any:
        """The uniform state's energy per length in `chi` and `tau`; None if it has no closed form."""
        return self._script["law"]

    def verify(self) -> list[str]:
        """Has SymPy integrate the 2D energies again, and names those that then differ."""
        return list(self._script["verify"]())

    def __reduce__(self) -> tuple[Any, ...]:
        return Audit, (self._recipe,)

    def __repr__(self) -> str:
        return self.render(functional=True).rstrip()

    def _repr_latex_(self) -> str:
        # A notebook typesets the displays alone, and would show the rest of the fragment as it is.
        begin, end = r"\begin{align", r"\end{align"
        parts = self.render("latex", functional=True).split(begin)[1:]
        return "\n".join(begin + part[: part.index("}", part.index(end)) + 1] for part in parts)
