"""The reduction of `fvk` in SymPy: substitute the ansatz, expand, and integrate over y."""

import sympy as sp


def model_file(order):
    """The same member of the hierarchy, for rodsmith."""
    series = lambda name, count: " + ".join(f"{name}{n}*legendre({2 * n}, 2*y/eps)" for n in range(count))
    fields = [f"a{n}" for n in range(order + 1)] + [f"f{n}" for n in range(order)]
    return f'theory = "fvk"\nfields = {fields}\n[ansatz]\nw = "{series("a", order + 1)}"\nphi = "(1 - 4*(y/eps)^2)^2*({series("f", order)})"\n'


def run(order):
    """Returns each energy per length. The symbol a1_2 is the second derivative of the field a1."""
    y, eps, k0, nu, alpha, beta, D, E, h = sp.symbols("y eps k0 nu alpha beta D E h")

    def unknown(name, count, weight):
        modes = [sp.expand(weight * sp.legendre(2 * n, 2 * y / eps)) for n in range(count)]
        return lambda dx, dy: sum(sp.Symbol(f"{name}{n}_{dx}") * mode.diff(y, dy) for n, mode in enumerate(modes))

    w, phi = unknown("a", order + 1, 1), unknown("f", order, (1 - 4 * (y / eps) ** 2) ** 2)
    kxx, kyy, kxy = w(2, 0), w(0, 2) - k0 / eps, w(1, 1)
    nxx, nyy, nxy = phi(0, 2), phi(2, 0), -phi(1, 1)
    densities = {
        "bending": D / 2 * (kxx**2 + 2 * nu * kxx * kyy + beta * kyy**2 + 2 * alpha * (1 - nu) * kxy**2),
        "membrane": (nxx**2 - 2 * nu / beta * nxx * nyy + nyy**2 / beta + 2 * (1 - nu**2 / beta) / (alpha * (1 - nu)) * nxy**2) / (2 * E * h),
        "coupling": (nxx * w(1, 0) ** 2 + nyy * (w(0, 1) ** 2 - (k0 * y / eps) ** 2) + 2 * nxy * w(1, 0) * w(0, 1)) / 2,
    }

    def integral(term):
        # Power by power, which is far quicker than handing the whole sum to `integrate`.
        factor, power = term.as_coeff_exponent(y)
        return factor * eps * (eps / 2) ** power / (power + 1) if power % 2 == 0 else 0

    return {name: sp.Add(*map(integral, sp.Add.make_args(sp.expand(density)))) for name, density in densities.items()}
