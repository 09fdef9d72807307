import pickle
import subprocess
import sys

import pytest
import rodsmith
import sympy
from numpy.polynomial import Chebyshev, Legendre, Polynomial

s = Polynomial([0, 1])
paper = rodsmith.model("paper")


@pytest.mark.parametrize("kind", [Polynomial, Legendre, Chebyshev])
def test_any_basis_gives_the_paper(kind):
    delta, psi = (shape.convert(kind=kind, domain=[-0.3, 0.9]) for shape in (s**2 / 2 - 1 / 24, (1 - 4 * s**2) ** 2))
    given = pickle.loads(pickle.dumps(rodsmith.model("shell").with_modes(w={"v": 1, "k": delta}, phi={"f": psi})))
    solution = pickle.loads(pickle.dumps(given.solve()))
    assert solution["tip_slope"] == pytest.approx(0.186302, rel=2e-6) and not solution["twisting_examined"]
    assert solution.field("k", 20) == pytest.approx(1)
    assert given.sweep(nu=[0.6])["tip_slope"][0] == solution["tip_slope"]


def test_an_unknown_that_is_left_out_keeps_its_modes():
    w = {"v": 1, "k": s**2, "q": s**4}
    mine = paper.with_modes(w=w)
    solution = mine.solve()
    assert solution["tip_slope"] == pytest.approx(0.172128, rel=1e-5)
    assert mine.info["fields"] == solution.fields == ["v", "k", "q", "f"]
    assert mine.name == solution["model"] == "custom" and "paper" not in repr(mine) + repr(solution)
    assert mine.with_modes(phi={"g": (1 - 4 * s**2) ** 2}).solve()["tip_slope"] == pytest.approx(solution["tip_slope"])
    assert paper.with_modes(phi={}).with_modes(w=w).solve().fields == ["v", "k", "q"]


def test_a_written_model_keeps_its_rig_and_its_edges(tmp_path):
    rodsmith.model("foundation").with_modes(w={"a": 1, "b": s**2}, phi={"c": (1 - 4 * s**2) ** 2 / 3}).write(
        tmp_path / "m.toml"
    )
    text = (tmp_path / "m.toml").read_text()
    assert 'fields = ["a", "b", "c"]' in text and "[energies" in text and text.count("[ansatz]") == 1
    assert "c*(1 - 4*(y/eps)^2)^2*(0.33333" in text


@pytest.mark.parametrize(
    "ansatz, message",
    [
        ({"w": {"v": 1, "k": 2}}, "dependent"),
        ({"w": {"v": 1}, "phi": {"f": s}}, "long edges"),
        ({"q": {"v": 1}}, "unknown of the theory"),
        ({"w": {"v": "y"}}, "numpy.polynomial"),
        ({"w": {"v": s * float("nan")}}, "not finite"),
        ({"w": [s]}, "each field"),
        ({}, "at least one"),
    ],
)
def test_bad_modes_are_refused(ansatz, message):
    with pytest.raises(ValueError, match=message):
        paper.with_modes(**ansatz).solve()


def test_the_audit_is_sympy():
    audit = pickle.loads(pickle.dumps(paper.audit()))
    D, eps, x = sympy.symbols("D eps x")
    bending, k = audit.energies["bending"], audit.fields["k"]
    assert bending == bending.expand()
    assert bending.coeff(k.diff(x, 2) ** 2) == D * eps**3 / 1440
    assert audit.euler_lagrange("v").coeff(audit.fields["v"].diff(x, 4)) == D * eps
    assert audit.verify() == [] and audit.claims_hold
    assert audit._repr_latex_().startswith(r"\begin{align") and "720" in audit._repr_latex_()


def test_sympy_pandas_and_matplotlib_are_optional():
    script = """
import sys
sys.modules["sympy"] = sys.modules["pandas"] = sys.modules["matplotlib"] = None
import rodsmith
m = rodsmith.model("paper")
m.sweep(nu=[0.1]), m.audit()._repr_latex_()
m.audit().energies
"""
    ran = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert ran.stderr.strip().endswith("pip install sympy")
