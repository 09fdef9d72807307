"""The reduction of `fvk` in SymPy's sparse polynomials over QQ. It writes no audit and no code."""

from functools import cache
from typing import Any

from sympy import QQ, Symbol, legendre, ring


def model_file(order: int) -> str:
    """The same member of the hierarchy, for rodsmith."""

    def series(name: str, count: int) -> str:
        return " + ".join(f"{name}{n}*legendre({2 * n}, 2*y/eps)" for n in range(count))

    fields = [f"a{n}" for n in range(order + 1)] + [f"f{n}" for n in range(order)]
    ansatz = f'w = "{series("a", order + 1)}"\nphi = "(1 - 4*(y/eps)^2)^2*({series("f", order)})"'
    return f'theory = "fvk"\nfields = {fields}\n[ansatz]\n{ansatz}\n'


@cache
def legendre_terms(degree: int) -> list[Any]:
    s = Symbol("s")
    return list(legendre(degree, 2 * s).as_poly(s).terms())


def run(order: int) -> dict[str, Any]:
    """Returns each energy per area, averaged over s = y/eps.

    The symbol a1_2 is the second derivative of the field a1. The compliances are Cxx, Cxy, Cyy and Css,
    and r is 1/eps.
    """
    counts = {"a": order + 1, "f": order}
    jets = [f"{name}{n}_{dx}" for name, count in counts.items() for n in range(count) for dx in range(3)]
    names = ["s", "r", "k0", "nu", "alpha", "beta", "D", "Cxx", "Cxy", "Cyy", "Css", *jets]
    field, *generators = ring(names, QQ)
    s, r, k0, nu, alpha, beta, D, cxx, cxy, cyy, css = generators[:11]
    symbol = dict(zip(names, generators, strict=True))

    def unknown(name: str, weight: Any, dx: int, dy: int) -> Any:
        total = field.zero
        for n in range(counts[name]):
            mode = weight * sum(QQ(c.p, c.q) * s**power for (power,), c in legendre_terms(2 * n))
            for _ in range(dy):
                mode = r * mode.diff(s)
            total += symbol[f"{name}{n}_{dx}"] * mode
        return total

    wx, wy, kxx, wyy, kxy = (unknown("a", field.one, *jet) for jet in [(1, 0), (0, 1), (2, 0), (0, 2), (1, 1)])
    nxx, nyy, pxy = (unknown("f", (1 - 4 * s**2) ** 2, *jet) for jet in [(0, 2), (2, 0), (1, 1)])
    kyy = wyy - k0 * r
    densities = {
        "bending": D * (kxx**2 + 2 * nu * kxx * kyy + beta * kyy**2 + 2 * alpha * (1 - nu) * kxy**2) / 2,
        "membrane": (cxx * nxx**2 + 2 * cxy * nxx * nyy + cyy * nyy**2 + css * pxy**2) / 2,
        "coupling": (nxx * wx**2 + nyy * (wy**2 - (k0 * s) ** 2) - 2 * pxy * (wx * wy)) / 2,
    }
    means = [QQ(1, 2**power * (power + 1)) if power % 2 == 0 else QQ(0) for power in range(6 * order + 8)]

    def mean(density: Any) -> Any:
        sums: dict[tuple[int, ...], Any] = {}
        for powers, coefficient in density.items():
            key = (0, *powers[1:])
            sums[key] = sums.get(key, 0) + coefficient * means[powers[0]]
        return field.from_dict(sums)

    return {name: mean(density) for name, density in densities.items()}
