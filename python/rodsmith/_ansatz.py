"""Modes from `numpy.polynomial` objects."""

from collections.abc import Mapping
from numbers import Real
from typing import Any

import numpy as np
from numpy.polynomial import Legendre

from ._recipe import Mode

# A change of basis leaves this much round-off, which would give an even mode an odd part.
_ROUND_OFF = 1e-14


def _series(field: str, polynomial: Any) -> list[float]:
    """The coefficients of the Legendre polynomials in 2s."""
    if isinstance(polynomial, Real):
        return [float(polynomial)]
    if not hasattr(polynomial, "convert") or np.iscomplexobj(polynomial.coef):
        raise ValueError(f"the mode of `{field}` is neither a number nor a real numpy.polynomial object")
    series = np.asarray(polynomial.convert(kind=Legendre, domain=[-0.5, 0.5], window=[-1, 1]).coef, dtype=float)
    if not np.isfinite(series).all():
        raise ValueError(f"the mode of `{field}` is not finite")
    return [0.0 if abs(value) < _ROUND_OFF * abs(series).max() else float(value) for value in series]


def modes(ansatz: Mapping[str, Any], earlier: list[Mode]) -> list[Mode]:
    """Turns {unknown: {field: polynomial}} into each field's mode. Other unknowns keep their `earlier` modes."""
    found: dict[str, list[tuple[str, list[float]]]] = {}
    for unknown, terms in ansatz.items():
        if not isinstance(terms, Mapping):
            raise ValueError(f"{unknown}: give each field and its polynomial, as in {unknown}={{'v': 1, 'k': s**2}}")
        if not terms:
            # An empty series says that an unknown is to have no modes, and needs no field.
            found.setdefault("", []).append((unknown, []))
        for field, polynomial in terms.items():
            if not (isinstance(field, str) and field.isidentifier()):
                raise ValueError(f"`{field}` is not a name for a field")
            found.setdefault(field, []).append((unknown, _series(field, polynomial)))
    if not found:
        raise ValueError("an ansatz needs at least one mode")
    for field, parts in earlier:
        for part in parts:
            if part[0] not in ansatz:
                found.setdefault(field, []).append(part)
    return list(found.items())
